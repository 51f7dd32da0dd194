package io.github.agentmarkdown.convert.internal.visibility;

import io.github.agentmarkdown.convert.internal.attribute.Values;
import io.github.agentmarkdown.convert.internal.attribute.WordLists;
import io.github.agentmarkdown.convert.internal.dom.Dom;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jsoup.nodes.Element;
import org.jspecify.annotations.Nullable;

/** The parts that a template always writes, and that its style sheet shows only in one state, such as "Sold out". */
final class ConditionalParts {

    private static final int LEVELS = 3;

    private static final int FEWEST_WORDS = 3;

    private static final int MOST_CHOICES = 64;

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
        for (String name : Dom.words(classes)) {
            String needed = SHOWN_IN.get(name);
            String excluding = HIDDEN_IN.get(name);
            if ((needed != null && !isIn(needed, element)) || (excluding != null && isIn(excluding, element))) {
                return isInTheme(element);
            }
        }
        return isNoteOnEveryChoice(element);
    }

    private static boolean isIn(String state, Element part) {
        return holdersOf(part).anyMatch(holder -> Dom.words(classesOf(holder)).contains(state));
    }

    // Other style sheets use the same names, and show whatever the template writes.
    private static boolean isInTheme(Element part) {
        return holdersOf(part)
                .anyMatch(holder ->
                        Dom.find(holder, Dom.NEAR / 2, inner -> DisplayNames.THEME.includesAny(classesOf(inner)))
                                != null);
    }

    private static Stream<Element> holdersOf(Element part) {
        return Stream.iterate(part, Objects::nonNull, Element::parent).limit(LEVELS + 1);
    }

    private static String classesOf(Element element) {
        return DisplayNames.capped(element.attr("class"));
    }

    /** Finds a note such as "Sold out or unavailable" that each radio button's label ends with, on one that can be chosen. */
    private static boolean isNoteOnEveryChoice(Element note) {
        Element label = note.parent();
        Element group = label == null || !label.nameIs("label") ? null : label.parent();
        if (label == null || group == null || !Dom.isAtEdge(note, true) || !canBeChosen(Dom.adjacent(label, false))) {
            return false;
        }
        String words = DisplayNames.capped(Dom.firstWords(note)).strip();
        if (Dom.words(words).size() < FEWEST_WORDS || Dom.isAlone(note) || group.childNodeSize() > 4 * MOST_CHOICES) {
            return false;
        }
        List<Element> labels =
                group.children().stream().filter(child -> child.nameIs("label")).toList();
        return labels.size() > 1
                && labels.stream()
                        .map(Element::lastElementChild)
                        .allMatch(last ->
                                last != null && Dom.firstWords(last).strip().equals(words));
    }

    private static boolean canBeChosen(@Nullable Element radio) {
        return radio != null
                && Values.keyword(radio, "type").equals("radio")
                && !radio.hasAttr("disabled")
                && !classesOf(radio).contains("disabled");
    }
}
