package io.github.agentmarkdown.spring.servlet.internal;

import io.github.agentmarkdown.spring.serve.internal.ContentTypes;
import io.github.agentmarkdown.spring.serve.internal.MarkdownProducer;
import io.github.agentmarkdown.spring.serve.internal.Route;
import io.github.agentmarkdown.spring.serve.internal.Route.Kind;
import io.github.agentmarkdown.spring.serve.internal.UnchangedCause;
import io.github.agentmarkdown.spring.servlet.internal.route.RouteLookup;
import io.github.agentmarkdown.spring.web.Outcome;
import jakarta.servlet.DispatcherType;
import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.ServletRequest;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** One request on an included path, through all its dispatches: forwards, async and error. */
abstract sealed class Exchange permits UnchangedExchange, MarkdownExchange {

    static final String ATTRIBUTE = Exchange.class.getName();

    final PageVisit visit;
    final RouteLookup routes;
    final Events events;
    final OwnMarkdown ownMarkdown = new OwnMarkdown();

    volatile Phase phase = Phase.IN_FILTERS;
    private volatile Route route;

    private volatile boolean entered;

    Exchange(PageVisit visit, Route route, RouteLookup routes, Events events) {
        this.visit = visit;
        this.route = route;
        this.routes = routes;
        this.events = events;
    }

    /** Returns a request's exchange. An include has none, since it is only a part of some other response. */
    static @Nullable Exchange of(ServletRequest request) {
        return request.getDispatcherType() == DispatcherType.INCLUDE
                ? null
                : (Exchange) request.getAttribute(ATTRIBUTE);
    }

    /** Returns the request that the application is to get for a dispatch. */
    HttpServletRequest present(HttpServletRequest request) {
        return request.getDispatcherType() == DispatcherType.REQUEST ? visit.request() : request;
    }

    /** Returns the response for the filters that the application has put ahead of the capture. */
    HttpServletResponse shield(HttpServletRequest request, HttpServletResponse response) {
        return response;
    }

    /** Notes the request as it is at {@code filter-order}. */
    void seenAs(HttpServletRequest request) {
        visit.address().seenAs(request);
    }

    /** Runs one dispatch. */
    abstract void dispatch(HttpServletRequest request, HttpServletResponse response, FilterChain chain)
            throws IOException, ServletException;

    /** Notes that a dispatch has passed the last filter. */
    final void passedFilters() {
        if (phase == Phase.IN_FILTERS) {
            phase = Phase.IN_MAPPINGS;
        }
    }

    /** Notes the handler that a dispatch has reached, and returns whether it should run. */
    boolean enter(Route reached, HttpServletRequest request, HttpServletResponse response) throws IOException {
        entered = true;
        // What opted out stays out, wherever it forwards to.
        route = route.kind() == Kind.OTHER ? reached.as(Kind.OTHER) : reached;
        return true;
    }

    /** Tells whether a handler has been reached. Until then, whatever changes the request's path is a filter. */
    final boolean hasEntered() {
        return entered;
    }

    /** Notes what the handler's answer has turned out to be. */
    void learn(Kind kind) {
        route = route.as(kind);
    }

    final Route route() {
        return route;
    }

    /** Makes a response {@code private} if it is a page's own Markdown, and tells whether it has some other type. */
    final boolean keepOwnMarkdownPrivate(HttpServletResponse response) {
        String type = response.getContentType();
        if (!ContentTypes.isMarkdown(type)) {
            return type != null;
        }
        if (OwnMarkdown.standsForPage(visit, route, response, routes)) {
            learn(Kind.MARKDOWN);
            ownMarkdown.makePrivate(visit, response);
        }
        return false;
    }

    /** Tells whether the request is waiting for an asynchronous result that will be dispatched through the filter. */
    final boolean isSuspended() {
        return route.style() == Route.Style.RETURNS && visit.request().isAsyncStarted();
    }

    /** Ends the exchange with what the client got. Only the first end counts. */
    final void end(
            int status, Outcome outcome, @Nullable UnchangedCause cause, MarkdownProducer.@Nullable Product product) {
        if (phase != Phase.ENDED) {
            phase = Phase.ENDED;
            events.answered(visit, status, outcome, cause, product);
        }
    }

    /** Where a request is. */
    enum Phase {

        /** In the application's filters, on the way to the handler or back. */
        IN_FILTERS,

        /** Past the filters, where a handler is being chosen. */
        IN_MAPPINGS,
        /** In the page's handler or its view. */
        IN_HANDLER,

        /** Back in the container, which is about to dispatch it to the error page. */
        AWAITING_ERROR_PAGE,

        /** In the error page, which is captured in place of the page. */
        IN_ERROR_PAGE,

        /** Answered and counted. */
        ENDED
    }
}
