package io.github.agentmarkdown.benchmarks;

import java.nio.file.Path;
import java.util.Locale;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.ChainedOptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;

/** What detection and the filter cost a single request, each case in a JVM of its own. */
final class RequestRun {

    private RequestRun() {}

    static void run(Path page) throws RunnerException {
        Table.start("One request", "Case", "Microseconds", "Bytes allocated");
        measure(
                "Decision",
                "client",
                Jmh.options(DetectionBenchmark.class, "decide").warmupIterations(3));
        measure(
                "Filter and Spring MVC",
                "scenario",
                Jmh.options(FilterBenchmark.class, "request")
                        .param("page", page.toString())
                        .warmupIterations(16));
    }

    private static void measure(String name, String parameter, ChainedOptionsBuilder options) throws RunnerException {
        options.mode(Mode.AverageTime)
                .timeUnit(TimeUnit.MICROSECONDS)
                .forks(1)
                .warmupTime(TimeValue.milliseconds(500))
                .measurementIterations(5)
                .measurementTime(TimeValue.milliseconds(300));
        for (RunResult result : new Runner(options.build()).run()) {
            String variant = result.getParams().getParam(parameter);
            Table.row(
                    name + ", " + variant.toLowerCase(Locale.ROOT).replace('_', ' '),
                    Table.number(result.getPrimaryResult().getStatistics().getPercentile(50), 2),
                    Table.number(Jmh.bytesPerOperation(result), 0));
        }
    }
}
