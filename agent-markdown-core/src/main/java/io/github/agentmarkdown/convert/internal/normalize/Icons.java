package io.github.agentmarkdown.convert.internal.normalize;

import io.github.agentmarkdown.convert.ImageStyle;
import io.github.agentmarkdown.convert.internal.dom.Dom;
import io.github.agentmarkdown.convert.internal.tree.Inline;
import io.github.agentmarkdown.convert.internal.visibility.Visibility;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.TextNode;

/** Writes what a page says with pictures that are not images: icons, ratings and named drawings. */
final class Icons {

    private static final Set<String> CONTROLS = Set.of("a", "button", "label", "summary");

    private static final Pattern SCORE = Pattern.compile("\\d+(?:[.,]\\d+)?");

    private static final int LONGEST_NAME = 400;

    private static final int LONGEST_FEATURE = 80;

    private final Map<String, Integer> unnamed = new HashMap<>();

    private final PageContext page;

    private final BlockBuilder blocks;

    private final Phrasing phrasing;

    Icons(Normalizer normalizer) {
        this.page = normalizer.page();
        this.blocks = normalizer.blocks();
        this.phrasing = blocks.phrasing();
    }

    /** Tells whether a text is one character of an icon font, which means nothing in any other font. */
    static boolean isGlyph(String text) {
        String glyph = text.length() > 64 ? "" : text.strip();
        return !glyph.isEmpty()
                && Character.getType(glyph.codePointAt(0)) == Character.PRIVATE_USE
                && glyph.codePointCount(0, glyph.length()) == 1;
    }

    /** Writes what stands for the element and all that it holds, if it is such a picture. */
    boolean write(Element element, Set<Hint> hints) {
        if (element.nameIs("a") || element.nameIs("img") || element.nameIs("svg") || element.nameIs("button")) {
            return false;
        }
        if (hints.contains(Hint.LIGATURE)) {
            icon(element, hints);
            return true;
        }
        if ((hints.contains(Hint.PICTURE) || hints.contains(Hint.RATING)) && writeName(element, hints)) {
            return true;
        }
        if (hints.contains(Hint.ICON) && !Dom.isTextless(element) && isBlank(element)) {
            icon(element, hints);
            return true;
        }
        return false;
    }

    private static boolean isBlank(Element element) {
        return element.childNodeSize() == 0
                || (element.childNodeSize() == 1
                        && element.firstChild() instanceof TextNode text
                        && (text.isBlank() || text.getWholeText().equals("\u00A0") || isGlyph(text.getWholeText())));
    }

    // Five stars of which a style sheet colours two would read as five.
    private boolean writeName(Element picture, Set<Hint> hints) {
        String name = statedName(picture);
        boolean counts = name.chars().anyMatch(Character::isDigit);
        if (name.isEmpty()
                || name.length() > LONGEST_NAME
                || !(counts || hints.contains(Hint.PICTURE))
                || Dom.isUnspoken(picture)) {
            return false;
        }
        String shown = Dom.hasWords(picture) ? Dom.label(picture, LONGEST_NAME) : "";
        boolean saysLess = shown != null && Dom.lettersAndDigits(name).contains(Dom.lettersAndDigits(shown));
        // An emoji says what its name does, and an image in a named frame has its own address.
        boolean speaks = !counts && (picture.hasText() || Dom.find(picture, 8, inner -> inner.nameIs("img")) != null);
        if (!saysLess
                || speaks
                || Dom.find(picture, Dom.NEAR, inner -> CONTROLS.contains(inner.normalName())) != null) {
            return false;
        }
        if (counts || page.options().images() != ImageStyle.DROP) {
            words(name, Dom.isBlock(picture));
        }
        return true;
    }

    private static String statedName(Element picture) {
        String name = Dom.firstAttribute(picture, "aria-label", "title");
        String score = picture.attr("data-rating");
        return name.chars().noneMatch(Character::isDigit)
                        && SCORE.matcher(score).matches()
                ? "Rating: " + score
                : name;
    }

    /** Writes the stars of a rating, if the parent holds nothing else and they tell a score. */
    boolean writeStars(Element parent) {
        if (parent.childNodeSize() < 5 || parent.childNodeSize() > 21) {
            return false;
        }
        Element first = parent.firstElementChild();
        if (first == null || !first.attr("class").contains("star") || Dom.hasWords(parent) || isInControl(first)) {
            return false;
        }
        List<Element> icons = parent.children().stream()
                .filter(icon -> !Visibility.isHidden(icon))
                .toList();
        String stars = icons.size() == 5 || icons.size() == 10 ? IconSign.stars(icons) : "";
        words(stars, false);
        return !stars.isEmpty();
    }

    /** Writes an icon's name where that is information, or else the sign for what it states. */
    void icon(Element icon, Set<Hint> hints) {
        phrasing.seam(Seam.CERTAIN);
        boolean value = blocks.inCell() && phrasing.isEmpty();
        String name = Dom.isUnspoken(icon) && !value ? "" : Dom.nameOf(icon);
        boolean named = !name.isEmpty()
                && (value || hints.contains(Hint.PICTURE) || isBadge(icon))
                && !isBeforeItsName(icon, name);
        if (named && !Dom.isUnspoken(icon) && page.options().images() != ImageStyle.DROP) {
            words(name, false);
        } else if (!writeSign(icon) && named && value) {
            words(name, false);
        }
    }

    private static boolean isBeforeItsName(Element icon, String name) {
        Element frame = icon.parent() != null && icon.parentNameIs("i") && Dom.isAlone(icon) ? icon.parent() : icon;
        Element next = Dom.adjacent(Objects.requireNonNull(frame), true);
        return next != null && !Dom.isUnread(next) && name.equalsIgnoreCase(Dom.label(next, LONGEST_NAME));
    }

    // The title inside a drawing is often the name of its file, so only an attribute counts.
    private boolean isBadge(Element icon) {
        String name = Dom.firstAttribute(icon, "aria-label", "title").toLowerCase(Locale.ROOT);
        Element parent = icon.parent();
        String line = name.isEmpty() || parent == null ? null : Dom.label(parent, LONGEST_NAME);
        return line != null
                && !line.isEmpty()
                && !line.toLowerCase(Locale.ROOT).contains(name)
                && !phrasing.inLink()
                && !isInControl(icon)
                && !page.hints().has(icon, Hint.CONTROL);
    }

    /** Writes the sign for what an icon states, and says whether it states anything. */
    boolean writeSign(Element icon) {
        IconSign known = phrasing.inLink() || isInControl(icon) ? null : IconSign.of(icon);
        if (known == null) {
            return false;
        }
        boolean states = switch (known) {
            case YES -> true;
            case NO -> blocks.inCell() || blocks.atStartOfItem() || !closesBox(icon);
            case DASH -> blocks.inCell() || blocks.atStartOfItem();
            case THEN, ARROW -> !phrasing.isEmpty() && !phrasing.endsWithLineBreak() && isBeforeWords(icon);
        };
        if (states && phrasing.isEmpty() && !blocks.inCell() && (opensRow(icon) || opensItem(icon))) {
            phrasing.lead(new Inline.Words(known.sign() + " "));
        } else if (states) {
            words(known.sign(), false);
        }
        return states;
    }

    private boolean opensItem(Element icon) {
        Element item = icon.parent();
        for (int up = 0; up < 4 && item != null && !item.nameIs("li"); up++) {
            item = item.parent();
        }
        return blocks.atStartOfItem() && item != null && item.nameIs("li") && Dom.hasWords(item);
    }

    // The words that an icon stands before are often in a box of their own.
    private static boolean opensRow(Element icon) {
        Element holder = Dom.isAlone(icon) ? icon.parent() : icon;
        Element next = holder == null || !Dom.isAtEdge(holder, false) ? null : Dom.adjacent(holder, true);
        return next != null
                && Dom.label(next, LONGEST_NAME) != null
                && Dom.hasWords(next)
                && !Visibility.isHidden(next);
    }

    /** Tells whether a cross is a box's close button: it opens no short line of text, and no tick is near. */
    private boolean closesBox(Element cross) {
        Element row = cross.parent();
        if (row != null
                && Dom.isAtEdge(cross, false)
                && !Dom.isAlone(cross)
                && Dom.label(row, LONGEST_FEATURE) != null
                && row.children().stream().noneMatch(Dom::isBlock)) {
            return false;
        }
        for (int up = 0; up < 4 && row != null; up++) {
            if (Dom.find(row, Dom.NEAR, other -> isIcon(other) && IconSign.of(other) == IconSign.YES) != null) {
                return false;
            }
            row = row.parent();
        }
        return true;
    }

    private static boolean isBeforeWords(Element icon) {
        Element next = Dom.adjacent(icon, true);
        return next == null ? !Dom.isAtEdge(icon, true) : !Dom.isBlock(next) && Dom.hasWords(next);
    }

    // A style sheet draws the sign on an empty element with a class such as "yes".
    private static boolean isTick(Element element) {
        IconSign sign = element.hasAttr("class") && !element.hasText() ? IconSign.of(element) : null;
        return sign == IconSign.YES || sign == IconSign.NO;
    }

    private boolean isIcon(Element element) {
        return (element.nameIs("svg") || page.hints().has(element, Hint.ICON))
                && !Visibility.isHidden(element)
                && !isInControl(element);
    }

    /**
     * Writes what a cell has in place of text, where that came to nothing. An empty cell would read as "no", so an icon
     * that has no name is numbered, and equal icons can be told from others.
     */
    void fillCell(Element cell) {
        String name = Dom.nameOf(cell);
        Element styled = name.isEmpty()
                ? Dom.findShown(
                        cell, 4, inner -> isTick(inner) || page.overrides().removes(inner))
                : null;
        if (styled != null && !page.overrides().removes(styled) && writeSign(styled)) {
            return;
        }
        Element icon = name.isEmpty() && !SourceRow.isHeader(cell)
                ? Dom.findShown(
                        cell,
                        8,
                        inner -> inner.nameIs("svg") || page.overrides().removes(inner))
                : null;
        if (icon != null
                && !page.overrides().removes(icon)
                && isIcon(icon)
                && page.options().images() != ImageStyle.DROP) {
            Element shape = Objects.requireNonNullElse(icon.firstElementChild(), icon);
            String looks = icon.attr("class") + " " + shape.attributes().html();
            name = "(icon " + unnamed.computeIfAbsent(looks, added -> unnamed.size() + 1) + ")";
        }
        phrasing.text(name);
    }

    private boolean isInControl(Element icon) {
        Element element = icon;
        for (int up = 0; up < 3 && element != null; up++) {
            if (CONTROLS.contains(element.normalName())
                    || (up > 0 && page.hints().has(element, Hint.CONTROL))
                    || element.hasAttr("onclick")
                    || element.hasClass("close")) {
                return true;
            }
            element = element.parent();
        }
        return false;
    }

    private void words(String words, boolean box) {
        if (!page.urls().allowance().spend(words.length())) {
            return;
        }
        if (box) {
            blocks.boundary();
        }
        phrasing.apart(words);
        if (box) {
            blocks.boundary();
        }
    }
}
