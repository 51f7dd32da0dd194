package io.github.agentmarkdown.spring.web;

import java.util.Locale;

/** How an agent's request was answered. */
public enum Outcome {

    /** With Markdown converted from the page's HTML. */
    CONVERTED,

    /** With Markdown from a {@link MarkdownSource} or a companion file. */
    SOURCE,

    /** With Markdown from the route that a rewrite names. */
    REWRITE,

    /** With Markdown from the application's own {@code produces = "text/markdown"} handler for the page. */
    HANDLER,

    /** With 304, because the client has the current Markdown. */
    NOT_MODIFIED,

    /** With the Markdown body for a missing page. */
    NOT_FOUND,

    /** With a redirect to a twin. */
    REDIRECTED,

    /** As it would have been without the starter. */
    UNCHANGED,

    /** With the HTML, because it is past the size limit or too large for the heap. */
    TOO_LARGE,

    /** With the HTML, because too many pages were being converted or waiting to be. */
    BUSY,

    /** With the HTML, because of an exception, which is logged. */
    FAILED;

    private final String id = name().toLowerCase(Locale.ROOT).replace('_', '-');

    /** Returns the name that meters and the endpoint use, such as {@code not-found}. */
    public String id() {
        return id;
    }
}
