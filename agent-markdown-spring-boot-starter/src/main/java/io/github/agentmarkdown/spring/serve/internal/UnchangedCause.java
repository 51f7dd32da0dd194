package io.github.agentmarkdown.spring.serve.internal;

/** Why a request was answered as it would have been without the starter. */
public enum UnchangedCause {

    /** The client is not one that gets Markdown. The decision's reason says why. */
    CLIENT,

    /** The answer was data or a file, or its handler opted out. */
    NOT_A_PAGE,

    /** The application answered with a 3xx status. */
    REDIRECT,

    /** The application refused or failed, and had no HTML page to say so. */
    ERROR,

    /** The application compressed the page itself, or sent a part of it. */
    ENCODED,

    /** The application sent the page as a stream. */
    STREAMED,

    /** The page has no text, as a shell that scripts fill has none. */
    NO_CONTENT,

    /** The client's {@code If-Match} or {@code If-Unmodified-Since} did not hold. */
    PRECONDITION;

    private final String id = EnumIds.of(this);

    /** Returns the name that meters and the endpoint use, such as {@code not-a-page}. */
    public String id() {
        return id;
    }
}
