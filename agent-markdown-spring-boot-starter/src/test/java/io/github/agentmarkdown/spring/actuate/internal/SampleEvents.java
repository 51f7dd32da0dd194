package io.github.agentmarkdown.spring.actuate.internal;

import io.github.agentmarkdown.detect.Agent;
import io.github.agentmarkdown.detect.Detection;
import io.github.agentmarkdown.detect.DetectionLayer;
import io.github.agentmarkdown.detect.Purpose;
import io.github.agentmarkdown.negotiate.Decision.Reason;
import io.github.agentmarkdown.spring.serve.internal.ExchangeReport;
import io.github.agentmarkdown.spring.serve.internal.UnchangedCause;
import io.github.agentmarkdown.spring.web.AgentRequestEvent;
import io.github.agentmarkdown.spring.web.Outcome;
import java.time.Duration;
import java.time.Instant;
import java.util.List;

/** Events as the filter publishes them. */
public final class SampleEvents {

    static final Instant NOW = Instant.parse("2026-04-25T10:30:20Z");

    private SampleEvents() {}

    /** A page of 1,000 tokens, converted to 100 in 5 ms. */
    public static AgentRequestEvent converted(String agent, String path) {
        return converted(agent, path, NOW);
    }

    static AgentRequestEvent converted(String name, String path, Instant time) {
        Agent agent = new Agent(name, "Operator", Purpose.TRAINING, List.of(), List.of(), false);
        Detection detection = new Detection(DetectionLayer.UA_MATCH, agent);
        return new AgentRequestEvent(
                time, path, 200, detection, Reason.KNOWN_AGENT, Outcome.CONVERTED, 100, 1000, Duration.ofMillis(5));
    }

    static ExchangeReport unchanged(String path, UnchangedCause cause) {
        return new ExchangeReport(asked(path, 200, Outcome.UNCHANGED, 0), cause, null);
    }

    /** A request from a client that only asked for Markdown, answered without a conversion. */
    static AgentRequestEvent asked(String path, int status, Outcome outcome, int tokens) {
        return new AgentRequestEvent(NOW, path, status, null, Reason.MARKDOWN_REQUESTED, outcome, tokens, 0, null);
    }
}
