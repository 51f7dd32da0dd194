package io.github.agentmarkdown.benchmarks;

import java.io.IOException;

/** How long the sample app takes to start, with the starter and without it by turns. */
final class StartUpRun {

    private static final int ROUNDS = 11;

    private StartUpRun() {}

    static void run(SampleApp sample) throws IOException {
        Series without = new Series();
        Series with = new Series();
        for (int round = 0; round < ROUNDS; round++) {
            try (Server server = sample.startWithoutStarter()) {
                without.add((double) server.startUp().toMillis());
            }
            try (Server server = sample.startWithStarter()) {
                with.add((double) server.startUp().toMillis());
            }
        }
        Table.start("Start-up in milliseconds", "Without the starter", "With it", "Ratio");
        Table.row(without.format(0), with.format(0), with.over(without).format(3));
    }
}
