package io.github.agentmarkdown.detect;

import java.util.EnumSet;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;

/**
 * Tells whether a request comes from an AI agent.
 *
 * <pre>{@code
 * AgentDetector detector = AgentDetector.builder().build();
 * boolean agent = detector.detect(RequestHeaders.of(Map.of("User-Agent", "ClaudeBot/1.0"))).isPresent();
 * }</pre>
 *
 * A client writes its own headers, so a detection is a claim: never grant access by it. An implementation is called for
 * every page request, browsers' included, from many threads at once.
 */
@FunctionalInterface
public interface AgentDetector {

    /** Returns the agent that sent these headers, or nothing for any other client. */
    Optional<Detection> detect(RequestHeaders headers);

    /** Starts a detector with the default catalog and all three layers. */
    static Builder builder() {
        return new Builder();
    }

    /** Configures the built-in detector, which is immutable and thread-safe. */
    final class Builder {

        private final Set<DetectionLayer> layers = EnumSet.allOf(DetectionLayer.class);

        private AgentCatalog catalog = AgentCatalog.defaults();

        private Builder() {}

        /** Sets the agents to find and the bots to leave alone. */
        public Builder catalog(AgentCatalog catalog) {
            this.catalog = Objects.requireNonNull(catalog, "catalog");
            return this;
        }

        /** Switches one layer on or off. */
        public Builder layer(DetectionLayer layer, boolean enabled) {
            Objects.requireNonNull(layer, "layer");
            if (enabled) {
                layers.add(layer);
            } else {
                layers.remove(layer);
            }
            return this;
        }

        /** Returns the detector. */
        public AgentDetector build() {
            return new LayeredDetector(catalog, layers);
        }
    }
}
