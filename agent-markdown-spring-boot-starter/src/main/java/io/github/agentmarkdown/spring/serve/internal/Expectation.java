package io.github.agentmarkdown.spring.serve.internal;

import io.github.agentmarkdown.spring.serve.internal.Route.Kind;
import java.io.IOException;
import java.util.List;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpStatus;

/**
 * What a request for Markdown expects of the application's answer, and so what is to be done with that answer.
 *
 * @param target what the client asked for
 * @param kind what the handler answers with. An error page counts as a page, whichever handler renders it
 * @param missingStatus the 404 or 410 that stands until the error page's handler is reached, or else 0
 * @param errorPageFollows whether an error that is sent will come back as the application's error page
 * @param vary the request headers by which the client was chosen to get Markdown
 */
public record Expectation(Target target, Kind kind, int missingStatus, boolean errorPageFollows, List<String> vary) {

    /** Returns the expectation of another kind of handler. */
    public Expectation of(Kind handler) {
        return new Expectation(target, handler, 0, errorPageFollows, vary);
    }

    /** Returns the expectation of the error page for a status. A 404 or 410 stands even if a filter refuses that page. */
    public Expectation ofErrorPage(int status) {
        return new Expectation(target, Kind.PAGE, isMissing(status) ? status : 0, false, vary);
    }

    /** Tells whether the answer is sure to be a page, so that it should be asked for whole. */
    public boolean isPage() {
        return target == Target.TWIN || kind == Kind.PAGE || kind == Kind.MARKDOWN;
    }

    /** Tells whether the error page for a status is to become Markdown. */
    public boolean coversErrorPage(int status) {
        return isPage() || (isMissing(status) && kind == Kind.UNKNOWN);
    }

    /** Returns what to do with a body that is about to begin. */
    public Verdict verdictOn(int answered, ResponseHeaders headers) {
        int status = statusOf(answered);
        if (isMissing(status)) {
            // An API's 404 is data, like its other answers.
            boolean data = kind == Kind.OTHER || (kind == Kind.POSSIBLE_PAGE && !isDocument(headers));
            return target == Target.PAGE && data ? Verdict.PASS : Verdict.DROP;
        }
        if (target == Target.TWIN_OF_NOTHING) {
            return Verdict.PASS;
        }
        if (isRedirect(status)) {
            return target == Target.TWIN && headers.first(HttpHeaders.LOCATION) != null ? Verdict.DROP : Verdict.PASS;
        }
        if (isDocument(headers)) {
            return isWhole(status, headers) ? Verdict.HOLD : Verdict.PASS;
        }
        return target == Target.TWIN && status / 100 == 2 ? Verdict.DROP : Verdict.PASS;
    }

    /**
     * Tells whether an error or a redirect is to be kept from the container. At a page's own URL the error page comes
     * first, since it may find the page after all.
     */
    public boolean withholds(int status, ResponseHeaders headers) {
        return verdictOn(status, headers) == Verdict.DROP && !(target == Target.PAGE && errorPageFollows);
    }

    /** Returns what a finished answer has turned out to be. */
    public Conclusion conclusionFrom(Captured answer, boolean head) throws IOException {
        if (answer.fate() != Captured.Fate.WITHHELD) {
            return Conclusion.SOMETHING_ELSE;
        }
        if (head && isHeadOfPage(answer)) {
            return Conclusion.HEAD_OF_PAGE;
        }
        return switch (verdictOn(answer.status(), answer.headers())) {
            case DROP -> isRedirect(statusOf(answer.status())) ? Conclusion.REDIRECT : Conclusion.NO_PAGE;
            case PASS -> Conclusion.SOMETHING_ELSE;
            case HOLD -> {
                if (kind == Kind.POSSIBLE_PAGE
                        && !HtmlStart.matches(answer.body().head())) {
                    yield of(Kind.OTHER).conclusionFrom(answer, false);
                }
                yield answer.body().size() > 0 ? Conclusion.PAGE : Conclusion.SOMETHING_ELSE;
            }
        };
    }

    /** Returns the status of the answer for a page that is not there. */
    public int missingStatusOf(Captured answer) {
        int status = statusOf(answer.status());
        return isMissing(status) ? status : HttpStatus.NOT_FOUND.value();
    }

    /** Returns why an answer is left as it is. */
    public UnchangedCause causeOf(Captured answer) {
        if (answer.status() >= HttpStatus.BAD_REQUEST.value()) {
            return UnchangedCause.ERROR;
        }
        if (!isDocument(answer.headers()) || isRedirect(answer.status())) {
            return answer.headers().first(HttpHeaders.LOCATION) != null
                    ? UnchangedCause.REDIRECT
                    : UnchangedCause.NOT_A_PAGE;
        }
        if (!isWhole(answer.status(), answer.headers())) {
            return UnchangedCause.ENCODED;
        }
        if (answer.fate() == Captured.Fate.STREAMED) {
            return UnchangedCause.STREAMED;
        }
        return answer.body().size() > 0 ? UnchangedCause.NOT_A_PAGE : UnchangedCause.NO_CONTENT;
    }

    private int statusOf(int answered) {
        return missingStatus != 0 ? missingStatus : answered;
    }

    private boolean isHeadOfPage(Captured answer) {
        boolean labelled = answer.contentType() != null;
        return statusOf(answer.status()) == HttpStatus.OK.value()
                && answer.body().size() == 0
                && (labelled ? isDocument(answer.headers()) : kind == Kind.PAGE || kind == Kind.MARKDOWN);
    }

    private boolean isDocument(ResponseHeaders headers) {
        if (kind == Kind.OTHER || ContentTypes.isAttachment(headers.first(HttpHeaders.CONTENT_DISPOSITION))) {
            return false;
        }
        String type = headers.first(HttpHeaders.CONTENT_TYPE);
        // A handler may name the type after it has begun to write, and a twin has nothing to lose by waiting for that.
        if (type == null) {
            return target == Target.TWIN && kind == Kind.POSSIBLE_PAGE;
        }
        return ContentTypes.isHtml(type) || (kind == Kind.MARKDOWN && ContentTypes.isMarkdown(type));
    }

    private static boolean isWhole(int status, ResponseHeaders headers) {
        String encoding = headers.first(HttpHeaders.CONTENT_ENCODING);
        return status != HttpStatus.PARTIAL_CONTENT.value()
                && (encoding == null || encoding.equalsIgnoreCase("identity"));
    }

    private static boolean isMissing(int status) {
        return status == HttpStatus.NOT_FOUND.value() || status == HttpStatus.GONE.value();
    }

    private static boolean isRedirect(int status) {
        return status / 100 == 3;
    }

    /** What a client asked for. */
    public enum Target {

        /** A page at its own URL. */
        PAGE,

        /** The twin of a page. */
        TWIN,

        /** A {@code .md} URL that stands for no page. Its request goes on as it is, most likely to a 404. */
        TWIN_OF_NOTHING
    }

    /** What to do with a body. */
    public enum Verdict {

        /** Keep it, to make Markdown of it. */
        HOLD,

        /** Throw it away, since the client gets another answer. */
        DROP,

        /** Send it as it is written. */
        PASS
    }

    /** What an answer has turned out to be. */
    public enum Conclusion {

        /** A page, as HTML or as the application's own Markdown. */
        PAGE,

        /** The answer to a HEAD for a page, without the body that Markdown would be made of. */
        HEAD_OF_PAGE,

        /** A redirect in answer to a twin. */
        REDIRECT,

        /** A missing page, or anything but a page in answer to a twin. */
        NO_PAGE,

        /** Something that the client gets as it is. */
        SOMETHING_ELSE
    }
}
