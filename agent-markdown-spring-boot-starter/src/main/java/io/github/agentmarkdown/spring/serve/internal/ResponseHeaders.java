package io.github.agentmarkdown.spring.serve.internal;

import java.time.Instant;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpHeaders;

/** A response's headers, apart from any response. Names are compared without regard to case. */
public final class ResponseHeaders {

    private final Map<String, List<String>> values = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);

    /** Returns a copy that can be edited apart from these headers. */
    public ResponseHeaders copy() {
        ResponseHeaders copy = new ResponseHeaders();
        values.forEach((name, lines) -> copy.values.put(name, new ArrayList<>(lines)));
        return copy;
    }

    /** Returns one {@code Vary} value with the names of both, since some caches read only one such line. */
    public static String mergeVary(Collection<String> lines, List<String> names) {
        if (lines.isEmpty()) {
            return String.join(", ", names);
        }
        List<String> merged = new ArrayList<>(items(lines));
        for (String name : names) {
            if (merged.stream().noneMatch(present -> present.equals("*") || present.equalsIgnoreCase(name))) {
                merged.add(name);
            }
        }
        return String.join(", ", merged);
    }

    /** Returns the comma-separated items of a header's lines. */
    static List<String> items(Collection<String> lines) {
        List<String> items = new ArrayList<>();
        for (String line : lines) {
            for (String item : line.split(",", -1)) {
                if (!item.isBlank()) {
                    items.add(item.strip());
                }
            }
        }
        return items;
    }

    /** Returns a header's lines. */
    public List<String> all(String name) {
        return values.getOrDefault(name, List.of());
    }

    /** Returns a header's first line. */
    public @Nullable String first(String name) {
        List<String> lines = all(name);
        return lines.isEmpty() ? null : lines.get(0);
    }

    /** Replaces a header. */
    public void set(String name, String value) {
        values.put(name, new ArrayList<>(List.of(value)));
    }

    /** Adds a line to a header. */
    public void add(String name, String value) {
        values.computeIfAbsent(name, absent -> new ArrayList<>()).add(value);
    }

    /** Removes headers. */
    public void remove(Collection<String> names) {
        names.forEach(values::remove);
    }

    /** Removes the headers whose names pass a test. */
    void removeIf(Predicate<String> test) {
        values.keySet().removeIf(test);
    }

    /** Adds names to {@code Vary}. */
    public void vary(List<String> names) {
        if (!names.isEmpty()) {
            set(HttpHeaders.VARY, mergeVary(all(HttpHeaders.VARY), names));
        }
    }

    /** Returns a header's date, or {@code null} if it has none that can be read. */
    public @Nullable Instant date(String name) {
        return Preconditions.dateOf(first(name));
    }

    /** Passes each header's name and lines to an action. */
    public void forEach(BiConsumer<String, List<String>> action) {
        values.forEach(action);
    }
}
