package io.github.agentmarkdown.convert.internal.normalize;

import io.github.agentmarkdown.convert.internal.attribute.Readings;
import io.github.agentmarkdown.convert.internal.dom.Dom;
import java.util.EnumSet;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiConsumer;
import org.jsoup.nodes.Attribute;
import org.jsoup.nodes.Element;
import org.jspecify.annotations.Nullable;

/** Reads the {@link Hint}s of one page's elements. */
final class Hints {

    private static final Set<Hint> NONE = EnumSet.noneOf(Hint.class);

    private static final Readings<Set<Hint>> CLASSES = readings(HintTable::addOfClasses);

    private static final Readings<Set<Hint>> STYLES = readings(HintTable::addOfStyle);

    private static final Readings<Set<Hint>> ROLES = readings(HintTable::addOfRoles);

    private static final Readings<Set<Hint>> TAGS = readings(HintTable::addOfCustomElement);

    // Several questions in a row are usually about one element.
    private @Nullable Element last;

    private Set<Hint> ofLast = NONE;

    /** Returns the element's hints, in a set that is shared and must not be changed. */
    Set<Hint> of(Element element) {
        if (!element.equals(last)) {
            last = element;
            ofLast = read(element);
        }
        return ofLast;
    }

    boolean has(Element element, Hint hint) {
        return of(element).contains(hint);
    }

    private Set<Hint> read(Element element) {
        Set<Hint> hints = Dom.isCustom(element) ? TAGS.of(element.normalName()) : NONE;
        if (element.attributesSize() > 0) {
            for (Attribute attribute : element.attributes()) {
                hints = union(hints, read(attribute));
            }
        }
        return hints;
    }

    private Set<Hint> read(Attribute attribute) {
        return switch (attribute.getKey()) {
            case "class" -> CLASSES.of(attribute.getValue());
            case "style" -> STYLES.of(attribute.getValue());
            case "role" -> ROLES.of(attribute.getValue());
            default -> Objects.requireNonNullElse(HintTable.ofAttribute(attribute.getKey()), NONE);
        };
    }

    private static Readings<Set<Hint>> readings(BiConsumer<String, Set<Hint>> reader) {
        return new Readings<>(value -> {
            Set<Hint> hints = EnumSet.noneOf(Hint.class);
            reader.accept(value, hints);
            return hints;
        });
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
