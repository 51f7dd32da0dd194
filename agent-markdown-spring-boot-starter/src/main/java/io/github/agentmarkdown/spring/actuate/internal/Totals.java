package io.github.agentmarkdown.spring.actuate.internal;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.LongAdder;

/** Counts by name, for names from a bounded set such as {@link Labels}. */
final class Totals {

    private final Map<String, LongAdder> counts = new ConcurrentHashMap<>();

    void add(String name) {
        // computeIfAbsent may lock even when the name is present.
        LongAdder count = counts.get(name);
        (count != null ? count : counts.computeIfAbsent(name, key -> new LongAdder())).increment();
    }

    long sum() {
        return counts.values().stream().mapToLong(LongAdder::sum).sum();
    }

    Map<String, Long> highestFirst() {
        Map<String, Long> sorted = new LinkedHashMap<>();
        counts.entrySet().stream()
                .map(entry -> Map.entry(entry.getKey(), entry.getValue().sum()))
                .sorted(Map.Entry.<String, Long>comparingByValue().reversed().thenComparing(Map.Entry.comparingByKey()))
                .forEach(entry -> sorted.put(entry.getKey(), entry.getValue()));
        return sorted;
    }
}
