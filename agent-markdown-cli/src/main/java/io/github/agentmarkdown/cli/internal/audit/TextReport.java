package io.github.agentmarkdown.cli.internal.audit;

import io.github.agentmarkdown.cli.internal.audit.Check.Group;
import io.github.agentmarkdown.cli.internal.audit.Report.Result;
import io.github.agentmarkdown.cli.internal.audit.Report.Savings;
import io.github.agentmarkdown.cli.internal.audit.Report.Status;
import io.github.agentmarkdown.cli.internal.io.Terminal;
import java.io.PrintWriter;
import java.util.List;
import java.util.Locale;
import java.util.OptionalInt;

/** Writes a report for a person, 80 columns wide, with the score last where the eye lands. */
public final class TextReport {

    private static final int WIDTH = 80;

    private static final int PROBLEMS_SHOWN = 3;

    private static final int PATH_WIDTH = 48;

    private static final String INDENT = "         ";

    private enum Style {
        BOLD(1),
        DIM(2),
        RED(31),
        GREEN(32),
        YELLOW(33);

        private final int code;

        Style(int code) {
            this.code = code;
        }
    }

    private final PrintWriter out;

    private final boolean colored;

    public TextReport(Terminal terminal) {
        this.out = terminal.out();
        this.colored = terminal.colored();
    }

    public void print(Report report) {
        out.println(paint("Audit of " + report.url(), Style.BOLD));
        out.println(paint(
                count(report.savings().size(), "page") + " sampled, " + count(report.requests(), "request"),
                Style.DIM));
        for (Group group : Group.values()) {
            out.println();
            heading(group.question(), report.score(group));
            report.results(group).forEach(this::print);
        }
        out.println();
        out.println(paint(row("Tokens (estimated)", "HTML", "Markdown", "Saved"), Style.BOLD));
        report.savings().forEach(this::print);
        out.println();
        heading("Score", OptionalInt.of(report.score()));
        out.println("  " + tally(report, Status.PASS) + " passed, " + tally(report, Status.FAIL) + " failed, "
                + tally(report, Status.SKIP) + " with nothing to check");
    }

    private void heading(String title, OptionalInt score) {
        int value = score.orElse(0);
        String text = score.isPresent() ? value + " / 100" : "";
        Style style = value >= 90 ? Style.GREEN : (value >= 60 ? Style.YELLOW : Style.RED);
        out.println(paint(title, Style.BOLD) + (text.isEmpty() ? "" : gap(title, text) + paint(text, style)));
    }

    private void print(Result result) {
        Check check = result.check();
        String mark = switch (result.status()) {
            case PASS -> paint("✓", Style.GREEN) + " " + check.title();
            case FAIL -> paint("✗ " + check.title(), Style.RED);
            case SKIP -> paint("- " + check.title(), Style.DIM);
        };
        out.println("  " + mark + gap("  - " + check.title(), check.id()) + paint(check.id(), Style.DIM));
        if (result.status() == Status.FAIL) {
            List<String> problems = result.findings().problems();
            for (int i = 0; i < Math.min(problems.size(), PROBLEMS_SHOWN); i++) {
                wrap(i == 0 ? "Seen" : "", problems.get(i));
            }
            if (problems.size() > PROBLEMS_SHOWN) {
                wrap("", "and " + (problems.size() - PROBLEMS_SHOWN) + " more");
            }
            wrap("Fix", check.fix());
        }
    }

    private void print(Savings page) {
        String path = page.path();
        String shown = "  " + (path.length() > PATH_WIDTH ? path.substring(0, PATH_WIDTH - 1) + "…" : path);
        Integer markdown = page.markdownTokens();
        out.println(
                markdown == null
                        ? row(shown, number(page.htmlTokens()), "none", "-")
                        : row(
                                shown,
                                number(page.htmlTokens()),
                                number(markdown),
                                100 - 100L * markdown / Math.max(1, page.htmlTokens()) + "%"));
    }

    private void wrap(String label, String text) {
        StringBuilder line =
                new StringBuilder("    " + paint(label, Style.BOLD) + INDENT.substring(4 + label.length()));
        int width = INDENT.length();
        for (String word : Terminal.printable(text).split(" ", -1)) {
            if (width > INDENT.length() + 1 && width + 1 + word.length() > WIDTH) {
                out.println(line);
                line = new StringBuilder(INDENT);
                width = INDENT.length();
            }
            line.append(' ').append(word);
            width += 1 + word.length();
        }
        out.println(line);
    }

    private String paint(String text, Style style) {
        return colored ? "\033[" + style.code + "m" + text + "\033[0m" : text;
    }

    private static String gap(String left, String right) {
        return " ".repeat(Math.max(1, WIDTH - left.length() - right.length()));
    }

    private static String row(String path, String html, String markdown, String saved) {
        return String.format("%-51s%10s%11s%8s", path, html, markdown, saved);
    }

    private static String number(int value) {
        return String.format(Locale.ROOT, "%,d", value);
    }

    private static String count(int number, String noun) {
        return number + " " + noun + (number == 1 ? "" : "s");
    }

    private static long tally(Report report, Status status) {
        return report.results().stream()
                .filter(result -> result.status() == status)
                .count();
    }
}
