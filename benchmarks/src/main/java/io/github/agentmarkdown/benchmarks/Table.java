package io.github.agentmarkdown.benchmarks;

import java.util.Locale;

/** Prints a Markdown table, a row at a time. */
final class Table {

    private Table() {}

    static void start(String title, String... columns) {
        System.out.printf("%n## %s%n%n", title);
        row(columns);
        System.out.println("|---".repeat(columns.length) + "|");
    }

    static void row(String... cells) {
        System.out.println("| " + String.join(" | ", cells) + " |");
    }

    static String number(double value, int decimals) {
        return String.format(Locale.ROOT, "%,." + decimals + "f", value);
    }
}
