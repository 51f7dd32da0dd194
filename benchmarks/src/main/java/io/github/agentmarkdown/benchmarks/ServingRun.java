package io.github.agentmarkdown.benchmarks;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** Requests per second for one page of the sample app, rendered from its template and read from a file. */
final class ServingRun {

    private static final int WARM_UP_ROUNDS = 3;
    private static final int ROUNDS = 11;

    private ServingRun() {}

    static void run(SampleApp sample) throws IOException, InterruptedException {
        try (Server bare = sample.startWithoutStarter();
                Server starter = sample.startWithStarter()) {
            List<Comparison> pages =
                    List.of(new Comparison("/ferns", bare, starter), new Comparison("/ferns.html", bare, starter));
            for (int round = 0; round < WARM_UP_ROUNDS; round++) {
                for (Comparison page : pages) {
                    page.warmUp();
                }
            }
            for (int round = 0; round < ROUNDS; round++) {
                for (Comparison page : pages) {
                    page.measureRound();
                }
            }
            Table.start(
                    "Requests per second, " + bare.get("/ferns", Client.BROWSER).length / 1000 + " kB of HTML",
                    "Page",
                    "Without the starter",
                    "Browser",
                    "Agent",
                    "Browser against without",
                    "Agent against browser");
            pages.forEach(Comparison::print);
        }
    }

    private record Load(Server server, Client client, Series rates) {

        Load(Server server, Client client) {
            this(server, client, new Series());
        }
    }

    private static final class Comparison {

        private final String path;
        private final Load without;
        private final Load browser;
        private final Load agent;
        private final List<Load> order;

        Comparison(String path, Server bare, Server starter) {
            this.path = path;
            this.without = new Load(bare, Client.BROWSER);
            this.browser = new Load(starter, Client.BROWSER);
            this.agent = new Load(starter, Client.AGENT);
            this.order = new ArrayList<>(List.of(without, browser, agent));
        }

        // Each of the two JVMs gets the same time to compile.
        void warmUp() throws IOException, InterruptedException {
            for (Load load : order) {
                load.server().load(path, load.client(), load.equals(without) ? 8 : 4);
            }
        }

        void measureRound() throws IOException, InterruptedException {
            for (Load load : order) {
                load.rates().add(load.server().load(path, load.client(), 1));
            }
            Collections.reverse(order);
        }

        void print() {
            Table.row(
                    path,
                    without.rates().format(0),
                    browser.rates().format(0),
                    agent.rates().format(0),
                    browser.rates().over(without.rates()).format(2),
                    agent.rates().over(browser.rates()).format(2));
        }
    }
}
