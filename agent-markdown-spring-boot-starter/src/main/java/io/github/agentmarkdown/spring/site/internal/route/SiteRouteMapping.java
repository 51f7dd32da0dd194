package io.github.agentmarkdown.spring.site.internal.route;

import io.github.agentmarkdown.site.internal.files.SiteFiles;
import io.github.agentmarkdown.spring.servlet.internal.route.Callers;
import io.github.agentmarkdown.spring.servlet.internal.route.PagePath;
import io.github.agentmarkdown.spring.servlet.internal.route.YieldingMapping;
import io.github.agentmarkdown.spring.site.internal.visit.CrawlFilter;
import jakarta.servlet.DispatcherType;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.springframework.web.HttpRequestHandler;
import org.springframework.web.cors.CorsConfigurationSource;
import org.springframework.web.cors.CorsUtils;
import org.springframework.web.filter.ServerHttpObservationFilter;
import org.springframework.web.servlet.HandlerExecutionChain;
import org.springframework.web.servlet.HandlerInterceptor;
import org.springframework.web.servlet.handler.AbstractHandlerMapping;

/**
 * Maps the site routes that the application has not taken, with the interceptors and CORS rules of its controllers. It
 * is asked before the application's mappings, since a page at {@code /{slug}} would otherwise catch them all.
 */
public final class SiteRouteMapping extends AbstractHandlerMapping implements YieldingMapping {

    private static final Set<String> READ_BY_CRAWL =
            Set.of(SiteFiles.ROBOTS_TXT, SiteFiles.SITEMAP_XML, SiteFiles.LLMS_TXT);

    // The crawl looks for the application's own files, and must neither read nor wait for its own result.
    private static final HttpRequestHandler ABSENT =
            (request, response) -> response.setStatus(HttpServletResponse.SC_NOT_FOUND);

    private final SiteRouteTable table;
    private final @Nullable AbstractHandlerMapping controllers;

    /** Takes the mapping of the application's controllers. */
    public SiteRouteMapping(SiteRouteTable table, @Nullable AbstractHandlerMapping controllers) {
        this.table = table;
        this.controllers = controllers;
        // After Actuator's mappings, at -100, and before router functions, at -1.
        setOrder(-10);
        if (controllers != null) {
            // Spring treats an application differently as soon as its mappings match paths in two ways.
            setPatternParser(controllers.getPatternParser());
            CorsConfigurationSource cors = controllers.getCorsConfigurationSource();
            if (cors != null) {
                setCorsConfigurationSource(cors);
            }
            setCorsProcessor(controllers.getCorsProcessor());
        }
    }

    // The controllers' own instances are shared, so that a rate limiter counts these requests with the rest.
    @Override
    protected void detectMappedInterceptors(List<HandlerInterceptor> interceptors) {
        HandlerInterceptor[] theirs = controllers == null ? null : controllers.getAdaptedInterceptors();
        if (theirs == null) {
            super.detectMappedInterceptors(interceptors);
        } else {
            interceptors.addAll(List.of(theirs));
        }
    }

    @Override
    protected @Nullable Object getHandlerInternal(HttpServletRequest request) {
        String file = pathWithinSite(request);
        SiteRoute served = table.at(file);
        boolean crawl = CrawlFilter.isCrawl(request);
        SiteRoute route =
                served == null && crawl && READ_BY_CRAWL.contains(file) ? SiteRoute.get(file, ABSENT) : served;
        if (route == null || (route.readOnly() && !Callers.isRead(request) && !CorsUtils.isPreFlightRequest(request))) {
            return null;
        }
        table.settlePointers(request);
        PagePath path = PagePath.of(request);
        if (!path.isPlain() || table.isTaken(route, request, path) || table.isForPage(route, request, path)) {
            return null;
        }
        describe(route, initLookupPath(request), request);
        return new RouteMethod(crawl && READ_BY_CRAWL.contains(file) ? ABSENT : route.handler());
    }

    // A file that is not served is no route, and an interceptor that failed on it would fail the crawl.
    @Override
    protected HandlerExecutionChain getHandlerExecutionChain(Object handler, HttpServletRequest request) {
        return table.at(pathWithinSite(request)) == null
                ? new HandlerExecutionChain(handler)
                : super.getHandlerExecutionChain(handler, request);
    }

    /** During an include, a request goes on reporting the path that included. */
    private static String pathWithinSite(HttpServletRequest request) {
        return request.getDispatcherType() == DispatcherType.INCLUDE ? "" : PagePath.mappedPathOf(request);
    }

    /** Leaves in the request what interceptors and meters expect of any mapping. */
    private static void describe(SiteRoute route, String lookupPath, HttpServletRequest request) {
        String pattern = route.path().replaceAll(":[^}]*}", "}");
        request.setAttribute(BEST_MATCHING_PATTERN_ATTRIBUTE, pattern);
        request.setAttribute(PATH_WITHIN_HANDLER_MAPPING_ATTRIBUTE, lookupPath);
        request.setAttribute(URI_TEMPLATE_VARIABLES_ATTRIBUTE, Map.of());
        ServerHttpObservationFilter.findObservationContext(request)
                .ifPresent(observation -> observation.setPathPattern(pattern));
    }
}
