package io.github.agentmarkdown.spring.web.internal;

import io.github.agentmarkdown.negotiate.Decision;
import io.github.agentmarkdown.spring.web.Outcome;
import io.github.agentmarkdown.spring.web.PageRequest;
import io.github.agentmarkdown.spring.web.internal.capture.HeldBody;
import io.github.agentmarkdown.spring.web.internal.capture.ResponseHeaders;
import io.github.agentmarkdown.spring.web.internal.produce.CapturedPage;
import io.github.agentmarkdown.spring.web.internal.produce.MarkdownProducer.Product;
import io.github.agentmarkdown.spring.web.internal.produce.SourceFinder.Found;
import io.github.agentmarkdown.spring.web.internal.route.ContentTypes;
import io.github.agentmarkdown.spring.web.internal.route.PagePath;
import io.github.agentmarkdown.spring.web.internal.route.Route;
import jakarta.servlet.DispatcherType;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.net.URI;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpHeaders;

/** What is learned about a page while the application answers for it, and the Markdown that follows from that. */
final class AnsweredPage {

    private final Services services;

    private final PagePath path;

    private final Decision decision;

    private final String uri;

    private final String mappedPath;

    private final @Nullable String query;

    private HttpServletRequest request;

    private String contentSelector = "";

    private boolean personal;

    private Admission admission = Admission.PENDING;

    private @Nullable Found source;

    private @Nullable Throwable sourceFailure;

    AnsweredPage(Services services, HttpServletRequest request, PagePath path, Decision decision) {
        this.services = services;
        this.request = request;
        this.path = path;
        this.decision = decision;
        this.uri = request.getRequestURI();
        this.mappedPath = PagePath.mappedPathOf(request);
        this.query = request.getQueryString();
        this.personal = Credentials.arePresent(request);
    }

    /** Notes a handler that the request has reached, coming from another if it was forwarded. */
    void reached(Route from, Route to, HttpServletRequest request) {
        personal |= request.getUserPrincipal() != null;
        if (!to.contentSelector().isEmpty()) {
            contentSelector = to.contentSelector();
        }
        if (request.getDispatcherType() != DispatcherType.FORWARD) {
            this.request = request;
        } else if (admission != Admission.ADMITTED || from.style() != Route.Style.FIXED) {
            // A forward by a filter or by a controller may well be to a login page.
            deny();
        }
    }

    /** Notes that a handler has returned normally, which admits the request if that handler is the page's own. */
    void handled(HttpServletRequest request) {
        if (admission == Admission.PENDING && request.getRequestURI().equals(uri) && path.isPlain()) {
            admission = Admission.ADMITTED;
        }
    }

    /** Notes that what is being rendered may not be the page that was asked for. */
    void deny() {
        admission = Admission.SETTLED;
        source = null;
        sourceFailure = null;
    }

    /** Looks for the application's own Markdown, once, and only if the page's handler has answered with the page. */
    void lookUpSource(HttpServletResponse response) {
        if (admission != Admission.ADMITTED
                || response.getStatus() != HttpServletResponse.SC_OK
                || !ContentTypes.isHtml(response.getContentType())) {
            return;
        }
        admission = Admission.SETTLED;
        try {
            source = services.sources().get().find(pageRequest(), path, response);
        } catch (Throwable failure) {
            sourceFailure = failure;
        }
    }

    /** Returns the Markdown for the HTML that the application answered with. */
    Product produce(HeldBody html, HttpServletResponse response, ResponseHeaders headers) throws IOException {
        lookUpSource(response);
        boolean ok = response.getStatus() == HttpServletResponse.SC_OK;
        if (!ok) {
            deny();
        }
        if (sourceFailure != null) {
            throw new IllegalStateException("A rewrite or a MarkdownSource failed", sourceFailure);
        }
        SiteIndex siteIndex = services.siteIndex();
        CapturedPage page = new CapturedPage(
                pageRequest(),
                html,
                response.getContentType(),
                ResponseWriter.lastModifiedOf(headers),
                siteIndex == null ? null : services.urls().absolute(request, siteIndex.path(), null),
                contentSelector,
                source == null ? null : source.markdown(),
                ok && !isPersonal(headers));
        return services.producer().get().produce(page);
    }

    /** Returns where the Markdown of {@link #produce} came from. */
    Outcome origin() {
        return source == null ? Outcome.CONVERTED : source.outcome();
    }

    /** Tells whether the response may be for one user alone. */
    boolean isPersonal(ResponseHeaders headers) {
        return personal
                || headers.first(HttpHeaders.SET_COOKIE) != null
                || ResponseHeaders.items(headers.all(HttpHeaders.CACHE_CONTROL)).stream()
                        .anyMatch("private"::equalsIgnoreCase);
    }

    PageRequest pageRequest() {
        return new PageRequest(mappedPath, url(), decision, request);
    }

    URI url() {
        return services.urls().absolute(request, path.withoutParameters(), query);
    }

    @Nullable
    String query() {
        return query;
    }

    /** Whether the page's own handler has let the request in, which a rewrite or a source has to wait for. */
    private enum Admission {
        PENDING,
        ADMITTED,
        /** The source has been looked up, or never will be. */
        SETTLED
    }
}
