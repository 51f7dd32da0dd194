package io.github.agentmarkdown.detect;

import java.util.Objects;

/**
 * An agent found in a request.
 *
 * @param layer the evidence that it was found by
 * @param agent who it says it is; the heuristic's agent is named {@code unknown}
 */
public record Detection(DetectionLayer layer, Agent agent) {

    /** Creates a detection, as an application's own detector does. */
    public Detection {
        Objects.requireNonNull(layer, "layer");
        Objects.requireNonNull(agent, "agent");
    }
}
