package io.github.agentmarkdown.convert.internal.normalize;

import io.github.agentmarkdown.convert.internal.attribute.Values;
import io.github.agentmarkdown.convert.internal.attribute.WordLists;
import io.github.agentmarkdown.convert.internal.dom.Dom;
import io.github.agentmarkdown.convert.internal.tree.InlineStyle;
import java.util.HashSet;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.Node;
import org.jsoup.nodes.TextNode;
import org.jspecify.annotations.Nullable;

/** Reads emphasis, whether by tag or by style, and the elements that only hold text. */
final class Inlines {

    private static final int LONGEST_NOTE = 600;

    private static final Pattern DAY =
            Pattern.compile("(\\d{4}-\\d\\d-\\d\\d)(?:[T ](\\d\\d:\\d\\d)[\\d:.]{0,13}(?:Z|\\+00:?00))?");

    private static final Pattern YEAR = Pattern.compile("\\d{4}");

    private static final Set<String> RELATIVE_WORDS =
            WordLists.read(Inlines.class, "times.txt").set("RELATIVE");

    private static final int LONGEST_ABBREVIATION = 12;

    private static final Pattern END_OF_WORD = Pattern.compile("[.,;:!?](?!\\w)|\\s(?![(\\d])");

    private final Set<String> explained = new HashSet<>();

    private final Normalizer normalizer;

    private final BlockBuilder blocks;

    private final Phrasing phrasing;

    private final Icons icons;

    Inlines(Normalizer normalizer, Icons icons) {
        this.normalizer = normalizer;

        this.blocks = normalizer.blocks();
        this.phrasing = blocks.phrasing();
        this.icons = icons;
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
            case "abbr", "acronym" -> abbreviation(element, hints);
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
        Matcher day = DAY.matcher(time.attr("datetime"));
        if (day.lookingAt() && isRelative(Dom.label(time, LONGEST_NOTE))) {
            // In UTC it may be another day than where the page was written.
            String hour = day.group(2) == null ? "" : " " + day.group(2) + " UTC";
            phrasing.text(" (" + day.group(1) + hour + ")");
        }
    }

    // "Yesterday" is true only on the day on which the page was made.
    private static boolean isRelative(@Nullable String time) {
        return time != null
                && !YEAR.matcher(time).find()
                && Dom.words(time.toLowerCase(Locale.ROOT)).stream().anyMatch(RELATIVE_WORDS::contains);
    }

    // Its meaning is written the first time. A title with digits is no meaning, but the timestamp of a date.
    private void abbreviation(Element abbreviation, Set<Hint> hints) {
        plain(abbreviation, hints);
        String meaning = Dom.firstAttribute(abbreviation, "title");
        String letters = Dom.label(abbreviation, LONGEST_ABBREVIATION);
        if (letters != null
                && !letters.isEmpty()
                && meaning.length() > letters.length()
                && meaning.length() <= LONGEST_NOTE
                && meaning.chars().noneMatch(Character::isDigit)
                && !blocks.inHeading()
                && !phrasing.isOn(InlineStyle.CODE)
                && !isFollowedByMore(abbreviation)
                && explained.add(meaning)) {
            phrasing.text(" (" + meaning + ")");
        }
    }

    // The letters may go on in a plural or a unit, or the page may explain them itself.
    private static boolean isFollowedByMore(Element abbreviation) {
        Node next = abbreviation.nextSibling();
        if (next == null) {
            return abbreviation.parent() == null || !Dom.isBlock(abbreviation.parent());
        }
        return !(next instanceof TextNode text
                && END_OF_WORD.matcher(text.getWholeText()).lookingAt());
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
