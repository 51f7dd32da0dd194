package io.github.agentmarkdown.spring.web.internal.route;

import io.github.agentmarkdown.spring.web.internal.route.Route.Kind;
import io.github.agentmarkdown.spring.web.internal.route.Route.Style;
import jakarta.servlet.ServletContext;
import jakarta.servlet.http.HttpServletRequest;
import java.util.ArrayList;
import java.util.List;
import org.apache.commons.logging.Log;
import org.apache.commons.logging.LogFactory;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.BeansException;
import org.springframework.beans.factory.BeanFactoryUtils;
import org.springframework.beans.factory.ListableBeanFactory;
import org.springframework.core.annotation.AnnotationAwareOrderComparator;
import org.springframework.util.function.SingletonSupplier;
import org.springframework.web.context.request.RequestAttributes;
import org.springframework.web.context.request.RequestContextHolder;
import org.springframework.web.method.HandlerMethod;
import org.springframework.web.servlet.HandlerExecutionChain;
import org.springframework.web.servlet.HandlerMapping;
import org.springframework.web.servlet.resource.ResourceHttpRequestHandler;
import org.springframework.web.servlet.resource.ResourceUrlProvider;
import org.springframework.web.util.ServletRequestPathUtils;

/** Asks the application's handler mappings what they would do with a path, without running any handler. */
public final class RouteFinder {

    private static final Log logger = LogFactory.getLog(RouteFinder.class);

    private static final Route OPAQUE = new Route(Kind.POSSIBLE_PAGE, Style.WRITES, "");

    private static final Match NO_MATCH = new Match(Route.UNKNOWN, "", Route.UNKNOWN);

    private final HandlerRoutes routes;

    // Filters are created before the mappings, so these are looked up on first use.
    private final SingletonSupplier<List<HandlerMapping>> mappings;

    private final SingletonSupplier<List<ResourceUrlProvider>> files;

    private volatile @Nullable ContainerMappings container;

    /** Takes the context that holds the handler mappings. */
    public RouteFinder(ListableBeanFactory beans, HandlerRoutes routes) {
        this.routes = routes;
        this.mappings = SingletonSupplier.of(() -> ordered(beans, HandlerMapping.class));
        this.files = SingletonSupplier.of(() -> ordered(beans, ResourceUrlProvider.class));
    }

    /** Returns the route of a path under the given {@code Accept}, or under the client's own if that is null. */
    public Route find(HttpServletRequest request, PagePath path, @Nullable String accept) {
        return isDispatched(request) && path.isPlain()
                ? match(request, path, accept).route()
                : OPAQUE;
    }

    /** Tells whether Spring MVC serves the request, and not some other servlet. */
    public boolean isDispatched(HttpServletRequest request) {
        return !container(request.getServletContext())
                .isOtherServlet(request.getHttpServletMapping().getServletName());
    }

    /** Returns what identifies the handler of the page at a plain path, or {@code null} if there can be no page. */
    @Nullable
    Object pageHandlerOf(HttpServletRequest request, PagePath path) {
        Match match = match(request, path, WholePageRequest.HTML_FIRST);
        return match.route().mayBePage() && (!match.file() || fileExists(path)) ? match.handler() : null;
    }

    /** Tells whether a plain {@code .md} path is the application's own. */
    boolean servesAsItStands(HttpServletRequest request, PagePath path) {
        Match match = match(request, path, WholePageRequest.MARKDOWN_FIRST);
        if (match.file()) {
            return fileExists(path);
        }
        Kind kind = match.route().kind();
        if (kind == Kind.UNKNOWN) {
            return false;
        }
        // The Markdown handler of "/docs/{name}" matches "/docs/a.md" too, but only stands beside that of the page.
        Kind asPage = kind == Kind.MARKDOWN
                ? match(request, path, WholePageRequest.HTML_FIRST).route().kind()
                : kind;
        return asPage != Kind.PAGE || match.pattern().contains(".md");
    }

    ContainerMappings container(ServletContext context) {
        ContainerMappings known = container;
        if (known == null) {
            known = new ContainerMappings(context);
            container = known;
        }
        return known;
    }

    private Match match(HttpServletRequest original, PagePath path, @Nullable String accept) {
        SideRequest request = new SideRequest(original, path, accept);
        // A twin is resolved before the request scope opens, and must get the same answer from inside it.
        RequestAttributes scope = RequestContextHolder.getRequestAttributes();
        RequestContextHolder.resetRequestAttributes();
        try {
            ServletRequestPathUtils.parseAndCache(request);
            for (HandlerMapping mapping : mappings.obtain()) {
                HandlerExecutionChain chain = mapping.getHandler(request);
                if (chain != null) {
                    return new Match(
                            routes.of(chain.getHandler(), request),
                            String.valueOf(request.getAttribute(HandlerMapping.BEST_MATCHING_PATTERN_ATTRIBUTE)),
                            chain.getHandler() instanceof HandlerMethod method
                                    ? method.getMethod()
                                    : chain.getHandler());
                }
            }
        } catch (BeansException scoped) {
            // A request- or session-scoped controller cannot be created this early.
            return new Match(OPAQUE, "", OPAQUE);
        } catch (Exception refused) {
            // Mapped, but not for this method, Accept or query.
            logger.trace("No handler takes this request", refused);
        } finally {
            RequestContextHolder.setRequestAttributes(scope);
        }
        return NO_MATCH;
    }

    private boolean fileExists(PagePath path) {
        return files.obtain().stream().anyMatch(provider -> provider.getForLookupPath(path.mapped()) != null);
    }

    private static <T> List<T> ordered(ListableBeanFactory beans, Class<T> type) {
        List<T> found = new ArrayList<>(BeanFactoryUtils.beansOfTypeIncludingAncestors(beans, type, true, false)
                .values());
        AnnotationAwareOrderComparator.sort(found);
        return found;
    }

    private record Match(Route route, String pattern, Object handler) {

        boolean file() {
            return handler instanceof ResourceHttpRequestHandler;
        }
    }
}
