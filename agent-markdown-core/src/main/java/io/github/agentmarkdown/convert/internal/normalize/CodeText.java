package io.github.agentmarkdown.convert.internal.normalize;

import io.github.agentmarkdown.convert.internal.dom.Dom;
import io.github.agentmarkdown.convert.internal.visibility.Visibility;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.Node;
import org.jsoup.nodes.TextNode;
import org.jsoup.select.NodeFilter;
import org.jsoup.select.NodeFilter.FilterResult;
import org.jsoup.select.NodeTraversor;
import org.jspecify.annotations.Nullable;

/** Recovers the text of one block of code from a highlighter's markup. */
final class CodeText implements NodeFilter {

    private static final Set<Hint> NEVER_CODE = EnumSet.of(Hint.NOISE, Hint.LIGATURE, Hint.SIDE_NOTE);

    private final Normalizer normalizer;

    private final StringBuilder code = new StringBuilder();

    // A line's element has ended. The source may or may not go on with a line break of its own.
    private boolean lineEnded;

    private int lineStart;

    private final List<String> captions = new ArrayList<>();

    private final CodeEdits edits = new CodeEdits();

    // How many <ins> and <del> elements are open.
    private int inserting;

    private int deleting;

    private boolean diff;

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
        String text =
                lastBreak >= 0 && code.substring(lastBreak).isBlank() ? code.substring(0, lastBreak) : code.toString();
        String signed = edits.asDiff(text);
        diff = signed != null;
        return Objects.requireNonNullElse(signed, text);
    }

    /** Returns the titles, such as a file's name, that stood in the block but are not code. */
    List<String> captions() {
        return captions;
    }

    /** Tells whether the text was given the signs of a diff. */
    boolean isDiff() {
        return diff;
    }

    @Override
    public FilterResult head(Node node, int depth) {
        if (node instanceof TextNode text && !isBetweenElements(text)) {
            append(text.getWholeText());
        } else if (node.nameIs("xmp") && node instanceof Element raw) {
            append(raw.data());
        } else if (node instanceof Element element) {
            if (depth > 0 && (isLeftOut(element) || takeHeader(element) || isUnnamedGutter(element))) {
                return FilterResult.SKIP_ENTIRELY;
            }
            countEdits(element, 1);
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
        countEdits(node, -1);
        if (node instanceof Element element && isLine(element)) {
            lineEnded |= code.length() == lineStart || code.charAt(code.length() - 1) != '\n';
        }
        return FilterResult.CONTINUE;
    }

    private void countEdits(Node node, int step) {
        inserting += node.nameIs("ins") ? step : 0;
        deleting += node.nameIs("del") || node.nameIs("s") || node.nameIs("strike") ? step : 0;
    }

    private void startLine(Element line) {
        // Only a box breaks a line that has begun: a span may follow a prompt or a diff's sign.
        if (lineEnded || (Dom.isBlock(line) && !code.isEmpty() && code.charAt(code.length() - 1) != '\n')) {
            code.append('\n');
        }
        lineEnded = false;
        lineStart = code.length();
        Set<Hint> hints = normalizer.page().hints().of(line);
        if (hints.contains(Hint.ADDED) != hints.contains(Hint.REMOVED)) {
            edits.markLine(lineStart, hints.contains(Hint.ADDED));
        }
    }

    /** Takes the bar that some sites put into a pre, before the code element, and says whether this was it. */
    private boolean takeHeader(Element element) {
        Element next = element.parentNameIs("pre") && element.nameIs("div") ? Dom.adjacent(element, true) : null;
        if (next == null
                || code.length() > Dom.NEAR
                || !code.toString().isBlank()
                || Dom.find(next, 2, inner -> inner.nameIs("code")) == null
                || Dom.find(element, Dom.NEAR, inner -> inner.nameIs("code")) != null
                || Dom.label(element, 100) == null) {
            return false;
        }
        String caption = Dom.oneLine(new CodeText(normalizer).of(List.of(element)));
        if (!caption.isEmpty()
                && !CodeLanguage.isWellKnown(caption)
                && !caption.equalsIgnoreCase(CodeLanguage.of(next, next))
                && !CodeBlocks.isCopyLabel(element)) {
            captions.add(caption);
        }
        code.setLength(0);
        return true;
    }

    /** Tells whether this is a line's number: it opens a row of two boxes, and the row beside it counts on. */
    private boolean isUnnamedGutter(Element element) {
        Element row = element.parent();
        int number = row == null || element.siblingIndex() > 1 || !element.equals(row.firstElementChild())
                ? -1
                : numberOfRow(row);
        return row != null
                && number >= 0
                && (numberOfRow(row.nextElementSibling()) == number + 1
                        || (number > 0 && numberOfRow(row.previousElementSibling()) == number - 1));
    }

    private int numberOfRow(@Nullable Element row) {
        Element first = row == null ? null : row.firstElementChild();
        int number =
                first != null && first.firstChild() instanceof TextNode text ? Dom.number(text.getWholeText(), -1) : -1;
        return row != null && first != null && number >= 0 && isColumn(first, row) && isNumbers(first) ? number : -1;
    }

    private boolean isColumn(Element first, Element row) {
        Element rest = Dom.adjacent(first, true);
        Hints hints = normalizer.page().hints();
        boolean laidOut = hints.has(row, Hint.SPACED_CHILDREN)
                || hints.has(first, Hint.BOXED)
                || hints.has(first, Hint.RIGHT_ALIGNED)
                || (rest != null && Dom.isBlock(rest));
        return laidOut && Dom.isAtEdge(first, false);
    }

    private void append(String source) {
        String text = source.replace("\r\n", "\n")
                .replace('\r', '\n')
                .replace('\u00A0', ' ')
                .replace("\0", "");
        if (!text.isEmpty()) {
            code.append(lineEnded && text.charAt(0) != '\n' ? "\n" : "").append(text);
            if (inserting + deleting > 0) {
                edits.mark(code.length() - text.length(), code.length(), deleting == 0);
            }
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
        return !Collections.disjoint(NEVER_CODE, hints)
                || (hints.contains(Hint.GUTTER) && !element.nameIs("code") && isNumbers(element))
                || (hints.contains(Hint.COPY) && CodeBlocks.isCopyLabel(element))
                || (hints.contains(Hint.CODE_LABEL) && element.nameIs("div") && Dom.label(element, 30) != null)
                || CodeBlocks.isControl(element, hints)
                || normalizer.page().overrides().removes(element);
    }
}
