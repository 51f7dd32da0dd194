package io.github.agentmarkdown.spring.servlet.internal;

import io.github.agentmarkdown.negotiate.Decision;
import io.github.agentmarkdown.spring.serve.internal.ContentTypes;
import io.github.agentmarkdown.spring.serve.internal.Expectation.Target;
import io.github.agentmarkdown.spring.serve.internal.Route;
import io.github.agentmarkdown.spring.serve.internal.Route.Kind;
import io.github.agentmarkdown.spring.servlet.internal.route.PagePath;
import io.github.agentmarkdown.spring.servlet.internal.route.PresentedRequest;
import io.github.agentmarkdown.spring.servlet.internal.route.RouteLookup;
import io.github.agentmarkdown.spring.servlet.internal.route.SectionlessRequest;
import jakarta.servlet.http.HttpServletRequest;
import java.util.Collections;
import java.util.Comparator;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpHeaders;
import org.springframework.http.InvalidMediaTypeException;
import org.springframework.http.MediaType;

/**
 * How a request that should get Markdown is put to the application.
 *
 * @param target what the client asked for
 * @param route the route that the request is expected to take
 * @param accept the {@code Accept} that gets the page, or {@code null} if the client's own does
 * @param acceptForErrors the same for the error page
 * @param section the id of the one section that the client asked for, if any
 */
record Plan(
        Target target,
        Route route,
        @Nullable String accept,
        @Nullable String acceptForErrors,
        @Nullable String section) {

    /** Returns the plan, or {@code null} if the request is not for a page and has to be left alone. */
    static @Nullable Plan of(
            RouteLookup routes, HttpServletRequest request, PagePath path, Target target, Decision decision) {
        if (target == Target.TWIN_OF_NOTHING) {
            return new Plan(target, Route.UNKNOWN, null, null, null);
        }
        String section = SectionlessRequest.sectionOf(request);
        // A client that names Markdown may name nothing else, and no view would then answer it.
        String forViews = target == Target.TWIN
                ? PresentedRequest.HTML_FIRST
                : decision.reason() == Decision.Reason.MARKDOWN_REQUESTED ? withHtml(request) : null;
        Route route = routes.find(request, path, PresentedRequest.MARKDOWN_FIRST);
        String accept = route.kind() == Kind.MARKDOWN ? PresentedRequest.MARKDOWN_FIRST : forViews;
        if (target == Target.TWIN) {
            return new Plan(
                    target, route.kind() == Kind.OTHER ? route.as(Kind.PAGE) : route, accept, forViews, section);
        }
        if (!isForPage(route, routes, request, path)) {
            return null;
        }
        Kind withoutStarter = routes.find(request, path, null).kind();
        // A URL that has data as well as a page keeps giving the data, unless Markdown is the client's first choice.
        if (withoutStarter == Kind.OTHER
                && !ContentTypes.isMarkdown(firstChoice(request).toString())) {
            return null;
        }
        if (route.kind() == Kind.POSSIBLE_PAGE) {
            // Asked for HTML, Spring would label a handler's data as HTML.
            accept = withoutStarter == Kind.UNKNOWN ? MediaType.TEXT_HTML_VALUE : null;
        }
        return new Plan(target, route, accept, forViews, section);
    }

    /**
     * Returns the type that Spring would have given a handler's text or bytes under the client's own {@code Accept}, or
     * {@code null} if the handler sees that header anyway.
     */
    @Nullable
    MediaType typeOfData(HttpServletRequest sent) {
        if (accept == null || target != Target.PAGE) {
            return null;
        }
        MediaType first = firstChoice(sent);
        return first.isConcrete() ? new MediaType(first.getType(), first.getSubtype()) : MediaType.TEXT_PLAIN;
    }

    private static boolean isForPage(Route route, RouteLookup routes, HttpServletRequest request, PagePath path) {
        return switch (route.kind()) {
            case OTHER -> false;
            case UNKNOWN -> !prefersData(request);
            // With no page beside it, a Markdown route is one of the application's own like any other.
            case MARKDOWN ->
                routes.find(request, path, PresentedRequest.HTML_FIRST).mayBePage();
            case PAGE, POSSIBLE_PAGE -> true;
        };
    }

    /** One handler may have a view for data and another for the page, so a client that prefers data is still heard. */
    private static String withHtml(HttpServletRequest request) {
        return prefersData(request)
                ? firstChoice(request).removeQualityValue() + ", text/html;q=0.9, */*;q=0.8"
                : PresentedRequest.HTML_FIRST;
    }

    private static boolean prefersData(HttpServletRequest request) {
        MediaType first = firstChoice(request);
        return !first.isWildcardType() && !first.getType().equals("text");
    }

    private static MediaType firstChoice(HttpServletRequest request) {
        try {
            return MediaType.parseMediaTypes(Collections.list(request.getHeaders(HttpHeaders.ACCEPT))).stream()
                    .max(Comparator.comparingDouble(MediaType::getQualityValue))
                    .orElse(MediaType.ALL);
        } catch (InvalidMediaTypeException malformed) {
            return MediaType.ALL;
        }
    }
}
