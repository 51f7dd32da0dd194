package io.github.agentmarkdown.convert.internal.visibility;

import io.github.agentmarkdown.convert.internal.attribute.Values;
import io.github.agentmarkdown.convert.internal.attribute.WordLists;
import java.util.Map;
import java.util.stream.Collectors;
import org.jsoup.nodes.Element;
import org.jspecify.annotations.Nullable;

/** The parts that a template always writes, and that its style sheet shows only in one state, such as "Sold out". */
final class ConditionalParts {

    private static final int LEVELS = 3;

    private static final int SHORTEST_NOTE = 3;

    private static final WordLists NAMES = WordLists.read(ConditionalParts.class, "states.txt");

    private static final Map<String, String> SHOWN_IN = pairs("SHOWN_IN");

    private static final Map<String, String> HIDDEN_IN = pairs("HIDDEN_IN");

    private ConditionalParts() {}

    private static Map<String, String> pairs(String section) {
        return NAMES.list(section).stream()
                .map(entry -> entry.split("=", 2))
                .collect(Collectors.toUnmodifiableMap(pair -> pair[0], pair -> pair[1]));
    }

    /** Tells whether the element is such a part, and the page is not in its state. */
    static boolean isOutOfState(Element element, String classes) {
        for (String name : classes.split(" ", -1)) {
            String needed = SHOWN_IN.get(name);
            String excluding = HIDDEN_IN.get(name);
            if ((needed != null && !isIn(needed, element)) || (excluding != null && isIn(excluding, element))) {
                return true;
            }
        }
        return isNoteOnEveryChoice(element);
    }

    private static boolean isIn(String state, Element part) {
        Element holder = part;
        for (int i = 0; i <= LEVELS && holder != null; i++) {
            if (holder.hasClass(state)) {
                return true;
            }
            holder = holder.parent();
        }
        return false;
    }

    /** Finds a note such as "Sold out or unavailable" that each radio button has, on one that can be chosen. */
    private static boolean isNoteOnEveryChoice(Element note) {
        Element label = note.parentNameIs("label") ? note.parent() : null;
        Element radio = label == null ? null : label.previousElementSibling();
        if (label == null
                || radio == null
                || !Values.keyword(radio, "type").equals("radio")
                || radio.hasAttr("disabled")
                || radio.hasClass("disabled")
                || !label.attr("for").equals(radio.id())
                || label.ownText().isBlank()) {
            return false;
        }
        Element next = label.nextElementSibling();
        return note.ownText().split(" ", -1).length >= SHORTEST_NOTE
                && (endsWithSame(radio.previousElementSibling(), note)
                        || (next != null && endsWithSame(next.nextElementSibling(), note)));
    }

    private static boolean endsWithSame(@Nullable Element label, Element note) {
        Element other = label == null ? null : label.lastElementChild();
        return other != null && other.ownText().equals(note.ownText());
    }
}
