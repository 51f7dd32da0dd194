package io.github.agentmarkdown.spring.servlet.internal.route;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import io.github.agentmarkdown.negotiate.Twins;
import io.github.agentmarkdown.spring.serve.internal.PageReplies;
import jakarta.servlet.http.HttpServletRequest;
import java.time.Duration;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.util.function.SingletonSupplier;

/** Finds the page that a twin stands for, and the twin that answers for a page, by asking the application. */
public final class TwinResolver {

    private static final int REMEMBERED_CHARACTERS = 1_000_000;

    private static final int ENTRY_OVERHEAD = 100;

    private final RouteLookup routes;

    private final IncludedPaths includedPaths;

    private final boolean enabled;

    // Every browser's page asks whether it has a twin. Requests for twins never use these answers, so a stale one
    // cannot open a page.
    private final SingletonSupplier<Cache<String, Boolean>> answering = SingletonSupplier.of(() -> Caffeine.newBuilder()
            .executor(Runnable::run)
            .maximumWeight(REMEMBERED_CHARACTERS)
            .weigher((String url, Boolean answers) -> url.length() + ENTRY_OVERHEAD)
            .expireAfterWrite(Duration.ofMinutes(1))
            .build());

    /** Creates a resolver, which finds no twins unless it is enabled. */
    public TwinResolver(RouteLookup routes, IncludedPaths includedPaths, boolean enabled) {
        this.routes = routes;
        this.includedPaths = includedPaths;
        this.enabled = enabled;
    }

    /** Returns the percent-encoded path of a page's twin after the context path, if that twin would answer and its URL fits in a header. */
    @Nullable
    String twinOf(HttpServletRequest request, PagePath page) {

        String query = request.getQueryString();
        String key = query == null ? page.raw() : page.raw() + "?" + query;
        if (!enabled || key.length() > PageReplies.LONGEST_URL) {
            return null;
        }
        PagePath twin = page.with(Twins.twinOf(page.raw()));
        Boolean answers = answering.obtain().getIfPresent(key);
        if (answers == null) {
            answers = routes.isDispatched(request) && isTwinPath(request, twin) && page.equals(pageOf(request, twin));
            answering.obtain().put(key, answers);
        }
        return answers ? twin.raw() : null;
    }

    /** Tells whether a request's path is spelled as a twin and is not the application's own. */
    public boolean isTwin(HttpServletRequest request, PagePath path) {
        return path.raw().endsWith(".md")
                && routes.isDispatched(request)
                && isTwinPath(request, path)
                // The container must have decoded the path to the same text.
                && path.mapped().equals(PagePath.mappedPathOf(request));
    }

    private boolean isTwinPath(HttpServletRequest request, PagePath path) {
        return enabled
                && Twins.pagesOf(path.raw()).stream().anyMatch(includedPaths::includes)
                && path.isPlain()
                && !routes.isStartersOwn(request, path)
                && !isApplicationsOwn(request, path);
    }

    /** A filter may present {@code /it/a.md} as {@code /a.md}, but hardly in an application that maps {@code /it/a}. */
    private boolean isApplicationsOwn(HttpServletRequest request, PagePath path) {
        if (routes.isApplicationsOwn(request, path)) {
            return true;
        }
        PagePath plain = path.withoutLanguage();
        return plain != null
                && routes.isApplicationsOwn(request, plain)
                && pagesSpelled(path).noneMatch(page -> routes.hasNamedPage(request, page));
    }

    /** Returns the page of a twin, unless there is none or the twin would get past one of the page's filters. */
    public @Nullable PagePath pageOf(HttpServletRequest request, PagePath twin) {
        PagePath page = firstPageSpelled(request, twin);
        return page != null
                        && includedPaths.includes(page.raw())
                        && routes.container(request.getServletContext()).guardsAlike(page.decoded(), twin.decoded())
                ? page
                : null;
    }

    /**
     * Tells whether a file named like a twin is this page's alone: the page is the first that the name stands for, and
     * no other handler has a page of that name, as a catch-all and a static file may.
     */
    public boolean isSoleOwner(HttpServletRequest request, PagePath twin, String mappedPage) {
        PagePath first = firstPageSpelled(request, twin);
        if (first == null || !first.mapped().equals(mappedPage)) {
            return false;
        }
        long handlers = pagesSpelled(twin)
                .map(page -> routes.pageHandlerOf(request, page))
                .filter(Objects::nonNull)
                .distinct()
                .count();
        // The welcome page and /index.html have a handler each, and are one page.
        return handlers == 1 || mappedPage.equals("/");
    }

    private @Nullable PagePath firstPageSpelled(HttpServletRequest request, PagePath twin) {
        return pagesSpelled(twin)
                .filter(page -> routes.pageHandlerOf(request, page) != null)
                .findFirst()
                .orElse(null);
    }

    private static Stream<PagePath> pagesSpelled(PagePath twin) {
        return Twins.pagesOf(twin.raw()).stream().map(twin::with).filter(PagePath::isPlain);
    }
}
