package io.github.agentmarkdown.spring.site.internal.visit;

import io.github.agentmarkdown.site.internal.crawl.ActionException;
import io.github.agentmarkdown.site.internal.crawl.ActionSigns;
import io.github.agentmarkdown.site.internal.crawl.Omission.Reason;
import io.github.agentmarkdown.site.internal.crawl.Response;
import io.github.agentmarkdown.spring.serve.internal.Route;
import io.github.agentmarkdown.spring.servlet.internal.route.HandlerRoutes;
import io.github.agentmarkdown.spring.servlet.internal.route.PagePath;
import io.github.agentmarkdown.spring.servlet.internal.route.RouteLookup;
import io.github.agentmarkdown.spring.web.AgentMarkdown;
import jakarta.servlet.DispatcherType;
import jakarta.servlet.RequestDispatcher;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpHeaders;
import org.springframework.web.method.HandlerMethod;
import org.springframework.web.servlet.HandlerInterceptor;
import org.springframework.web.servlet.HandlerMapping;
import org.springframework.web.servlet.ModelAndView;

/**
 * Keeps the crawl from running a handler that may change something. The crawl judges a link by its looks; this judges
 * it by what would answer, before that runs. Pages that the site itself names are not judged.
 */
public final class LinkGuard implements HandlerInterceptor {

    private final RouteLookup lookup;
    private final HandlerRoutes routes;
    private final HandlerHistory history = new HandlerHistory();

    /** Creates the interceptor, which is for every handler mapping. */
    public LinkGuard(RouteLookup lookup, HandlerRoutes routes) {
        this.lookup = lookup;
        this.routes = routes;
    }

    /** Judges a request before any filter sees it, since filters and plain servlets act too. */
    boolean letsIn(Visit visit, HttpServletRequest request, HttpServletResponse response) {
        String sign = visit.linkSign;
        if (sign != null && !sign.isEmpty() && !runsNoCode(request)) {
            return refuse(visit, new ActionException(sign), response);
        }
        if (lookup.isDispatched(request)) {
            return true;
        }
        String servlet = request.getHttpServletMapping().getServletName();
        visit.handledBy(servlet);
        return admits(visit, servlet, servlet, response);
    }

    @Override
    public boolean preHandle(HttpServletRequest request, HttpServletResponse response, Object handler) {
        Visit visit = Visit.of(request);
        if (visit == null || visit.linkSign == null || !isForTheLink(request)) {
            return true;
        }
        if (!(handler instanceof HandlerMethod method)) {
            return admits(visit, identityOf(handler, request), "", response);
        }
        AgentMarkdown annotation = HandlerRoutes.annotationOf(method);
        if (annotation != null && !annotation.enabled()) {
            String detail = "its handler has @AgentMarkdown(enabled = false)";
            return refuse(visit, ActionException.needless(Reason.NO_MARKDOWN, detail), response);
        }
        if (routes.of(handler, request).kind() == Route.Kind.OTHER) {
            return refuse(visit, ActionException.needless(Reason.NOT_A_PAGE, "its handler returns data"), response);
        }
        return admits(visit, identityOf(handler, request), method.getMethod().getName(), response);
    }

    // Not in preHandle: a redirect by one of the application's interceptors says nothing of the handler.
    @Override
    public void postHandle(
            HttpServletRequest request, HttpServletResponse response, Object handler, @Nullable ModelAndView view) {
        Visit visit = Visit.of(request);
        if (visit != null && !isFixed(routes.of(handler, request))) {
            visit.handledBy(identityOf(handler, request));
        }
    }

    // A session that a filter keeps in its request wrapper can be seen here, but not from the crawl's filter.
    @Override
    public void afterCompletion(
            HttpServletRequest request, HttpServletResponse response, Object handler, @Nullable Exception failure) {
        Visit visit = Visit.of(request);
        if (visit != null) {
            visit.collectFrom(request);
        }
    }

    /** Learns from the answer to a visit. */
    void answered(Visit visit, Response response) {
        Object handler = visit.handler();
        if (handler != null) {
            history.note(handler, response, visit.linkSign != null);
        }
    }

    private boolean admits(Visit visit, Object handler, String name, HttpServletResponse response) {
        if (visit.linkSign == null) {
            return true;
        }
        return ActionSigns.inHandlerName(name)
                .map(ActionException::new)
                .or(() -> history.signAgainst(handler, visit.url).map(ActionException::provisional))
                .map(refusal -> refuse(visit, refusal, response))
                .orElse(true);
    }

    /** A manual's {@code /commands/delete.html} is a file, whatever its name. */
    private boolean runsNoCode(HttpServletRequest request) {
        PagePath path = PagePath.of(request);
        Route route = lookup.find(request, path, null);
        return route.style() == Route.Style.FILE
                ? lookup.isApplicationsOwn(request, path)
                : route.style() == Route.Style.FIXED;
    }

    /** A router function with a filter makes a new handler for each request, so it is known by its pattern. */
    private static Object identityOf(Object handler, HttpServletRequest request) {
        return handler instanceof HandlerMethod method
                ? method.getMethod()
                : Objects.requireNonNullElse(
                        request.getAttribute(HandlerMapping.BEST_MATCHING_PATTERN_ATTRIBUTE), handler);
    }

    private static boolean isFixed(Route route) {
        return route.style() == Route.Style.FILE || route.style() == Route.Style.FIXED;
    }

    private static boolean isForTheLink(HttpServletRequest request) {
        DispatcherType type = request.getDispatcherType();
        return (type == DispatcherType.REQUEST || type == DispatcherType.FORWARD)
                && request.getAttribute(RequestDispatcher.ERROR_STATUS_CODE) == null;
    }

    private static boolean refuse(Visit visit, ActionException refusal, HttpServletResponse response) {
        visit.refuse(refusal);
        // Not an error status, which the application's own meters and alerts would count.
        response.setStatus(HttpServletResponse.SC_NO_CONTENT);
        response.setHeader(HttpHeaders.CACHE_CONTROL, "no-store");
        return false;
    }
}
