package io.github.agentmarkdown.spring.actuate.internal;

/**
 * A part of the starter that shows its state in the {@code agentmarkdown} endpoint. Declare one as a bean. It names no
 * Actuator type, so it loads where Actuator is absent.
 */
public interface EndpointSection {

    /** Returns the section's key in the endpoint's response, which is also its path below the endpoint. */
    String name();

    /** Returns the current state as public records, maps and lists, without blocking. */
    Object describe();

    /** Discards the state, or starts to rebuild it. */
    void reset();
}
