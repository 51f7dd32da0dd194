package io.github.agentmarkdown.convert.internal.normalize;

import java.util.EnumSet;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.jsoup.nodes.Attributes;
import org.jsoup.nodes.Element;

/** Reads the {@link Hint}s of one page's elements. Pages repeat their attributes, so each value is read once. */
final class Hints {

    private static final Set<Hint> NONE = EnumSet.noneOf(Hint.class);

    private final Map<String, Set<Hint>> byClass = new HashMap<>();

    private final Map<String, Set<Hint>> byStyle = new HashMap<>();

    private final Map<String, Set<Hint>> byRole = new HashMap<>();

    /** Returns the element's hints, in a set that is shared and must not be changed. */
    Set<Hint> of(Element element) {
        if (element.attributesSize() == 0) {
            return NONE;
        }
        Attributes attributes = element.attributes();
        Set<Hint> hints = read(byClass, attributes.get("class"), value -> ofWords(".", value));
        hints = union(hints, read(byStyle, attributes.get("style"), Hints::ofStyle));
        return union(hints, read(byRole, attributes.get("role"), value -> ofWords("role=", value)));
    }

    boolean has(Element element, Hint hint) {
        return of(element).contains(hint);
    }

    private static Set<Hint> read(Map<String, Set<Hint>> known, String value, Function<String, Set<Hint>> reader) {
        return value.isEmpty() ? NONE : known.computeIfAbsent(value, reader);
    }

    private static Set<Hint> ofWords(String prefix, String words) {
        Set<Hint> hints = EnumSet.noneOf(Hint.class);
        for (String word : Dom.words(words.toLowerCase(Locale.ROOT))) {
            Hint.collect(prefix + word, hints);
        }
        return hints;
    }

    private static Set<Hint> ofStyle(String style) {
        Set<Hint> hints = EnumSet.noneOf(Hint.class);
        for (String declaration :
                style.toLowerCase(Locale.ROOT).replace("!important", "").split(";", -1)) {
            int colon = declaration.indexOf(':');
            if (colon > 0 && colon < 40) {
                String property = declaration.substring(0, colon).strip() + ":";
                Dom.words(declaration.substring(colon + 1)).forEach(value -> Hint.collect(property + value, hints));
            }
        }
        return hints;
    }

    private static Set<Hint> union(Set<Hint> first, Set<Hint> second) {
        if (first.isEmpty() || second.isEmpty()) {
            return first.isEmpty() ? second : first;
        }
        Set<Hint> both = EnumSet.copyOf(first);
        both.addAll(second);
        return both;
    }
}
