package io.github.agentmarkdown.spring.serve.internal;

import io.github.agentmarkdown.convert.MarkdownConverter;
import io.github.agentmarkdown.spring.web.AgentRequestEvent;
import org.jspecify.annotations.Nullable;

/**
 * All that is known of how a request was answered. It is published beside its event. That of a request which is not
 * counted is left in the request attribute that has this class's full name.
 *
 * @param event the request's event
 * @param cause why the outcome is {@code unchanged}, or {@code null} if it is another
 * @param converter the converter as it was adjusted for the page, or {@code null} if none was needed
 */
public record ExchangeReport(
        AgentRequestEvent event,

        @Nullable UnchangedCause cause,
        @Nullable MarkdownConverter converter) {}
