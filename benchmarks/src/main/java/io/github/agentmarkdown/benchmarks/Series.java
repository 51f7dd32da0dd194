package io.github.agentmarkdown.benchmarks;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;

/** One figure, measured once in each round. */
final class Series {

    private final List<Double> values = new ArrayList<>();

    void add(double value) {
        values.add(value);
    }

    /** Divides round by round, so that a slow spell of the machine falls on both sides of a ratio. */
    Series over(Series other) {
        Series ratios = new Series();
        for (int round = 0; round < Math.min(values.size(), other.values.size()); round++) {
            ratios.add(values.get(round) / other.values.get(round));
        }
        return ratios;
    }

    /** Returns the median, and in brackets the range of the middle half of the rounds. */
    String format(int decimals) {
        List<Double> sorted = new ArrayList<>(values);
        Collections.sort(sorted);
        int last = sorted.size() - 1;
        double median = (sorted.get(last / 2) + sorted.get((last + 1) / 2)) / 2;
        String number = "%,." + decimals + "f";
        return String.format(
                Locale.ROOT,
                last == 0 ? number : number + " (" + number + "-" + number + ")",
                median,
                sorted.get(last / 4),
                sorted.get(last - last / 4));
    }
}
