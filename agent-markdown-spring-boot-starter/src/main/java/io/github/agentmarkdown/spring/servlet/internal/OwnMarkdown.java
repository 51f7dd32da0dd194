package io.github.agentmarkdown.spring.servlet.internal;

import io.github.agentmarkdown.negotiate.Decision;
import io.github.agentmarkdown.spring.serve.internal.CachePolicy;
import io.github.agentmarkdown.spring.serve.internal.ContentTypes;
import io.github.agentmarkdown.spring.serve.internal.ResponseHeaders;
import io.github.agentmarkdown.spring.serve.internal.Route;
import io.github.agentmarkdown.spring.servlet.internal.capture.ReplyWriter;
import io.github.agentmarkdown.spring.servlet.internal.route.PresentedRequest;
import io.github.agentmarkdown.spring.servlet.internal.route.RouteLookup;
import jakarta.servlet.http.HttpServletResponse;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpHeaders;

/** The Markdown that an application answers with at a page's path, which no cache may store as that page. */
final class OwnMarkdown {

    private static final String IN_SPRING_SECURITY = "org.springframework.security.web.FilterChainProxy.APPLIED";

    private @Nullable ResponseHeaders stated;
    private @Nullable String replacement;

    /** Tells whether a response of Markdown is at a URL where a browser would get something else. */
    static boolean standsForPage(PageVisit visit, Route route, HttpServletResponse response, RouteLookup routes) {
        return route.kind() != Route.Kind.OTHER
                && route.style() != Route.Style.FILE
                && !visit.path().raw().endsWith(".md")
                && !ContentTypes.isAttachment(response.getHeader(HttpHeaders.CONTENT_DISPOSITION))
                && routes.find(visit.request(), visit.path(), PresentedRequest.HTML_FIRST)
                                .kind()
                        != Route.Kind.MARKDOWN;
    }

    /** Replaces the caching headers that the response has by now. */
    void makePrivate(PageVisit visit, HttpServletResponse response) {
        if (replacement != null
                && replacement.equals(String.join(", ", response.getHeaders(HttpHeaders.CACHE_CONTROL)))) {
            return;
        }
        ResponseHeaders headers = ReplyWriter.headersOf(response);
        // Spring Security adds its no-store only where no caching header is set, and we are about to set one.
        if (!CachePolicy.isStated(headers) && visit.request().getAttribute(IN_SPRING_SECURITY) != null) {
            headers.set(HttpHeaders.CACHE_CONTROL, "no-store");
        }
        ResponseHeaders overrides = CachePolicy.privateOverrides(headers);
        overrides.forEach((name, lines) -> response.setHeader(name, lines.get(0)));
        if (visit.decision().reason() != Decision.Reason.TWIN) {
            response.setHeader(
                    HttpHeaders.VARY,
                    ResponseHeaders.mergeVary(headers.all(HttpHeaders.VARY), List.of(HttpHeaders.ACCEPT)));
        }
        stated = headers;
        replacement = overrides.first(HttpHeaders.CACHE_CONTROL);
    }

    /** Puts back the caching headers that the handler stated, now that the application's filters have had the answer. */
    void restore(ResponseHeaders headers) {
        if (stated != null && headers.all(HttpHeaders.CACHE_CONTROL).equals(Collections.singletonList(replacement))) {
            CachePolicy.adopt(headers, stated);
        }
    }
}
