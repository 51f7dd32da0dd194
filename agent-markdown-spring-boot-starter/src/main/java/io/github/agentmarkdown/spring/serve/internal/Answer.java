package io.github.agentmarkdown.spring.serve.internal;

import io.github.agentmarkdown.spring.serve.internal.MarkdownProducer.Product;
import io.github.agentmarkdown.spring.web.Outcome;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;

/**
 * What a client gets, and how that is counted.
 *
 * @param delivery how it is sent
 * @param reply its status and headers, and its body if that is not the application's
 * @param outcome how it is counted
 * @param cause why the outcome is {@code unchanged}, or {@code null} if it is another
 * @param product the Markdown that was made for it, if any
 */
public record Answer(
        Delivery delivery,
        Reply reply,
        Outcome outcome,
        @Nullable UnchangedCause cause,
        @Nullable Product product) {

    /** Returns the answer that leaves the application's as it is. */
    static Answer untouched(Captured captured, Outcome outcome, @Nullable UnchangedCause cause) {
        return new Answer(
                Delivery.UNTOUCHED, new Reply(captured.status(), captured.headers(), null), outcome, cause, null);
    }

    /** Returns the answer that is a redirect to a twin. */
    public static Answer redirected(Reply reply) {
        return new Answer(Delivery.REPLY, reply, Outcome.REDIRECTED, null, null);
    }

    /** Returns the answer that is a redirect to where the application sent it. */
    public static Answer redirectedElsewhere(Reply reply) {
        return new Answer(Delivery.REPLY, reply, Outcome.UNCHANGED, UnchangedCause.REDIRECT, null);
    }

    /** Returns the answer that is a reply with Markdown, or the 304 or 412 that has been made of one. */
    static Answer of(Reply reply, Outcome origin, @Nullable Product product) {
        if (reply.body() == null && reply.status() == HttpStatus.PRECONDITION_FAILED.value()) {
            return new Answer(Delivery.REPLY, reply, Outcome.UNCHANGED, UnchangedCause.PRECONDITION, product);
        }
        boolean current = reply.status() == HttpStatus.NOT_MODIFIED.value();
        return new Answer(Delivery.REPLY, reply, current ? Outcome.NOT_MODIFIED : origin, null, product);
    }

    /** How an answer is sent. */
    public enum Delivery {

        /** The application's answer goes out as it is. */
        UNTOUCHED,

        /** The application's body goes out under the reply's headers. */
        HTML,

        /** The reply goes out in place of the application's answer. */
        REPLY,

        /** The container sends its error page for the reply's status. */
        ERROR_PAGE
    }
}
