package io.github.agentmarkdown.convert.internal.visibility;

import io.github.agentmarkdown.convert.internal.attribute.WordLists;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import org.jsoup.nodes.Element;

/** The class names that bear on whether an element is seen. Each constant is a section of {@code classes.txt}. */
enum DisplayNames {
    HIDING,
    FIELD_ERROR,
    FIELD_PRAISE,
    CONDITIONAL,
    THEME,
    TAB_SET,
    PANEL,
    CONTENT,
    ACCORDION,
    HANDLE,
    SWITCH,
    OUTCOME,
    OVERLAY;

    // The parser copies a formatting element that was left open into every paragraph, with its attributes.
    private static final int LONGEST_ATTRIBUTE = 2048;

    private static final int HASH_MASK = 0xFFF;

    @SuppressWarnings("ImmutableEnumChecker") // The list is unmodifiable.
    private final List<String> entries =
            WordLists.read(DisplayNames.class, "classes.txt").list(name());

    /** Lets classes be looked up without a string being made of each. */
    @SuppressWarnings("ImmutableEnumChecker") // Written only by the constructor.
    private final BitSet hashes = new BitSet();

    DisplayNames() {
        entries.forEach(entry -> hashes.set(entry.hashCode() & HASH_MASK));
    }

    /** Tells whether one of the space-separated classes is a whole entry. */
    boolean includesAny(String classes) {
        int length = Math.min(classes.length(), LONGEST_ATTRIBUTE);
        int start = 0;
        int hash = 0;
        for (int i = 0; i <= length; i++) {
            if (i < length && classes.charAt(i) > ' ') {
                hash = 31 * hash + classes.charAt(i);
            } else if (hashes.get(hash & HASH_MASK) && entries.contains(classes.substring(start, i))) {
                return true;
            } else {
                start = i + 1;
                hash = 0;
            }
        }
        return false;
    }

    /** Tells whether an entry is a part of the text, in any letter case. */
    boolean occursIn(String text) {
        String lowerCase = capped(text).toLowerCase(Locale.ROOT);
        for (String entry : entries) {
            if (lowerCase.contains(entry)) {
                return true;
            }
        }
        return false;
    }

    /** Tells whether an entry opens a word of the element's class or id: "sent" does in mailSent, but not in consent. */
    boolean describes(Element element) {
        return opensWordOf(capped(element.attr("class"))) || opensWordOf(capped(element.id()));
    }

    boolean opensWordOf(String names) {
        for (int i = 0; i < names.length(); i++) {
            if ((i == 0 || !Character.isLetter(names.charAt(i - 1)) || Character.isUpperCase(names.charAt(i)))
                    && startsAt(names, i)) {
                return true;
            }
        }
        return false;
    }

    private boolean startsAt(String names, int start) {
        int first = names.charAt(start) | 0x20;
        for (String entry : entries) {
            if (entry.charAt(0) == first && names.regionMatches(true, start, entry, 0, entry.length())) {
                return true;
            }
        }
        return false;
    }

    /** Returns as much of an attribute as is worth reading. */
    static String capped(String value) {
        return value.length() > LONGEST_ATTRIBUTE ? value.substring(0, LONGEST_ATTRIBUTE) : value;
    }
}
