package io.github.agentmarkdown.convert.internal.normalize;

import io.github.agentmarkdown.convert.internal.visibility.Visibility;
import java.util.List;
import java.util.Set;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.Node;
import org.jsoup.nodes.TextNode;
import org.jsoup.select.NodeFilter;
import org.jsoup.select.NodeFilter.FilterResult;
import org.jsoup.select.NodeTraversor;

/** Recovers the text of one block of code from a highlighter's markup. */
final class CodeText implements NodeFilter {

    private final Normalizer normalizer;

    private final StringBuilder code = new StringBuilder();

    // A line's element has ended. The source may or may not go on with a line break of its own.
    private boolean lineEnded;

    private int lineStart;

    CodeText(Normalizer normalizer) {
        this.normalizer = normalizer;
    }

    /** Tells whether the element holds no text but line numbers. */
    static boolean isNumbers(Element element) {
        int elementsInARow = 0;
        for (Node node = element; node != null && elementsInARow < Dom.NEAR; node = Dom.next(node, element, true)) {
            elementsInARow = node.childNodeSize() > 0 ? elementsInARow + 1 : 0;
            if (node instanceof TextNode text
                    && !text.getWholeText().chars().allMatch(c -> c <= ' ' || "0123456789.:|\u00A0".indexOf(c) >= 0)) {
                return false;
            }
        }
        return elementsInARow < Dom.NEAR;
    }

    String of(List<Element> roots) {
        roots.forEach(root -> NodeTraversor.filter(this, root));
        // The last line break, and the indentation of the closing tag, are not a line.
        int lastBreak = code.lastIndexOf("\n");
        return lastBreak >= 0 && code.substring(lastBreak).isBlank() ? code.substring(0, lastBreak) : code.toString();
    }

    @Override
    public FilterResult head(Node node, int depth) {
        if (node instanceof TextNode text && !isBetweenElements(text)) {
            append(text.getWholeText());
        } else if (node.nameIs("xmp") && node instanceof Element raw) {
            append(raw.data());
        } else if (node instanceof Element element) {
            if (depth > 0 && isLeftOut(element)) {
                return FilterResult.SKIP_ENTIRELY;
            }
            if (element.nameIs("br")) {
                append("\n");
            } else if (isLine(element)) {
                startLine(element);
            }
        }
        return FilterResult.CONTINUE;
    }

    @Override
    public FilterResult tail(Node node, int depth) {
        if (node instanceof Element element && isLine(element)) {
            lineEnded |= code.length() == lineStart || code.charAt(code.length() - 1) != '\n';
        }
        return FilterResult.CONTINUE;
    }

    private void startLine(Element line) {
        // Only a box breaks a line that has begun: a span may follow a prompt or a diff's sign.
        if (lineEnded || (Dom.isBlock(line) && !code.isEmpty() && code.charAt(code.length() - 1) != '\n')) {
            code.append('\n');
        }
        lineEnded = false;
        lineStart = code.length();
    }

    private void append(String source) {
        String text = source.replace("\r\n", "\n")
                .replace('\r', '\n')
                .replace('\u00A0', ' ')
                .replace("\0", "");
        if (!text.isEmpty()) {
            code.append(lineEnded && text.charAt(0) != '\n' ? "\n" : "").append(text);
            lineEnded = false;
        }
    }

    /** Tells whether this is white space that lays out the HTML, around the code element or between boxes. */
    private static boolean isBetweenElements(TextNode text) {
        Element parent = text.parentElement();
        if (parent == null || !text.isBlank() || !Dom.isBlock(parent)) {
            return false;
        }
        Node before = text.previousSibling();
        Node after = text.nextSibling();
        if (parent.nameIs("pre")) {
            return (before == null && after instanceof Element first && first.nameIs("code") && Dom.isAlone(first))
                    || (after == null && before != null && before.nameIs("code"));
        }
        return (before instanceof Element previous && Dom.isBlock(previous))
                || (after instanceof Element next && Dom.isBlock(next));
    }

    private boolean isLine(Element element) {
        return Dom.isBlock(element)
                ? !element.nameIs("td") || !element.hasParent() || Dom.isAtEdge(element, true)
                : element.attributesSize() > 0
                        && (normalizer.page().hints().has(element, Hint.CODE_LINE) || element.hasAttr("data-line"));
    }

    private boolean isLeftOut(Element element) {
        if (element.nameIs("button")
                || element.nameIs("svg")
                || Dom.isTextless(element)
                || Visibility.isHidden(element)) {
            return true;
        }
        Set<Hint> hints = normalizer.page().hints().of(element);
        return hints.contains(Hint.NOISE)
                || (hints.contains(Hint.GUTTER) && !element.nameIs("code") && isNumbers(element))
                || (hints.contains(Hint.COPY) && CodeBlocks.isCopyLabel(element))
                || (hints.contains(Hint.CODE_LABEL) && element.nameIs("div") && Dom.label(element, 30) != null)
                || CodeBlocks.isControl(element, hints)
                || normalizer.page().overrides().removes(element);
    }
}
