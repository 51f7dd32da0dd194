package io.github.agentmarkdown.convert.internal.normalize;

import io.github.agentmarkdown.convert.internal.dom.Dom;
import io.github.agentmarkdown.convert.internal.render.Renderer;
import io.github.agentmarkdown.convert.internal.tree.BodyNode;
import io.github.agentmarkdown.convert.internal.tree.InlineStyle;
import io.github.agentmarkdown.convert.internal.tree.QuoteNode;
import io.github.agentmarkdown.convert.internal.tree.ThematicBreakNode;
import io.github.agentmarkdown.convert.internal.visibility.Visibility;
import java.net.URI;
import java.util.HashSet;
import java.util.Set;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.Node;
import org.jsoup.nodes.TextNode;
import org.jsoup.select.NodeFilter;
import org.jsoup.select.NodeFilter.FilterResult;
import org.jsoup.select.NodeTraversor;

/**
 * Walks a page once and builds its normalized tree. The page itself is never changed, so that rules see it as it is.
 * This class decides what an element is, and hands it to the class that is named for such things.
 */
public final class Normalizer {

    // Reading recurses, so from this depth on only subtrees of a small height are read in full.
    private static final int DEEP = 128;

    private static final int SMALL_HEIGHT = 16;

    private final PageContext page;

    private final BlockBuilder blocks;

    private final Phrasing phrasing;

    private final Lists lists;

    private final Tables tables;

    private final CodeBlocks code;

    private final Links links;

    private final Media media;

    private final Panels panels;

    private final Inlines inlines;

    private final Icons icons;

    private final Forms forms;

    private final WordBoundaries boundaries;

    private final Doubles doubles;

    private final Set<Element> skipped = new HashSet<>();

    private int depth;

    private boolean keepsLines;

    private Normalizer(PageContext page, int depth) {
        this.page = page;
        this.depth = depth;
        this.blocks = new BlockBuilder(page.maxNesting());
        this.phrasing = blocks.phrasing();
        this.lists = new Lists(this);
        this.tables = new Tables(this);
        this.code = new CodeBlocks(this);
        this.links = new Links(this);
        this.icons = new Icons(this);
        this.media = new Media(this, icons);
        this.panels = new Panels(this);
        this.inlines = new Inlines(this, icons);
        this.forms = new Forms(this);
        this.boundaries = new WordBoundaries(this);
        this.doubles = new Doubles(page.hints());
    }

    /** Returns the normalized tree of the root's children. The renderer writes the content that rules are given. */
    public static BodyNode normalize(
            Element root, URI url, int htmlLength, NormalizingOptions options, Renderer renderer) {
        int nesting = options.maxNesting();
        while (true) {
            Normalizer normalizer =
                    new Normalizer(PageContext.of(root, url, htmlLength, options, nesting, renderer), 0);
            normalizer.children(root);
            BodyNode body = normalizer.blocks.finish();
            // Many short lines, deeply nested, would be mostly indentation.
            if (nesting == 1 || new Allowance(htmlLength).spend(normalizer.blocks.indentation())) {
                return body;
            }
            nesting = Math.max(1, nesting / 4);
        }
    }

    PageContext page() {
        return page;
    }

    BlockBuilder blocks() {
        return blocks;
    }

    Icons icons() {
        return icons;
    }

    CodeBlocks code() {
        return code;
    }

    /** Returns an element's content as a tree of its own. The rows of a table and the items of a list stay such. */
    BodyNode contentOf(Element element) {
        Normalizer inner = new Normalizer(page, depth);
        switch (element.normalName()) {
            case "table", "ul", "ol" -> inner.byTag(element, page.hints().of(element));
            default -> inner.children(element);
        }
        return inner.blocks.finish();
    }

    /** Passes over an element that is still to come, because it is written elsewhere or not at all. */
    void skip(Element element) {
        skipped.add(element);
    }

    private boolean isSkipped(Element element) {
        return !skipped.isEmpty() && skipped.contains(element);
    }

    void children(Element parent) {
        boolean laidOut = page.hints().has(parent, Hint.SPACED_CHILDREN);
        if (boundaries.writeSpelledOut(parent, laidOut) || icons.writeStars(parent)) {
            return;
        }
        Node previous = null;
        for (int i = 0; i < parent.childNodeSize(); i++) {
            Node child = parent.childNode(i);
            if (child instanceof Element
                    || (child instanceof TextNode text && !text.getWholeText().isEmpty())) {
                if (previous != null) {
                    boundaries.between(previous, child, laidOut);
                }
                node(child);
                previous = child;
            }
        }
    }

    void node(Node node) {
        if (node instanceof TextNode text) {
            text(text.getWholeText());
        } else if (node instanceof Element element && !Visibility.isHidden(element) && !isSkipped(element)) {
            depth++;
            if (depth == DEEP) {
                unwrapTall(element);
            } else if (page.overrides().write(element, this) || page.footnotes().writeNote(element, this)) {
                lists.passOver(element);
            } else {
                if (Cards.needsRuleBefore(element, blocks.sectionLevel())) {
                    blocks.addRuleOnce();
                }
                element(element, page.hints().of(element));
            }
            forms.writeWaiting();
            depth--;
        }
    }

    private void unwrapTall(Element root) {
        Set<Node> tall = Dom.tallerThan(SMALL_HEIGHT, root);
        NodeTraversor.filter(
                new NodeFilter() {
                    @Override
                    public FilterResult head(Node node, int level) {
                        if (!(node instanceof Element element) || !tall.contains(element)) {
                            node(node);
                            return FilterResult.SKIP_ENTIRELY;
                        }
                        boolean gone = Visibility.isHidden(element)
                                || isSkipped(element)
                                || page.overrides().removes(element);
                        return gone ? FilterResult.SKIP_ENTIRELY : tail(element, level);
                    }

                    @Override
                    public FilterResult tail(Node node, int level) {
                        if (Dom.isBlock((Element) node)) {
                            blocks.end();
                        }
                        return FilterResult.CONTINUE;
                    }
                },
                root);
    }

    private void text(String text) {
        if (Icons.isGlyph(text)) {
            phrasing.space();
            return;
        }
        int start = 0;
        for (int end = keepsLines ? text.indexOf('\n') : -1; end >= 0; end = text.indexOf('\n', start)) {
            phrasing.text(text.substring(start, end));
            blocks.lineBreak();
            start = end + 1;
        }
        Formulas.writeText(text.substring(start), this);
    }

    private void element(Element element, Set<Hint> hints) {
        // In a code span, classes are a highlighter's names for tokens.
        boolean inCode = phrasing.isOn(InlineStyle.CODE);
        if (inCode
                ? hints.contains(Hint.NOISE)
                : (doubles.isSaidAgain(element, hints) || boundaries.writeCents(element, hints))) {
            return;
        }
        if (inCode || hints.isEmpty()) {
            byTag(element, hints);
        } else if (!isNoise(element, hints) && !Formulas.write(element, hints, this) && !panels.write(element, hints)) {
            boolean outer = keepsLines;
            keepsLines |= hints.contains(Hint.KEEPS_LINES);
            inlines.styled(element, hints, () -> byHint(element, hints));
            keepsLines = outer;
        }
    }

    private boolean isNoise(Element element, Set<Hint> hints) {
        // A heading may be a link back to its table of contents, so a backlink goes only if it is an arrow or a number.
        String backlink = hints.contains(Hint.BACKLINK) ? Dom.label(element, 40) : null;
        return (backlink != null && !blocks.inHeading() && backlink.chars().noneMatch(Character::isLetter))
                || hints.contains(Hint.NOISE)
                || CodeBlocks.isControl(element, hints);
    }

    private void byHint(Element element, Set<Hint> hints) {
        if (icons.write(element, hints) || inlines.writeValue(element, hints)) {
            return;
        }
        if (code.isStyledAsCode(element, hints)) {
            code.writeBox(element);
        } else if (hints.contains(Hint.HEADING) && !Dom.isHeading(element)) {
            heading(element, Math.max(1, Math.min(6, Dom.number(element.attr("aria-level"), 2))));
        } else if (Dom.isCustom(element) && element.hasAttr("href")) {
            links.write(element, hints, () -> inlines.write(element, hints));
        } else if (hints.contains(Hint.LIST)) {
            lists.list(element, hints);
        } else if (hints.contains(Hint.ITEM) && !element.nameIs("a")) {
            lists.item(element);
        } else if (hints.contains(Hint.TABLE) || hints.contains(Hint.CELL_GRID)) {
            tables.write(element, hints);
        } else {
            byTag(element, hints);
        }
    }

    private void byTag(Element element, Set<Hint> hints) {
        switch (element.normalName()) {
            case "p" -> lists.paragraph(element);
            case "h1", "h2", "h3", "h4", "h5", "h6" ->
                heading(element, element.normalName().charAt(1) - '0');
            case "blockquote" -> blocks.within(new QuoteNode(), () -> children(element));
            case "ul", "ol", "menu", "dir" -> lists.list(element, hints);
            case "li" -> lists.item(element);
            case "dt", "summary", "legend" -> blocks.label(() -> children(element));
            case "table" -> tables.write(element, hints);
            case "pre", "xmp", "listing", "plaintext" -> code.write(element);
            case "hr" -> thematicBreak();
            case "br" -> blocks.lineBreak();
            case "a" -> links.write(element, hints, () -> children(element));
            case "img", "amp-img" -> media.image(element, hints);
            case "video", "audio", "iframe", "embed", "object", "lite-youtube" -> media.embed(element);
            case "noscript" -> media.fallbackImages(element);
            case "svg" -> media.drawing(element, hints);
            case "math", "mjx-container", "script" -> Formulas.writeElement(element, this);
            case "form" -> forms.form(element);
            case "input", "select", "textarea", "button", "label" -> forms.write(element);
            case "sup" -> links.superscript(element);
            case "code", "tt", "samp", "kbd" -> code.span(element);
            default -> inlines.write(element, hints);
        }
    }

    private void heading(Element heading, int level) {
        blocks.heading(level, HeadingIds.of(heading), () -> links.headingContent(heading));
    }

    void marked(InlineStyle style, Element element) {
        phrasing.marked(Mark.of(style), () -> children(element));
    }

    private void thematicBreak() {
        if (blocks.inCell()) {
            blocks.end();
        } else {
            blocks.add(new ThematicBreakNode(), 1);
        }
    }
}
