package io.github.agentmarkdown.spring.web;

import java.io.IOException;
import java.util.Optional;

/**
 * Supplies the Markdown that a page was written in, to be served in place of a conversion.
 *
 * <pre>{@code
 * MarkdownSource posts = request -> repository.findByPath(request.path()).map(Post::markdown);
 * }</pre>
 *
 * Beans of this type are asked in their order, and only after the page's own handler has answered the request with
 * status 200. The page's metadata is merged into the source's frontmatter.
 */
@FunctionalInterface
public interface MarkdownSource {

    /** Returns the page's Markdown, or nothing to leave the page to the next source and then to the converter. */
    Optional<String> find(PageRequest request) throws IOException;
}
