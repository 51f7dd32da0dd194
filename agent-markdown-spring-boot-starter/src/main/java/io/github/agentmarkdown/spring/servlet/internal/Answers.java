package io.github.agentmarkdown.spring.servlet.internal;

import io.github.agentmarkdown.spring.serve.internal.Answer;
import io.github.agentmarkdown.spring.serve.internal.Captured;
import io.github.agentmarkdown.spring.serve.internal.Expectation;
import io.github.agentmarkdown.spring.serve.internal.PageCall;
import io.github.agentmarkdown.spring.serve.internal.PageReplies;
import io.github.agentmarkdown.spring.serve.internal.PageResponder;
import io.github.agentmarkdown.spring.serve.internal.Reply;
import io.github.agentmarkdown.spring.serve.internal.ResponseHeaders;
import io.github.agentmarkdown.spring.servlet.internal.capture.BodyAllowance;
import io.github.agentmarkdown.spring.servlet.internal.capture.CapturingResponse;
import io.github.agentmarkdown.spring.servlet.internal.route.TwinRedirect;
import io.github.agentmarkdown.spring.servlet.internal.source.SourceFinder;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpStatus;

/** Captures what the application answers to a request for Markdown, and finds the client's answer for it. */
public final class Answers {

    private final BodyAllowance allowance;
    private final Supplier<SourceFinder> sources;
    private final PageResponder responder;
    private final boolean redirectToTwin;
    private final BooleanSupplier hasErrorPage;

    /**
     * Creates the answers of one application.
     *
     * @param redirectToTwin whether negotiation answers with a redirect
     * @param hasErrorPage whether an error that is sent is sure to be dispatched to an error page
     */
    public Answers(
            BodyAllowance allowance,
            Supplier<SourceFinder> sources,
            PageResponder responder,
            boolean redirectToTwin,
            BooleanSupplier hasErrorPage) {
        this.allowance = allowance;
        this.sources = sources;
        this.responder = responder;
        this.redirectToTwin = redirectToTwin;
        this.hasErrorPage = hasErrorPage;
    }

    boolean hasErrorPage() {
        return hasErrorPage.getAsBoolean();
    }

    AnsweredPage pageOf(PageVisit visit, Plan plan) {
        return new AnsweredPage(visit, plan, sources);
    }

    CapturingResponse capture(HttpServletResponse response, Expectation expectation) {
        return new CapturingResponse(response, allowance, expectation);
    }

    /** Returns the redirect from a page to its twin, if negotiation is to answer with one and the page has a twin. */
    @Nullable
    Answer toTwin(ResponseHeaders soFar, AnsweredPage page) {
        String twin = redirectToTwin ? page.twinUrl() : null;
        return twin == null
                ? null
                : Answer.redirected(
                        PageReplies.toTwin(soFar, twin, page.visit().decision().vary()));
    }

    /** Returns the client's answer. The response is the one that a rewrite's route would be included in. */
    Answer answer(Captured captured, Expectation expectation, AnsweredPage page, HttpServletResponse response)
            throws IOException {
        PageCall call = page.call();
        return switch (expectation.conclusionFrom(captured, page.visit().isHead())) {
            case PAGE -> responder.page(captured, call, () -> page.asCaptured(captured, call, response));
            case HEAD_OF_PAGE -> responder.head(captured, call);
            case REDIRECT -> redirect(captured, page);
            case NO_PAGE ->
                responder.missing(expectation.missingStatusOf(captured), captured, call, page.request(call.url()));
            case SOMETHING_ELSE -> responder.somethingElse(captured, call, expectation.causeOf(captured));
        };
    }

    private static Answer redirect(Captured captured, AnsweredPage page) {
        int status = captured.status();
        boolean permanent =
                status == HttpStatus.MOVED_PERMANENTLY.value() || status == HttpStatus.PERMANENT_REDIRECT.value();
        TwinRedirect redirect = TwinRedirect.of(
                page.visit().address(),
                String.valueOf(captured.headers().first(HttpHeaders.LOCATION)),
                permanent || page.admission().wasHandled());
        Reply reply = PageReplies.redirect(status, captured.headers(), redirect.location());
        return redirect.toTwin() ? Answer.redirected(reply) : Answer.redirectedElsewhere(reply);
    }
}
