package io.github.agentmarkdown.spring.actuate.internal;

import io.github.agentmarkdown.spring.actuate.internal.TrafficReport.PathCount;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.LongAdder;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;

/**
 * The most requested paths, in fixed space. A count is the requests seen since the path last entered the table, so it
 * is never too high.
 *
 * <p>A full table is halved. A quarter stays for having the highest counts, so no flood of one-off paths can displace an
 * established page. Another quarter stays for having the highest possible counts, as in the Space-Saving algorithm, so a
 * page that becomes popular late can still climb past pages with a long history.
 */
final class TopPaths {

    static final int CAPACITY = 1024;

    private final Map<String, Tally> tallies = new ConcurrentHashMap<>();

    // Taken only for a path that is not in the table.
    private final Lock admission = new ReentrantLock();

    // The most requests that any evicted path can have had.
    private long evictedBound;

    void add(String path) {
        Tally tally = tallies.get(path);
        (tally != null ? tally : admit(path)).seen().increment();
    }

    List<PathCount> top(int limit) {
        return standings().stream()
                .limit(limit)
                .map(standing -> new PathCount(standing.path(), standing.seen()))
                .toList();
    }

    private Tally admit(String path) {
        admission.lock();
        try {
            if (tallies.size() >= CAPACITY) {
                halve();
            }
            return tallies.computeIfAbsent(path, key -> new Tally(new LongAdder(), evictedBound));
        } finally {
            admission.unlock();
        }
    }

    private void halve() {
        List<Standing> standings = standings();
        List<Standing> challengers = standings.subList(CAPACITY / 4, standings.size());
        challengers.sort(Comparator.comparingLong(Standing::possible).reversed());
        for (Standing evicted : challengers.subList(CAPACITY / 4, challengers.size())) {
            tallies.remove(evicted.path());
            evictedBound = Math.max(evictedBound, evicted.possible());
        }
    }

    // A copy, because counts that move during a sort would break it.
    private List<Standing> standings() {
        List<Standing> standings = new ArrayList<>();
        tallies.forEach((path, tally) -> {
            long seen = tally.seen().sum();
            standings.add(new Standing(path, seen, seen + tally.possiblyMissed()));
        });
        standings.sort(Comparator.comparingLong(Standing::seen).reversed().thenComparing(Standing::path));
        return standings;
    }

    private record Tally(LongAdder seen, long possiblyMissed) {}

    private record Standing(String path, long seen, long possible) {}
}
