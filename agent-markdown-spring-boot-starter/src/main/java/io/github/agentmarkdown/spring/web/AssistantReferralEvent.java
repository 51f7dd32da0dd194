package io.github.agentmarkdown.spring.web;

import java.time.Instant;

/**
 * Published when a visitor opens a page by following a link in an AI assistant, as the {@code Referer} header tells.
 *
 * @param time when the page was served
 * @param assistant the assistant's name in the catalog
 * @param path the page's path within the application, percent-encoded, without its query or path parameters
 */
public record AssistantReferralEvent(Instant time, String assistant, String path) {}
