package io.github.agentmarkdown.spring.site.internal.visit;

import io.github.agentmarkdown.spring.servlet.internal.AgentMarkdownFilter;
import jakarta.servlet.AsyncEvent;
import jakarta.servlet.AsyncListener;
import jakarta.servlet.DispatcherType;
import jakarta.servlet.Filter;
import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.ServletRequest;
import jakarta.servlet.ServletResponse;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import jakarta.servlet.http.HttpServletResponseWrapper;
import jakarta.servlet.http.HttpSession;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicLong;
import org.apache.commons.logging.Log;
import org.apache.commons.logging.LogFactory;
import org.jspecify.annotations.Nullable;

/**
 * Makes the crawl's requests, which come from this machine, look like an outside visitor's, and ends the sessions that
 * they cause. They are known by a secret that is drawn at each start.
 */
public final class CrawlFilter implements Filter {

    /** Carries the secret, and then the number of the visit. */
    static final String HEADER = "X-Agent-Markdown-Crawl";

    private static final Log logger = LogFactory.getLog(CrawlFilter.class);

    private final String secret = UUID.randomUUID() + ":";
    private final AtomicLong numbers = new AtomicLong();
    private final Map<String, Visit> expected = new ConcurrentHashMap<>();
    private final LinkGuard guard;

    /** Takes what keeps a link from being followed. */
    public CrawlFilter(LinkGuard guard) {
        this.guard = guard;
    }

    /** Returns the guard, which must also be every handler mapping's interceptor. */
    public LinkGuard guard() {
        return guard;
    }

    /** Tells whether a request is one that the application has made of itself. */
    public static boolean isCrawl(ServletRequest request) {
        return Visit.of(request) != null;
    }

    /** Returns the header's value for a visit that is about to be made. */
    String expect(Visit visit) {
        String ticket = secret + numbers.incrementAndGet();
        expected.put(ticket, visit);
        return ticket;
    }

    void forget(String ticket) {
        expected.remove(ticket);
    }

    @Override
    public void doFilter(ServletRequest request, ServletResponse response, FilterChain chain)
            throws IOException, ServletException {
        if (!(request instanceof HttpServletRequest http
                && response instanceof HttpServletResponse answer
                && knowsSecret(http.getHeader(HEADER)))) {
            chain.doFilter(request, response);
            return;
        }
        Visit visit = isCrawl(request) ? Visit.of(request) : expected.get(http.getHeader(HEADER));
        if (visit == null) {
            // The crawl has stopped waiting for this request. If it went on, it would look like a local client's.
            answer.setStatus(HttpServletResponse.SC_SERVICE_UNAVAILABLE);
            return;
        }
        visit.enter();
        try {
            present(visit, http, answer, chain);
        } finally {
            try {
                tidyUp(visit, http);
            } finally {
                visit.leave();
            }
        }
    }

    private void present(Visit visit, HttpServletRequest request, HttpServletResponse response, FilterChain chain)
            throws IOException, ServletException {
        request.setAttribute(Visit.ATTRIBUTE, visit);
        request.setAttribute(AgentMarkdownFilter.UNCOUNTED, true);
        HttpServletRequest outside = new OutsideRequest(request, visit.address);
        try {
            if (request.getDispatcherType() != DispatcherType.REQUEST || guard.letsIn(visit, outside, response)) {
                chain.doFilter(outside, new WithoutSessionIds(response));
            }
        } catch (ServletException | RuntimeException failure) {
            logger.info("The error that follows comes from the starter's own anonymous request for " + visit.url);
            throw failure;
        }
    }

    private boolean knowsSecret(@Nullable String claim) {
        return claim != null
                && claim.length() > secret.length()
                && MessageDigest.isEqual(
                        claim.substring(0, secret.length()).getBytes(StandardCharsets.UTF_8),
                        secret.getBytes(StandardCharsets.UTF_8));
    }

    private static void tidyUp(Visit visit, HttpServletRequest request) {
        if (request.isAsyncStarted()) {
            request.getAsyncContext().addListener(new AtCompletion(() -> endSessions(visit, request)));
        } else {
            endSessions(visit, request);
        }
    }

    // The crawl sends no cookies, so each of its requests could leave a session behind.
    private static void endSessions(Visit visit, HttpServletRequest request) {
        visit.collectFrom(request);
        for (HttpSession session : visit.takeSessions()) {
            try {
                session.invalidate();
            } catch (IllegalStateException ended) {
                logger.trace("A session of the crawl had ended already", ended);
            }
        }
    }

    /** A handler may complete an asynchronous request with no further dispatch. */
    private record AtCompletion(Runnable task) implements AsyncListener {

        @Override
        public void onComplete(AsyncEvent event) {
            task.run();
        }

        @Override
        public void onTimeout(AsyncEvent event) {}

        @Override
        public void onError(AsyncEvent event) {}

        @Override
        public void onStartAsync(AsyncEvent event) {}
    }

    /** For a client without cookies, containers write the session id into links, which here would be published. */
    private static final class WithoutSessionIds extends HttpServletResponseWrapper {

        WithoutSessionIds(HttpServletResponse response) {
            super(response);
        }

        @Override
        public String encodeURL(String url) {
            return url;
        }

        @Override
        public String encodeRedirectURL(String url) {
            return url;
        }
    }
}
