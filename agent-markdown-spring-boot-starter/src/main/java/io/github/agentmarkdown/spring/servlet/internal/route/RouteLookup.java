package io.github.agentmarkdown.spring.servlet.internal.route;

import io.github.agentmarkdown.spring.serve.internal.Route;
import jakarta.servlet.ServletContext;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletRequestWrapper;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.apache.commons.logging.Log;
import org.apache.commons.logging.LogFactory;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.BeansException;
import org.springframework.beans.factory.ListableBeanFactory;
import org.springframework.http.MediaType;
import org.springframework.util.StringUtils;
import org.springframework.web.context.request.RequestAttributes;
import org.springframework.web.context.request.RequestContextHolder;
import org.springframework.web.method.HandlerMethod;
import org.springframework.web.servlet.HandlerExecutionChain;
import org.springframework.web.servlet.HandlerMapping;
import org.springframework.web.servlet.handler.AbstractUrlHandlerMapping;
import org.springframework.web.servlet.mvc.method.RequestMappingInfoHandlerMapping;
import org.springframework.web.util.ServletRequestPathUtils;

/**
 * Asks the application's handler mappings what they would do with a path, without running any handler. It never throws:
 * the mappings and resource resolvers are the application's code, and are asked about paths that nobody requested.
 */
public final class RouteLookup {

    private static final Log logger = LogFactory.getLog(RouteLookup.class);

    private static final Match NO_MATCH = new Match(Route.UNKNOWN, "", Route.UNKNOWN);

    private static final Pattern VARIABLE = Pattern.compile("\\{(?:[^{}]|\\{[^{}]*})*}");

    private static final Pattern FIXED_SEGMENT = Pattern.compile("/[^/*?]+(?:/|$)");

    private final HandlerRoutes routes;

    private final Dispatchers dispatchers;

    private volatile @Nullable ContainerMappings container;

    /** Takes the context that holds the handler mappings. */
    public RouteLookup(ListableBeanFactory beans, HandlerRoutes routes) {
        this.routes = routes;
        this.dispatchers = new Dispatchers(beans);
    }

    /** Returns the route of a path under the given {@code Accept}, or under the client's own if that is null. */
    public Route find(HttpServletRequest request, PagePath path, @Nullable String accept) {
        return isDispatched(request) && path.isPlain()
                ? matchInAnyLanguage(request, path, accept).route()
                : Route.OPAQUE;
    }

    /** Tells whether Spring MVC serves the request, and not some other servlet. */
    public boolean isDispatched(HttpServletRequest request) {
        return !container(request.getServletContext())
                .isOtherServlet(request.getHttpServletMapping().getServletName());
    }

    /**
     * Tells whether a plain path with a file's name, such as {@code /a.md} or {@code /llms.txt}, is the application's
     * own. It is if there is such a file, if a mapping spells out its extension, or if its handler may answer with
     * something other than a page. A view or a single-page app's shell that would catch any name does not count.
     */
    public boolean isApplicationsOwn(HttpServletRequest request, PagePath path) {
        Match match = match(request, path, PresentedRequest.MARKDOWN_FIRST);
        if (match.route().style() == Route.Style.FILE) {
            return dispatchers.of(request).files().exist(match.handler(), request, path);
        }
        Route.Kind kind = match.route().kind();
        if (kind == Route.Kind.UNKNOWN) {
            return false;
        }
        // The Markdown handler of "/docs/{name}" matches "/docs/a.md" too, but only stands beside that of the page.
        Route.Kind asPage = kind == Route.Kind.MARKDOWN
                ? match(request, path, PresentedRequest.HTML_FIRST).route().kind()
                : kind;
        return asPage != Route.Kind.PAGE
                || match.pattern().contains("." + StringUtils.getFilenameExtension(path.raw()));
    }

    /** Tells whether the application names this plain path in a mapping for any method, as {@code /a/**} names {@code /a}. */
    public boolean spellsOut(HttpServletRequest request, PagePath path) {
        String mapped = path.mapped();
        HttpServletRequest post = new HttpServletRequestWrapper(new SideRequest(request, path, MediaType.ALL_VALUE)) {
            @Override
            public String getMethod() {
                return "POST";
            }
        };
        ServletRequestPathUtils.parseAndCache(post);
        return container(request.getServletContext()).hasOtherServletAt(path.decoded())
                || match(request, path, MediaType.ALL_VALUE).pattern().equals(mapped)
                || dispatchers.of(request).mappings().stream()
                        .filter(mapping -> !(mapping instanceof YieldingMapping))
                        .anyMatch(mapping -> spellsOut(mapping, post, mapped));
    }

    private boolean spellsOut(HandlerMapping mapping, HttpServletRequest post, String path) {
        if (mapping instanceof RequestMappingInfoHandlerMapping annotated) {
            return annotated.getHandlerMethods().keySet().stream()
                    .flatMap(info -> info.getPatternValues().stream())
                    .anyMatch(pattern -> names(pattern, path));
        }
        Match match = ask(mapping, post);
        return match != null && names(match.pattern(), path);
    }

    private static boolean names(String pattern, String path) {
        return pattern.equals(path) || pattern.equals(path + "/**") || pattern.startsWith(path + "/{*");
    }

    /** Tells whether a plain path is one of the starter's own routes, such as {@code /sitemap.md}. */
    boolean isStartersOwn(HttpServletRequest request, PagePath path) {
        return match(request, path, null, YieldingMapping.class::isInstance)
                        .route()
                        .kind()
                != Route.Kind.UNKNOWN;
    }

    /** Returns what identifies the handler of the page at a plain path, or {@code null} if there can be no page. */
    public @Nullable Object pageHandlerOf(HttpServletRequest request, PagePath path) {
        Match match = match(request, path, PresentedRequest.HTML_FIRST);
        if (isThere(match, request, path)) {
            return match.route().mayBePage() ? match.handler() : null;
        }
        PagePath plain = path.withoutLanguage();
        return plain == null ? null : pageHandlerOf(request, plain);
    }

    /** Tells whether a plain path is a static page, or a page whose pattern is more than variables and wildcards. */
    boolean hasNamedPage(HttpServletRequest request, PagePath path) {
        Match match = match(request, path, PresentedRequest.HTML_FIRST);
        String pattern = VARIABLE.matcher(match.pattern()).replaceAll("*");
        return match.route().mayBePage()
                && isThere(match, request, path)
                && (match.route().style() == Route.Style.FILE
                        || FIXED_SEGMENT.matcher(pattern).find());
    }

    /** Returns the mappings by which the container picks filters and servlets. */
    ContainerMappings container(ServletContext context) {
        ContainerMappings known = container;
        if (known == null) {
            known = new ContainerMappings(context);
            container = known;
        }
        return known;
    }

    /** A filter may present {@code /de/about} as {@code /about}, so a path that nothing maps is tried without its language. */
    private Match matchInAnyLanguage(HttpServletRequest request, PagePath path, @Nullable String accept) {
        Match match = match(request, path, accept);
        PagePath plain = path.withoutLanguage();
        return plain == null || isThere(match, request, path) ? match : match(request, plain, accept);
    }

    private boolean isThere(Match match, HttpServletRequest request, PagePath path) {
        return match.route().style() == Route.Style.FILE
                ? dispatchers.of(request).files().exist(match.handler(), request, path)
                : match.route().kind() != Route.Kind.UNKNOWN;
    }

    private Match match(HttpServletRequest request, PagePath path, @Nullable String accept) {
        return match(request, path, accept, mapping -> !(mapping instanceof YieldingMapping));
    }

    private Match match(
            HttpServletRequest original, PagePath path, @Nullable String accept, Predicate<HandlerMapping> asked) {
        // A twin is resolved before the request scope opens, and must get the same answer from inside it.
        RequestAttributes scope = RequestContextHolder.getRequestAttributes();
        RequestContextHolder.resetRequestAttributes();
        try {
            SideRequest request = new SideRequest(original, path, accept);
            ServletRequestPathUtils.parseAndCache(request);
            for (HandlerMapping mapping : dispatchers.of(original).mappings()) {
                Match match = asked.test(mapping) ? ask(mapping, request) : null;
                if (match != null) {
                    return match;
                }
            }
        } catch (RuntimeException failed) {
            logger.debug("A path could not be looked up", failed);
        } finally {
            RequestContextHolder.setRequestAttributes(scope);
        }
        return NO_MATCH;
    }

    private @Nullable Match ask(HandlerMapping mapping, HttpServletRequest request) {
        try {
            HandlerExecutionChain chain = mapping.getHandler(request);
            return chain == null
                    ? null
                    : new Match(
                            routes.of(chain.getHandler(), request),
                            patternOf(mapping, request),
                            chain.getHandler() instanceof HandlerMethod method
                                    ? method.getMethod()
                                    : chain.getHandler());
        } catch (BeansException scoped) {
            // A request- or session-scoped controller cannot be created this early.
            return new Match(Route.OPAQUE, "", Route.OPAQUE);
        } catch (ServletException refused) {
            // Mapped, but not for this method, Accept or query.
            return NO_MATCH;
        } catch (Throwable failed) {
            logger.debug("Taking a handler mapping that fails for one without a handler", failed);
            return null;
        }
    }

    private static String patternOf(HandlerMapping mapping, HttpServletRequest request) {
        if (mapping instanceof AbstractUrlHandlerMapping byUrl) {
            String path = PagePath.mappedPathOf(request);
            return byUrl.getHandlerMap().containsKey(path) ? path : "";
        }
        return String.valueOf(request.getAttribute(HandlerMapping.BEST_MATCHING_PATTERN_ATTRIBUTE));
    }

    private record Match(Route route, String pattern, Object handler) {}
}
