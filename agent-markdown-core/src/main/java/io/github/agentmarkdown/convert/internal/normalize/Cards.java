package io.github.agentmarkdown.convert.internal.normalize;

import io.github.agentmarkdown.convert.internal.dom.Dom;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.Node;
import org.jsoup.nodes.TextNode;
import org.jspecify.annotations.Nullable;

/**
 * Finds where one card of a row ends and the next begins, if Markdown would not show it. A date or a badge above a card's
 * heading would otherwise stand under the heading of the card before, and read as its own.
 */
final class Cards {

    private static final int LONGEST_OPENING = 80;

    private static final int LONGEST_CLASSES = 1024;

    private Cards() {}

    /** Tells whether a box is one of a row, and has a few words above a heading of the given level or a higher one. */
    static boolean needsRuleBefore(Element card, int sectionLevel) {
        if (sectionLevel == 0 || !(card.nameIs("div") || card.nameIs("article") || card.nameIs("a"))) {
            return false;
        }
        boolean inRow = isTwin(card, Dom.adjacent(card, false)) || isTwin(card, Dom.adjacent(card, true));
        Element heading = inRow ? headingUnderWords(card) : null;
        return heading != null && heading.normalName().charAt(1) - '0' <= sectionLevel;
    }

    // The classes after the first may tell one card from another: "featured", "post-12".
    private static boolean isTwin(Element card, @Nullable Element other) {
        if (other == null || !other.nameIs(card.normalName())) {
            return false;
        }
        String kind = firstClass(card);
        return card.nameIs("article") || (!kind.isEmpty() && kind.equals(firstClass(other)));
    }

    private static String firstClass(Element element) {
        String classes = element.attr("class");
        return classes.length() > LONGEST_CLASSES ? "" : UrlResolver.before(classes.strip(), " ");
    }

    private static @Nullable Element headingUnderWords(Element card) {
        int length = 0;
        Node node = card.firstChild();
        for (int seen = 0; node != null && seen < Dom.NEAR && length <= LONGEST_OPENING; seen++) {
            boolean read = node instanceof Element element && !Dom.isUnread(element);
            if (read && Dom.isHeading((Element) node)) {
                return length > 0 ? (Element) node : null;
            }
            length +=
                    node instanceof TextNode text ? text.getWholeText().strip().length() : 0;
            node = Dom.next(node, card, read);
        }
        return null;
    }
}
