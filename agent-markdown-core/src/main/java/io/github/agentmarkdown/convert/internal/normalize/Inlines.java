package io.github.agentmarkdown.convert.internal.normalize;

import io.github.agentmarkdown.convert.internal.attribute.Values;
import io.github.agentmarkdown.convert.internal.dom.Dom;
import io.github.agentmarkdown.convert.internal.tree.InlineStyle;
import java.util.Set;
import org.jsoup.nodes.Element;

/** Reads emphasis, whether by tag or by style, and the elements that only hold text. */
final class Inlines {

    private static final int LONGEST_NOTE = 600;

    private final Normalizer normalizer;

    private final BlockBuilder blocks;

    private final Phrasing phrasing;

    private final Icons icons;

    private final Glosses glosses;

    Inlines(Normalizer normalizer, Icons icons) {
        this.normalizer = normalizer;

        this.blocks = normalizer.blocks();
        this.phrasing = blocks.phrasing();
        this.icons = icons;
        this.glosses = new Glosses(blocks);
    }

    void write(Element element, Set<Hint> hints) {
        switch (element.normalName()) {
            case "b", "strong" ->
                markedIf(!hints.contains(Hint.NOT_BOLD), InlineStyle.STRONG, () -> normalizer.children(element))
                        .run();
            case "i", "em", "cite", "dfn", "var" ->
                markedIf(element.childNodeSize() > 0, InlineStyle.EMPHASIS, () -> plain(element, hints))
                        .run();
            case "del", "s", "strike" -> normalizer.marked(InlineStyle.STRIKETHROUGH, element);
            case "sub" -> normalizer.marked(InlineStyle.SUBSCRIPT, element);

            case "q" -> enclosed("\"", element, "\"");
            case "rt" -> enclosed("(", element, ")");
            case "progress", "meter" -> {
                if (!writeValue(element, hints)) {
                    spaced(() -> normalizer.children(element));
                }
            }
            case "time" -> time(element);
            case "abbr", "acronym" -> {
                plain(element, hints);
                glosses.afterAbbreviation(element);
            }
            case "option" -> spaced(() -> normalizer.children(element));
            default -> plain(element, hints);
        }
    }

    /** Writes the value of a bar or a counter in place of its content, if it has one in an attribute. */
    boolean writeValue(Element element, Set<Hint> hints) {
        String value = Gauges.valueOf(element, hints);
        if (value.isEmpty()) {
            return false;
        }
        boolean counter = hints.contains(Hint.COUNTER);
        Runnable content = counter
                ? () -> phrasing.text(value)
                : () -> phrasing.apart(Dom.firstAttribute(element, "aria-label") + " " + value);
        if (Dom.isBlock(element)) {
            box(content);
        } else {
            content.run();
        }
        return true;
    }

    // A script fills an empty one in, in the reader's time zone.
    private void time(Element time) {
        if (time.childNodeSize() == 0 && !time.hasAttr("itemprop")) {
            phrasing.apart(Dom.firstAttribute(time, "datetime"));
        }
        normalizer.children(time);
        glosses.afterTime(time);
    }

    private void plain(Element element, Set<Hint> hints) {
        if (Dom.isTextless(element)) {
            return;
        }
        if (element.childNodeSize() == 0
                && (blocks.inCell() || !Dom.isBlock(element))
                && !Dom.isCustom(element)
                && !Dom.nameOf(element).isEmpty()) {
            icons.icon(element, hints);
            return;
        }
        boolean box = Dom.isBlock(element) && !hints.contains(Hint.INLINE);
        if (box) {
            blocks.boundary();
        }
        if (Dom.isCustom(element) && !hints.contains(Hint.CONTROL)) {
            caption(element);
        }
        if (hints.contains(Hint.SWITCH)) {
            state(element);
        }
        normalizer.children(element);
        if (box) {
            blocks.boundary();
        }
    }

    // A box with no words in or beside it would not say what is on or off.
    private void state(Element control) {
        Element parent = control.parent();
        if (control.hasAttr("aria-checked") && (blocks.inCell() || (parent != null && Dom.hasWords(parent)))) {
            phrasing.apart(Gauges.box(Values.keyword(control, "aria-checked").equals("true")));
        }
    }

    /** Writes the words that a custom element takes from an attribute and shows above its content. */
    private void caption(Element element) {
        String stated = Dom.firstAttribute(element, "summary", "heading", "headline", "header", "label", "caption");
        String caption =
                stated.isEmpty() && element.childNodeSize() > 0 ? Dom.firstAttribute(element, "title") : stated;
        if (caption.isEmpty()
                || caption.equals("true")
                || caption.equals("false")
                || Dom.oneLine(Dom.firstWords(element)).startsWith(caption)) {
            return;
        }
        if (element.childNodeSize() > 0 && phrasing.isEmpty() && !blocks.inHeading()) {
            blocks.label(() -> phrasing.text(caption));
        } else {
            phrasing.apart(caption);
        }
    }

    private Runnable markedIf(boolean condition, InlineStyle style, Runnable content) {
        return condition && !phrasing.isOn(style) ? () -> phrasing.marked(Mark.of(style), content) : content;
    }

    /** Runs an element's conversion with the marks and spacing that its CSS gives it. */
    void styled(Element element, Set<Hint> hints, Runnable conversion) {
        Runnable content = markedIf(hints.contains(Hint.STRUCK), InlineStyle.STRIKETHROUGH, conversion);
        // On a box, a weight or slant is the design's, not the author's.
        if (element.nameIs("span") || element.nameIs("font")) {
            content = markedIf(hints.contains(Hint.BOLD) && !blocks.inHeading(), InlineStyle.STRONG, content);
            content = markedIf(hints.contains(Hint.ITALIC), InlineStyle.EMPHASIS, content);
            content = markedIf(hints.contains(Hint.RAISED), InlineStyle.SUPERSCRIPT, content);
            content = markedIf(hints.contains(Hint.LOWERED), InlineStyle.SUBSCRIPT, content);
        }
        if (hints.contains(Hint.SIDE_NOTE) && isInSentence(element)) {
            sideNote(element);
        } else if (hints.contains(Hint.BLOCK) && !element.nameIs("img")) {
            box(content);
        } else if (hints.contains(Hint.SPACED) || hints.contains(Hint.SCREEN_READER)) {
            spaced(content);
        } else if (hints.contains(Hint.BOXED)) {
            phrasing.seam(Seam.CERTAIN);
            content.run();
            phrasing.seam(Seam.CERTAIN);
        } else {
            content.run();
        }
    }

    private void box(Runnable content) {
        blocks.boundary();
        content.run();
        blocks.boundary();
    }

    private void spaced(Runnable content) {
        phrasing.space();
        content.run();
        phrasing.space();
    }

    private void enclosed(String before, Element element, String after) {
        phrasing.text(before);
        normalizer.children(element);
        phrasing.text(after);
    }

    private boolean isInSentence(Element note) {
        String text = phrasing.isEmpty() ? null : Dom.label(note, LONGEST_NOTE);
        return text != null
                && !text.isEmpty()
                && Dom.find(note, Dom.NEAR, inner -> !inner.equals(note) && (Dom.isBlock(inner) || inner.nameIs("br")))
                        == null;
    }

    private void sideNote(Element note) {
        phrasing.text(" (");
        phrasing.skipSpace();
        normalizer.children(note);
        phrasing.attach(")");
    }
}
