package io.github.agentmarkdown.cli.internal.audit;

import io.github.agentmarkdown.cli.internal.audit.Check.Group;
import io.github.agentmarkdown.cli.internal.audit.Report.Result;
import io.github.agentmarkdown.cli.internal.audit.Report.Savings;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.OptionalInt;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Writes a report for a script, one check to a line so that two reports can be compared with diff. */
public final class JsonReport {

    private JsonReport() {}

    public static String of(Report report) {
        return "{\n  \"url\": " + quote(report.url().toString())
                + ",\n  \"score\": " + report.score()
                + ",\n  \"groups\": " + lines(Stream.of(Group.values()).map(group -> group(group, report.score(group))))
                + ",\n  \"checks\": " + lines(report.results().stream().map(JsonReport::check))
                + ",\n  \"pages\": " + lines(report.savings().stream().map(JsonReport::page))
                + "\n}";
    }

    private static String group(Group group, OptionalInt score) {
        return "{\"id\": " + quote(group.id()) + ", \"score\": "
                + (score.isPresent() ? String.valueOf(score.getAsInt()) : "null") + "}";
    }

    private static String check(Result result) {
        Check check = result.check();
        List<String> problems = result.findings().problems();
        return "{\"id\": " + quote(check.id())
                + ", \"status\": " + quote(result.status().name().toLowerCase(Locale.ROOT))
                + ", \"weight\": " + check.weight()
                + ", \"title\": " + quote(check.title())
                + ", \"examined\": " + result.findings().examined()
                + ", \"seen\": " + problems.stream().map(JsonReport::quote).collect(Collectors.joining(", ", "[", "]"))
                + ", \"fix\": " + (problems.isEmpty() ? "null" : quote(check.fix()))
                + "}";
    }

    private static String page(Savings page) {
        return "{\"url\": " + quote(page.url().toString()) + ", \"htmlTokens\": " + page.htmlTokens()
                + ", \"markdownTokens\": " + page.markdownTokens() + "}";
    }

    private static String lines(Stream<String> values) {
        return values.collect(Collectors.joining(",\n    ", "[\n    ", "\n  ]"));
    }

    private static String quote(String text) {
        StringBuilder quoted = new StringBuilder("\"");
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (c < ' ' || c > '~') {
                quoted.append("\\u").append(HexFormat.of().toHexDigits(c));
            } else {
                quoted.append(c == '"' || c == '\\' ? "\\" : "").append(c);
            }
        }
        return quoted.append('"').toString();
    }
}
