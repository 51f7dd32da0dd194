package io.github.agentmarkdown.cli.internal.audit;

import io.github.agentmarkdown.cli.internal.audit.Check.Group;
import io.github.agentmarkdown.cli.internal.io.Failure;
import java.net.URI;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The outcome of an audit. */
public final class Report {

    // Safety comes last, so that its browser asks after every agent has had the chance to fill a cache.
    private static final List<Check> CHECKS = Stream.of(
                    ReachChecks.ALL, FindChecks.ALL, MarkdownChecks.ALL, HtmlChecks.ALL, SafetyChecks.ALL)
            .flatMap(List::stream)
            .toList();

    enum Status {
        PASS,
        FAIL,
        SKIP
    }

    record Result(Check check, Findings findings) {

        Status status() {
            if (findings.examined() == 0) {
                return Status.SKIP;
            }
            return findings.problems().isEmpty() ? Status.PASS : Status.FAIL;
        }

        /** Returns the share of the weight that was earned. One unsafe page makes an unsafe site. */
        double credit() {
            if (status() != Status.FAIL) {
                return 1;
            }
            return check.group() == Group.SAFE ? 0 : 1 - findings.problems().size() / (double) findings.examined();
        }
    }

    record Savings(
            URI url, String path, int htmlTokens, @Nullable Integer markdownTokens) {}

    private final URI url;

    private final List<Result> results;

    private final List<Savings> savings;

    private final int requests;

    private Report(URI url, List<Result> results, List<Savings> savings, int requests) {
        this.url = url;
        this.results = results;
        this.savings = savings;
        this.requests = requests;
    }

    /**
     * Audits a site.
     *
     * @param protectedPages pages that need a login, beside those that the audit comes across
     * @throws Failure if the site does not answer, or stops answering
     */
    public static Report of(Prober prober, URI url, int pages, List<URI> protectedPages) throws Failure {
        Survey survey = new Survey(prober, url, pages, protectedPages);
        List<Result> results = CHECKS.stream()
                .map(check -> new Result(check, check.test().apply(survey)))
                .toList();
        List<Savings> savings = survey.pages().stream().map(Page::savings).toList();
        if (prober.hasGivenUp()) {
            throw new Failure(url + " dropped or put off too many requests to be scored; try a longer --delay");
        }
        return new Report(url, results, savings, prober.requests());
    }

    /** Returns the share of the applicable weight that was earned, rounded down so that 100 means no failure. */
    public int score() {
        return score(results).orElse(0);
    }

    OptionalInt score(Group group) {
        return score(results(group));
    }

    URI url() {
        return url;
    }

    List<Result> results() {
        return results;
    }

    List<Result> results(Group group) {
        return results.stream()
                .filter(result -> result.check().group() == group)
                .toList();
    }

    List<Savings> savings() {
        return savings;
    }

    int requests() {
        return requests;
    }

    private static OptionalInt score(List<Result> results) {
        double earned = 0;
        int possible = 0;
        for (Result result : results) {
            if (result.status() != Status.SKIP) {
                earned += result.credit() * result.check().weight();
                possible += result.check().weight();
            }
        }
        return possible == 0 ? OptionalInt.empty() : OptionalInt.of((int) (100 * earned / possible));
    }
}
