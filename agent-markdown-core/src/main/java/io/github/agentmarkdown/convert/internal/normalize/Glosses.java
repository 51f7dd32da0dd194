package io.github.agentmarkdown.convert.internal.normalize;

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

/** Writes, in brackets after an element's words, what only its attribute says: a time's day, or an abbreviation's meaning. */
final class Glosses {

    private static final int LONGEST_TEXT = 600;

    private static final Pattern DAY =
            Pattern.compile("(\\d{4}-\\d\\d-\\d\\d)(?:[T ](\\d\\d:\\d\\d)[\\d:.]{0,13}(?:Z|\\+00:?00))?");

    private static final Pattern YEAR = Pattern.compile("\\d{4}");

    private static final Set<String> RELATIVE_WORDS =
            WordLists.read(Glosses.class, "times.txt").set("RELATIVE");

    private static final int LONGEST_ABBREVIATION = 12;

    private static final Pattern END_OF_WORD = Pattern.compile("[.,;:!?](?!\\w)|\\s(?![(\\d])");

    private final Set<String> explained = new HashSet<>();

    private final BlockBuilder blocks;

    private final Phrasing phrasing;

    Glosses(BlockBuilder blocks) {
        this.blocks = blocks;
        this.phrasing = blocks.phrasing();
    }

    void afterTime(Element time) {
        Matcher day = DAY.matcher(time.attr("datetime"));
        if (day.lookingAt() && isRelative(Dom.label(time, LONGEST_TEXT))) {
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
    void afterAbbreviation(Element abbreviation) {
        String meaning = Dom.firstAttribute(abbreviation, "title");
        String letters = Dom.label(abbreviation, LONGEST_ABBREVIATION);
        if (letters != null
                && !letters.isEmpty()
                && meaning.length() > letters.length()
                && meaning.length() <= LONGEST_TEXT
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
}
