package io.github.agentmarkdown.spring.servlet.internal;

import io.github.agentmarkdown.spring.serve.internal.Answer;
import io.github.agentmarkdown.spring.serve.internal.Captured;
import io.github.agentmarkdown.spring.serve.internal.Expectation;
import io.github.agentmarkdown.spring.serve.internal.Expectation.Target;
import io.github.agentmarkdown.spring.serve.internal.Reply;
import io.github.agentmarkdown.spring.serve.internal.Route;
import io.github.agentmarkdown.spring.serve.internal.Route.Kind;
import io.github.agentmarkdown.spring.serve.internal.UnchangedCause;
import io.github.agentmarkdown.spring.servlet.internal.capture.AnswerWriter;
import io.github.agentmarkdown.spring.servlet.internal.capture.CapturingResponse;
import io.github.agentmarkdown.spring.servlet.internal.capture.ForwardEnd;
import io.github.agentmarkdown.spring.servlet.internal.capture.ShieldedResponse;
import io.github.agentmarkdown.spring.servlet.internal.route.PresentedRequest;
import io.github.agentmarkdown.spring.servlet.internal.route.RouteLookup;
import io.github.agentmarkdown.spring.web.Outcome;
import jakarta.servlet.DispatcherType;
import jakarta.servlet.FilterChain;
import jakarta.servlet.RequestDispatcher;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import org.jspecify.annotations.Nullable;
import org.springframework.http.MediaType;

/** A request that should get Markdown: it is put to the application as a request for the page, which is captured. */
final class MarkdownExchange extends Exchange {

    private final Plan plan;
    private final Answers answers;
    private final AnsweredPage page;
    private volatile Expectation expectation;
    private @Nullable CapturingResponse capture;
    private @Nullable ShieldedResponse shield;

    MarkdownExchange(PageVisit visit, Plan plan, Answers answers, RouteLookup routes, Events events) {
        super(visit, plan.route(), routes, events);
        this.plan = plan;
        this.answers = answers;
        this.page = answers.pageOf(visit, plan);
        this.expectation = new Expectation(
                plan.target(),
                plan.route().kind(),
                0,
                answers.hasErrorPage(),
                visit.decision().vary());
    }

    @Override
    HttpServletRequest present(HttpServletRequest request) {
        if (request.getDispatcherType() == DispatcherType.REQUEST) {
            return PresentedRequest.accepting(plan.accept(), visit.request());
        }
        // The container dispatches an error without the wrappers that the request had.
        return opensErrorPage(request) ? PresentedRequest.accepting(plan.acceptForErrors(), request) : request;
    }

    @Override
    HttpServletResponse shield(HttpServletRequest request, HttpServletResponse response) {
        if (plan.target() != Target.TWIN || request.getDispatcherType() != DispatcherType.REQUEST) {
            return response;
        }
        shield = new ShieldedResponse(response);
        return shield;
    }

    @Override
    void seenAs(HttpServletRequest request) {
        super.seenAs(request);
        page.seenAs(request);
    }

    @Override
    void dispatch(HttpServletRequest request, HttpServletResponse response, FilterChain chain)
            throws IOException, ServletException {
        if (request.getDispatcherType() == DispatcherType.REQUEST) {
            capture(request, response, chain);
        } else if (opensErrorPage(request)) {
            errorPage(request, response, chain);
        } else if (phase == Phase.AWAITING_ERROR_PAGE) {
            try {
                chain.doFilter(request, response);
            } finally {
                end(response.getStatus(), Outcome.UNCHANGED, UnchangedCause.ERROR, null);
            }
        } else if (request.getDispatcherType() == DispatcherType.FORWARD) {
            page.admission().forwarded(route(), routes.isDispatched(request) ? request.getRequestURI() : null);
            forward(request, response, chain);
        } else {
            run(request, response, chain);
        }
    }

    @Override
    boolean enter(Route reached, HttpServletRequest request, HttpServletResponse response) throws IOException {
        if (phase == Phase.IN_ERROR_PAGE) {
            // From here on the error page decides: it may find the page after all, or redirect.
            expect(expectation.of(Kind.PAGE));
            return true;
        }
        if (plan.target() == Target.TWIN_OF_NOTHING || capture == null || !isOpen()) {
            return true;
        }
        boolean first = request.getDispatcherType() == DispatcherType.REQUEST;
        // A page's separate HEAD handler returns no view, so the GET handler's route decides.
        boolean headOfPage =
                first && visit.isHead() && reached.kind() == Kind.POSSIBLE_PAGE && route().kind() == Kind.PAGE;
        super.enter(headOfPage ? reached.as(Kind.PAGE) : reached, request, response);
        expect(expectation.of(route().kind()));
        page.reached(reached, request);
        phase = Phase.IN_HANDLER;
        return !first || admits(capture);
    }

    @Override
    void learn(Kind kind) {
        super.learn(kind);
        if (phase != Phase.IN_ERROR_PAGE) {
            expect(expectation.of(kind));
        }
    }

    /** Notes that a handler has returned normally, with the name of its view if it has one. */
    void handled(HttpServletRequest request, @Nullable String viewName) {
        page.admission().handled(request.getRequestURI(), route(), viewName);
    }

    /** Notes that something is being included in the response. */
    void included() {
        page.admission().included();
    }

    /** Notes that a dispatch is leaving Spring MVC, while the security context and the locale are still in place. */
    void leave(HttpServletRequest request, boolean succeeded) {
        if (phase != Phase.IN_HANDLER || capture == null) {
            return;
        }
        phase = Phase.IN_FILTERS;
        page.left(request);
        if (succeeded && route().mayBePage() && !capture.hasPassed()) {
            page.lookUpSource(capture);
        }
    }

    /** Tells whether the application is to be asked for a whole page. A forward may end at something else. */
    boolean expectsPage() {
        return expectation.isPage();
    }

    /** Returns the type for the answer of a handler that has turned out to return data, if Spring's choice is wrong. */
    @Nullable
    MediaType typeOfData() {
        return route().kind() == Kind.OTHER ? plan.typeOfData(visit.request()) : null;
    }

    /** Tells whether a static page is being sent, whose handler writes no body for a HEAD. */
    boolean isSendingFile() {
        return phase == Phase.IN_HANDLER && route().style() == Route.Style.FILE && route().kind() == Kind.PAGE;
    }

    /** Notes a header that the application has asked for. */
    void headerRead(String name) {
        if ((phase == Phase.IN_MAPPINGS || phase == Phase.IN_HANDLER) && plan.target() == Target.TWIN) {
            page.headerRead(name);
        }
    }

    /** Notes that the request goes asynchronous. A handler that completes it by itself leaves no moment to convert. */
    void startingAsync() throws IOException {
        if (capture != null && route().style() != Route.Style.RETURNS) {
            capture.stream();
        }
    }

    /** Tells whether the handler that the client's request has reached should run, and answers in its place if not. */
    private boolean admits(CapturingResponse response) throws IOException {
        if (plan.target() == Target.TWIN && route().kind() == Kind.OTHER) {
            // A filter has sent the twin to a handler that has none, and which may act.
            response.setStatus(HttpServletResponse.SC_NOT_FOUND);
            return false;
        }
        Answer redirect =
                plan.target() == Target.PAGE && expectsPage() ? answers.toTwin(response.headers(), page) : null;
        if (redirect != null) {
            deliver(redirect, response);
        }
        return redirect == null;
    }

    /** In a WAR, Spring Boot forwards to the error page, where an embedded server has a dispatch for it. */
    private boolean opensErrorPage(HttpServletRequest request) {
        return phase != Phase.ENDED
                && phase != Phase.IN_ERROR_PAGE
                && request.getDispatcherType() != DispatcherType.ASYNC
                && request.getAttribute(RequestDispatcher.ERROR_STATUS_CODE) instanceof Integer status
                && expectation.coversErrorPage(status);
    }

    private void errorPage(HttpServletRequest request, HttpServletResponse response, FilterChain chain)
            throws IOException, ServletException {
        boolean withinCapture = isOpen() && capture != null && request.getDispatcherType() == DispatcherType.FORWARD;
        phase = Phase.IN_ERROR_PAGE;
        page.admission().deny();
        expect(expectation.ofErrorPage((Integer) request.getAttribute(RequestDispatcher.ERROR_STATUS_CODE)));
        if (withinCapture) {
            forward(request, response, chain);
        } else {
            capture(request, response, chain);
        }
    }

    private void capture(HttpServletRequest request, HttpServletResponse response, FilterChain chain)
            throws IOException, ServletException {
        capture = answers.capture(response, expectation);
        run(new WholePageRequest(request, this), capture, chain);
    }

    private void forward(HttpServletRequest request, HttpServletResponse response, FilterChain chain)
            throws IOException, ServletException {
        chain.doFilter(request, response);
        // Tomcat 11 suspends the response after a forward, so this is the last chance to write to it.
        if (capture != null && capture.isWithholding() && !request.isAsyncStarted()) {
            ForwardEnd end = ForwardEnd.drain(response, capture);
            finish(capture);
            end.hideReply();
        }
    }

    private void run(HttpServletRequest request, HttpServletResponse response, FilterChain chain)
            throws IOException, ServletException {
        CapturingResponse own = capture;
        try {
            chain.doFilter(request, response);
        } catch (IOException | ServletException | RuntimeException | Error failure) {
            abandon(own);
            throw failure;
        }
        if (own != null && !isSuspended()) {
            finish(own);
        } else if (own != null && own.isHolding()) {
            // Written in part before the handler went asynchronous, the page is a stream.
            own.stream();
        }
    }

    private void finish(CapturingResponse response) throws IOException {
        if (!isOpen()) {
            return;
        }
        Captured captured = response.captured();
        if (captured.fate() == Captured.Fate.ERROR_SENT && expectation.errorPageFollows()) {
            phase = Phase.AWAITING_ERROR_PAGE;
        } else {
            ownMarkdown.restore(captured.headers());
            deliver(answers.answer(captured, expectation, page, response), response);
        }
    }

    private void deliver(Answer answer, CapturingResponse response) throws IOException {
        boolean replaced = answer.delivery() == Answer.Delivery.REPLY;
        try {
            Reply reply = shield != null && replaced ? shield.shield(answer.reply()) : answer.reply();
            AnswerWriter.write(answer.delivery(), reply, response);
        } finally {
            response.discard();
            end(answer.reply().status(), answer.outcome(), answer.cause(), answer.product());
        }
    }

    /** Leaves the response to the container, after the application has thrown an exception. */
    private void abandon(@Nullable CapturingResponse response) {
        if (response == null || !isOpen()) {
            return;
        }
        response.discard();
        boolean sent = response.getResponse().isCommitted();
        if (!sent && expectation.errorPageFollows()) {
            phase = Phase.AWAITING_ERROR_PAGE;
        } else {
            end(
                    sent ? response.getStatus() : HttpServletResponse.SC_INTERNAL_SERVER_ERROR,
                    Outcome.UNCHANGED,
                    UnchangedCause.ERROR,
                    null);
        }
    }

    private boolean isOpen() {
        return phase != Phase.ENDED && phase != Phase.AWAITING_ERROR_PAGE;
    }

    private void expect(Expectation next) {
        expectation = next;
        if (capture != null) {
            capture.expect(next);
        }
    }
}
