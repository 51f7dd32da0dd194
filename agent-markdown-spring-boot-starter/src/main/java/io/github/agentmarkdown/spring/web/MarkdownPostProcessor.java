package io.github.agentmarkdown.spring.web;

/**
 * Changes a page's Markdown just before it is sent.
 *
 * <pre>{@code
 * MarkdownPostProcessor licence = (markdown, request) -> markdown + "\nLicensed under CC BY 4.0.\n";
 * }</pre>
 *
 * Beans of this type run in their order, on every request and after the conversion cache. The ETag and the token count
 * describe their result.
 */
@FunctionalInterface
public interface MarkdownPostProcessor {

    /** Returns the document to send, given the whole document with its frontmatter. */
    String process(String markdown, PageRequest request);
}
