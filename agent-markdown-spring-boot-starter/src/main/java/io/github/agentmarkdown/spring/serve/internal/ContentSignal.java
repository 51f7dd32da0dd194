package io.github.agentmarkdown.spring.serve.internal;

/**
 * What the site's content may be used for.
 *
 * @param value the value of the {@code Content-Signal} header, or an empty string if no key is configured
 */
public record ContentSignal(String value) {

    private static final String HEADER = "Content-Signal";

    /** Adds the header, unless the application has set its own. */
    void addTo(ResponseHeaders headers) {
        if (!value.isEmpty() && headers.first(HEADER) == null) {
            headers.set(HEADER, value);
        }
    }
}
