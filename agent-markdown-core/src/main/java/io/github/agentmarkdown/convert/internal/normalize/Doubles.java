package io.github.agentmarkdown.convert.internal.normalize;

import io.github.agentmarkdown.convert.internal.dom.Dom;
import io.github.agentmarkdown.convert.internal.visibility.Visibility;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.TextNode;
import org.jspecify.annotations.Nullable;

/** Finds the second of two elements that say one thing, each for another reader or another screen. */
final class Doubles {

    private static final int LONGEST_DOUBLE = 200;

    private static final int LONGEST_ABBREVIATED = 40;

    private static final Pattern BARE_FIGURE = Pattern.compile("\\(?(\\d[\\d.,]*)\\)?");

    private final Hints hints;

    Doubles(Hints hints) {
        this.hints = hints;
    }

    /** Tells whether a neighbour says what this element does, so that it can be left out. */
    boolean isSaidAgain(Element element, Set<Hint> own) {
        if (own.contains(Hint.NARROW_ONLY) && !own.contains(Hint.WIDE_ONLY)) {
            return isShortFor(Dom.adjacent(element, false), element)
                    || isShortFor(Dom.adjacent(element, true), element);
        }
        if (own.contains(Hint.SCREEN_READER)) {
            return repeatsWhatIsShown(element);
        }
        if (element.childNodeSize() == 0 || !Dom.isUnspoken(element)) {
            return false;
        }
        // Of several unspoken copies, the first is left to stand for the others.
        Element next = Dom.adjacent(element, true);
        return isSpelledOutBy(next, element)
                || saysTheSame(Dom.adjacent(element, false), element, true)
                || (next != null && !Dom.isUnspoken(next) && saysTheSame(next, element, false))
                || (element.previousSibling() instanceof TextNode text && saysTheSame(text.getWholeText(), element));
    }

    /** Tells whether the next words repeat a bare figure that is kept from screen readers, as "37 reviews" does "(37)". */
    private boolean isSpelledOutBy(@Nullable Element spoken, Element shown) {
        if (spoken == null || Dom.isBlock(spoken) || Dom.isUnspoken(spoken) || Visibility.isHidden(spoken)) {
            return false;
        }
        Matcher figure = BARE_FIGURE.matcher(Objects.toString(Dom.label(shown, LONGEST_ABBREVIATED), ""));
        String words = figure.matches() && !holdsMore(shown) ? Dom.label(spoken, LONGEST_DOUBLE) : null;
        int place = words == null ? -1 : Dom.words(words).indexOf(figure.group(1));
        return place == 0 || (place > 0 && hints.has(spoken, Hint.SCREEN_READER));
    }

    private boolean repeatsWhatIsShown(Element spoken) {
        Element before = Dom.adjacent(spoken, false);
        String shown = spoken.previousSibling() instanceof TextNode text ? text.getWholeText() : null;
        if (before != null) {
            boolean stays =
                    !Dom.isUnspoken(before) && !Visibility.isHidden(before) && !hints.has(before, Hint.NARROW_ONLY);
            shown = stays ? Dom.label(before, LONGEST_DOUBLE) : null;
        }
        return shown != null
                && shown.length() <= LONGEST_DOUBLE
                && Dom.oneLine(shown).equals(Dom.label(spoken, LONGEST_DOUBLE))
                && !holdsMore(spoken);
    }

    private boolean saysTheSame(@Nullable Element neighbour, Element element, boolean before) {
        return neighbour != null
                && !Visibility.isHidden(neighbour)
                && (before || !hints.has(neighbour, Hint.NARROW_ONLY))
                && saysTheSame(Dom.label(neighbour, LONGEST_DOUBLE), element);
    }

    private static boolean saysTheSame(@Nullable String other, Element element) {
        // One character may well come twice, as in a word that is spelled out.
        String said = other == null || other.length() > LONGEST_DOUBLE ? "" : Dom.lettersAndDigits(other);
        String label = said.length() > 1 ? Dom.label(element, LONGEST_DOUBLE) : null;
        String shown = Dom.lettersAndDigits(label);
        // A price is spoken with words around it: "Now $148.02".
        boolean price = label != null
                && label.chars().anyMatch(Seam::isCurrency)
                && digitsOf(shown).equals(digitsOf(said));
        return !shown.isEmpty() && (price ? said.contains(shown) : said.equals(shown)) && !holdsMore(element);
    }

    private static String digitsOf(String text) {
        return text.replaceAll("\\D+", "");
    }

    private boolean isShortFor(@Nullable Element wide, Element narrow) {
        if (wide == null
                || !hints.has(wide, Hint.WIDE_ONLY)
                || hints.has(wide, Hint.NARROW_ONLY)
                || Dom.isUnspoken(wide)
                || Visibility.isHidden(wide)) {
            return false;
        }
        String full = Dom.lettersAndDigits(Dom.label(wide, LONGEST_DOUBLE)).toLowerCase(Locale.ROOT);
        String brief = Dom.lettersAndDigits(Dom.label(narrow, LONGEST_DOUBLE)).toLowerCase(Locale.ROOT);
        return !brief.isEmpty()
                && (brief.equals(full) || (full.length() <= LONGEST_ABBREVIATED && isAbbreviation(brief, full)))
                && (!holdsMore(narrow) || holdsMore(wide));
    }

    private static boolean isAbbreviation(String brief, String full) {
        int at = -1;
        for (int i = 0; i < brief.length(); i++) {
            at = full.indexOf(brief.charAt(i), at + 1);
            if (at < 0) {
                return false;
            }
        }
        return true;
    }

    private static boolean holdsMore(Element element) {
        return Dom.find(element, Dom.NEAR, inner -> inner.nameIs("a") || inner.nameIs("img")) != null;
    }
}
