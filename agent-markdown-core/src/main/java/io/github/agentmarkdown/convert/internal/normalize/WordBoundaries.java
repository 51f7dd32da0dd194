package io.github.agentmarkdown.convert.internal.normalize;

import io.github.agentmarkdown.convert.internal.attribute.Values;
import io.github.agentmarkdown.convert.internal.dom.Dom;
import io.github.agentmarkdown.convert.internal.visibility.Visibility;
import java.util.Collections;
import java.util.EnumSet;
import java.util.Set;
import java.util.regex.Pattern;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.Node;
import org.jsoup.nodes.TextNode;
import org.jspecify.annotations.Nullable;

/**
 * Decides whether neighbours with no white space between them are two words, or pieces of one word or number. A style
 * sheet would tell, but none is read, so the markup has to.
 */
final class WordBoundaries {

    private static final Set<String> TEXT_STYLES = Set.of(
            "b", "strong", "i", "em", "u", "s", "del", "code", "font", "mark", "var", "a", "ruby", "rb", "rt", "wbr");

    private static final Pattern PRICE = Pattern.compile("\\D{0,12}\\d[\\d.,' ]*\\D{0,16}");

    private static final Pattern WHOLE_AMOUNT = Pattern.compile("\\p{Sc}\\d[\\d,]*$");

    private static final Pattern CENTS = Pattern.compile("[.,]?\\d\\d");

    private static final Set<Hint> MORE_THAN_A_LETTER =
            EnumSet.of(Hint.BLOCK, Hint.SPACED, Hint.RAISED, Hint.LOWERED, Hint.STRUCK, Hint.BOLD, Hint.ITALIC);

    private static final int LONGEST_SPELLED_TEXT = 200;

    private final Hints hints;

    private final BlockBuilder blocks;

    private final Phrasing phrasing;

    private final Overrides overrides;

    WordBoundaries(Normalizer normalizer) {
        this.hints = normalizer.page().hints();
        this.blocks = normalizer.blocks();
        this.phrasing = blocks.phrasing();
        this.overrides = normalizer.page().overrides();
    }

    /** Notes the seam between two children of one parent, just before the second is read. */
    void between(Node before, Node after, boolean laidOut) {
        if (!phrasing.isInWord()) {
            return;
        }
        if (laidOut && (before instanceof Element || after instanceof Element)) {
            phrasing.seam(Seam.CERTAIN);
        } else if (before instanceof Element left && after instanceof Element right) {
            phrasing.seam(seam(left, right));
        } else if (isPart(before) || isPart(after)) {
            phrasing.seam(Seam.UNLIKELY);
        }
    }

    private boolean isPart(Node node) {
        return node instanceof Element element
                && (element.nameIs("span")
                        || element.nameIs("time")
                        || element.nameIs("small")
                        || isNamedLabel(element))
                && !hints.has(element, Hint.TEXT_RUN);
    }

    // A bold or slanted opening with a class of its own is usually set on a line above the rest.
    private static boolean isNamedLabel(Element element) {
        return (element.nameIs("strong") || element.nameIs("b") || element.nameIs("em"))
                && isNamed(element)
                && Dom.isAtEdge(element, false);
    }

    private Seam seam(Element left, Element right) {
        if (isScript(left) || isScript(right)) {
            return Seam.NONE;
        }
        if (isStruck(left) != isStruck(right) && !(isBareStyle(left) && isBareStyle(right))) {
            return Seam.POSSIBLE;
        }
        if (hints.has(left, Hint.TEXT_RUN) || hints.has(right, Hint.TEXT_RUN)) {
            return isInSentence(left, right) || left.parentNameIs("p") ? Seam.NONE : Seam.UNLIKELY;
        }
        if (left.nameIs("a") && right.nameIs("a")) {
            return seamOfLinks(left, right);
        }
        return isBareStyle(left) && isBareStyle(right) ? seamOfStyles(left, right) : seamOfParts(left, right);
    }

    private static Seam seamOfStyles(Element left, Element right) {
        return left.nameIs(right.normalName()) && left.parentNameIs("div") ? Seam.UNLIKELY : Seam.NONE;
    }

    private static Seam seamOfLinks(Element left, Element right) {
        if (left.hasAttr("href") && Values.href(left).equals(Values.href(right))) {
            return Seam.NONE;
        }
        return isNamed(left) || isNamed(left.parent()) ? Seam.CERTAIN : Seam.POSSIBLE;
    }

    private static Seam seamOfParts(Element left, Element right) {
        boolean named = isNamed(left) || isNamed(right);
        if (isInSentence(left, right)) {
            return named && !left.attr("class").equals(right.attr("class")) ? Seam.POSSIBLE : Seam.NONE;
        }
        if (named || (isNamed(left.parent()) && !left.parentNameIs("p"))) {
            return Seam.LIKELY;
        }
        return left.parentNameIs("p") && !isNamed(left.parent()) ? Seam.UNLIKELY : Seam.POSSIBLE;
    }

    private static boolean isScript(Element element) {
        return element.nameIs("sub") || element.nameIs("sup");
    }

    private boolean isStruck(Element element) {
        return element.nameIs("del") || element.nameIs("s") || hints.has(element, Hint.STRUCK);
    }

    private static boolean isBareStyle(Element element) {
        return TEXT_STYLES.contains(element.normalName()) && !isNamed(element);
    }

    private static boolean isNamed(@Nullable Element element) {
        return element != null && element.hasAttr("class");
    }

    // Where words around the pair are parted by spaces, the lack of one between the two is meant.
    private static boolean isInSentence(Element left, Element right) {
        return hasWordsOrSpace(left.previousSibling()) || hasWordsOrSpace(right.nextSibling());
    }

    private static boolean hasWordsOrSpace(@Nullable Node node) {
        if (node instanceof TextNode text) {
            return !text.isBlank();
        }
        return node != null
                && node.firstChild() instanceof TextNode text
                && (text.getWholeText().startsWith(" ") || text.getWholeText().endsWith(" "));
    }

    /** Writes the cents of a price whose decimal point is left to the style sheet, and says whether these were such. */
    boolean writeCents(Element element, Set<Hint> own) {
        if (!phrasing.followsDigit()
                || element.childNodeSize() != 1
                || !(element.firstChild() instanceof TextNode text)) {
            return false;
        }
        String cents = text.getWholeText().strip();
        if (!CENTS.matcher(cents).matches()
                || !(own.contains(Hint.CENTS) || (isSetOff(element, own) && followsAmount(element)))) {
            return false;
        }
        // Where full stops group the thousands, the point is a comma.
        String point = phrasing.lastText().matches(".*\\d\\.\\d{3}") ? "," : ".";
        phrasing.attach(cents.length() == 2 ? point + cents : cents);
        return true;
    }

    // They are raised or small, or they are the third piece after a currency sign and the whole amount.
    private static boolean isSetOff(Element cents, Set<Hint> own) {
        Node whole = cents.previousSibling();
        return own.contains(Hint.RAISED)
                || cents.nameIs("sup")
                || cents.nameIs("small")
                || (whole instanceof Element
                        && whole.previousSibling() instanceof Element sign
                        && !Dom.hasWords(sign)
                        && isPriceSign(sign));
    }

    private static boolean isPriceSign(Element element) {
        return Dom.firstWords(element).chars().anyMatch(Seam::isCurrency);
    }

    private boolean followsAmount(Element cents) {
        String last = phrasing.lastText();
        return WHOLE_AMOUNT
                        .matcher(last.substring(Math.max(0, last.length() - 16)))
                        .find()
                || isPrice(cents.parent());
    }

    private static boolean isPrice(@Nullable Element element) {
        String text = element == null ? null : Dom.label(element, 40);
        return text != null
                && text.chars().anyMatch(Seam::isCurrency)
                && PRICE.matcher(text).matches();
    }

    /** Writes a text that has an element for each letter, so that they can be animated, and says whether this was one. */
    boolean writeSpelledOut(Element parent, boolean laidOut) {
        Element first = parent.childNodeSize() < 2 ? null : parent.firstElementChild();
        if (first == null || parent.childNodeSize() > LONGEST_SPELLED_TEXT || pieceOf(first, laidOut) == null) {
            return false;
        }
        StringBuilder text = new StringBuilder();
        int letters = 0;
        for (Node child = parent.firstChild(); child != null; child = child.nextSibling()) {
            String piece = pieceOf(child, laidOut);
            if (piece == null) {
                return false;
            }
            text.append(piece);
            letters += piece.isBlank() ? 0 : 1;
        }
        if (letters < 2 || !isWord(text.toString(), first)) {
            return false;
        }
        phrasing.text(text.toString());
        return true;
    }

    private @Nullable String pieceOf(Node child, boolean laidOut) {
        if (child instanceof TextNode text) {
            return !text.isBlank() ? null : laidOut ? "" : text.getWholeText();
        }
        if (!(child instanceof Element letter)) {
            return "";
        }
        String text =
                letter.childNodeSize() == 1 && letter.firstChild() instanceof TextNode only ? only.getWholeText() : "";
        return text.length() == 1 && isBareLetter(letter) ? text : null;
    }

    private boolean isBareLetter(Element letter) {
        Set<Hint> own = hints.of(letter);
        return (letter.nameIs("span")
                        || (letter.nameIs("div") && (own.contains(Hint.BOXED) || own.contains(Hint.LETTER))))
                && Collections.disjoint(MORE_THAN_A_LETTER, own)
                && !Visibility.isHidden(letter)
                && !overrides.removes(letter);
    }

    // Sizes (S, M, L) and page numbers also stand one to an element.
    private boolean isWord(String text, Element first) {
        return hints.has(first, Hint.LETTER)
                || (text.chars().anyMatch(Character::isLowerCase)
                        && (first.nameIs("span") || text.chars().noneMatch(Character::isDigit)))
                || (blocks.inHeading() && text.chars().anyMatch(Character::isLetter));
    }
}
