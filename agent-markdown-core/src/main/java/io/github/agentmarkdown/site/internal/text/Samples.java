package io.github.agentmarkdown.site.internal.text;

import java.util.List;
import java.util.stream.IntStream;

/** Takes a few items that stand for a whole list. */
public final class Samples {

    private Samples() {}

    /** Returns up to {@code most} items, at even steps from the first. */
    public static <T> List<T> evenly(List<T> all, int most) {
        int count = Math.min(most, all.size());
        return IntStream.range(0, count)
                .mapToObj(i -> all.get((int) ((long) i * all.size() / count)))
                .toList();
    }
}
