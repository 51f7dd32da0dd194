package io.github.agentmarkdown.spring.web.internal;

/**
 * What the site's content may be used for.
 *
 * @param value the value of the {@code Content-Signal} header, or an empty string if no key is configured
 */
public record ContentSignal(String value) {}
