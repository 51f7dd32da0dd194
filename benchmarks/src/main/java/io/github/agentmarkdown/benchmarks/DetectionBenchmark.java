package io.github.agentmarkdown.benchmarks;

import io.github.agentmarkdown.detect.RequestHeaders;
import io.github.agentmarkdown.negotiate.Decision;
import io.github.agentmarkdown.negotiate.Negotiator;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** From a request's headers to the decision: detection, and the reading of {@code Accept}. */
@State(Scope.Benchmark)
public class DetectionBenchmark {

    @Param
    public Client client = Client.BROWSER;

    private final Negotiator negotiator = Negotiator.defaults();
    private RequestHeaders headers = name -> null;

    @Setup
    public void readHeaders() {
        headers = RequestHeaders.of(client.headers);
    }

    @Benchmark
    public Decision decide() {
        return negotiator.decide(headers);
    }
}
