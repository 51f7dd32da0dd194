package io.github.agentmarkdown.convert.internal.attribute;

import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Remembers what attribute values were found to mean. A site repeats the same few hundred class attributes on all its
 * elements and pages, and every stage asks about them. Thread-safe, and bounded: a new value takes an older one's place.
 *
 * @param <T> the meaning, which must never change
 */
public final class Readings<T> {

    private static final int SLOTS = 2048;

    private static final int LONGEST_KEPT = 256;

    // The parser copies an unclosed element into every paragraph after it, so one long value could be read for each.
    private static final int LONGEST_READ = 2048;

    // A thread may miss another's entry, and then reads the value again. It never sees half of one, as the fields are
    // final.
    private final AtomicReferenceArray<@Nullable Reading<T>> slots = new AtomicReferenceArray<>(SLOTS);

    private final Function<String, T> reader;

    private record Reading<T>(String value, int hash, T meaning) {}

    /** Takes a function whose result depends on nothing but the value. */
    public Readings(Function<String, T> reader) {
        this.reader = reader;
    }

    /** Returns what the value means. Of a very long one, only the start is read. */
    public T of(String value) {
        if (value.length() > LONGEST_KEPT) {
            return reader.apply(value.substring(0, Math.min(value.length(), LONGEST_READ)));
        }
        int hash = value.hashCode();
        int slot = (hash ^ (hash >>> 13)) & (SLOTS - 1);
        Reading<T> known = slots.getPlain(slot);
        if (known == null || known.hash() != hash || !known.value().equals(value)) {
            known = new Reading<>(value, hash, reader.apply(value));
            slots.setPlain(slot, known);
        }
        return known.meaning();
    }
}
