package io.github.agentmarkdown.spring.web;

/**
 * Writes the Markdown for a page that is missing. A bean of this type replaces the default, which points to the site
 * index.
 *
 * <pre>{@code
 * NotFoundBody body = (request, status) -> "# Not found\n\nTry the [catalog](https://shop.example/catalog.md).\n";
 * }</pre>
 */
@FunctionalInterface
public interface NotFoundBody {

    /** Returns the body, given the status that the application answered with: 404 or 410. */
    String markdown(PageRequest request, int status);
}
