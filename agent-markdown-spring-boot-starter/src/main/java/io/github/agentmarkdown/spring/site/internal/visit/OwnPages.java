package io.github.agentmarkdown.spring.site.internal.visit;

import io.github.agentmarkdown.site.internal.crawl.ActionException;
import io.github.agentmarkdown.site.internal.crawl.Crawl;
import io.github.agentmarkdown.site.internal.crawl.CrawlRules;
import io.github.agentmarkdown.site.internal.crawl.Crawler;
import io.github.agentmarkdown.site.internal.crawl.Fetcher;
import io.github.agentmarkdown.site.internal.crawl.HttpFetcher;
import io.github.agentmarkdown.site.internal.crawl.Omission;
import io.github.agentmarkdown.site.internal.crawl.Response;
import io.github.agentmarkdown.site.internal.crawl.RobotsTxt;
import io.github.agentmarkdown.site.internal.crawl.SingleVisit;
import io.github.agentmarkdown.site.internal.text.Urls;
import io.micrometer.observation.Observation;
import io.micrometer.observation.ObservationRegistry;
import io.micrometer.observation.transport.Kind;
import io.micrometer.observation.transport.SenderContext;
import java.io.Closeable;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.springframework.http.HttpHeaders;

/**
 * Reads the application's pages over HTTP, so that they pass every filter. Whatever origin a URL has, the request goes
 * to the application's own server.
 */
public final class OwnPages {

    // "Sec-Fetch-Dest" marks a browser's request, which gets Markdown only where it asks for it.
    private static final Map<String, String> CRAWLERS_HEADERS =
            Map.of(HttpHeaders.USER_AGENT, RobotsTxt.CRAWLER, "Sec-Fetch-Dest", "document");

    private final SiteRoots roots;
    private final OwnServer server;
    private final CrawlFilter filter;
    private final ReadingRules reading;
    private final Supplier<ObservationRegistry> observations;

    /** Takes the server, and the filter that meets the requests there. */
    public OwnPages(
            SiteRoots roots,
            OwnServer server,
            CrawlFilter filter,
            ReadingRules reading,
            Supplier<ObservationRegistry> observations) {
        this.roots = roots;
        this.server = server;
        this.filter = filter;
        this.reading = reading;
        this.observations = observations;
    }

    /** Crawls the site with this root. */
    public Crawl crawl(URI root, Stream<String> declared) throws IOException {
        try (Connection connection = new Connection(root)) {
            return Crawler.crawl(root, declared, reading.rules(), connection);
        }
    }

    /**
     * Makes one request as the crawl would for a link, and follows no redirect.
     *
     * @param target an encoded path within the site, with any query
     * @param headers what to send in place of the crawl's {@code User-Agent} and {@code Accept}
     */
    public VisitResult visit(URI root, String target, Map<String, String> headers) throws IOException {
        return visit(root, target, headers, false);
    }

    /** Like {@link #visit}, for a page that the crawl has listed, and so does not suspect of changing anything. */
    public VisitResult revisit(URI root, String target, Map<String, String> headers) throws IOException {
        return visit(root, target, headers, true);
    }

    private VisitResult visit(URI root, String target, Map<String, String> headers, boolean listed) throws IOException {
        try (Connection connection = new Connection(root)) {
            SingleVisit judged = SingleVisit.judge(root, target, reading.rules(), connection);
            String spelled = Urls.target(judged.url());
            if (judged.refusal().isPresent()) {
                return new VisitResult(new Omission(spelled, judged.refusal().get(), ""));
            }
            try {
                Visit visit = new Visit(connection.address, judged.url(), listed ? null : judged.sign());
                return new VisitResult(connection.send(visit, headers), visit.attributes());
            } catch (ActionException refusal) {
                return new VisitResult(new Omission(spelled, refusal.reason(), String.valueOf(refusal.getMessage())));
            }
        }
    }

    /**
     * How pages are read.
     *
     * @param rules where a crawl may go
     * @param maxBytes the size of the largest response
     * @param timeout the time that one request may take
     */
    public record ReadingRules(CrawlRules rules, long maxBytes, Duration timeout) {}

    /** Has a client of its own, since the server's certificate may be renewed between two crawls. */
    private final class Connection implements Fetcher, Closeable {

        private final SiteAddress address;
        private final String own = Urls.origin(server.origin());
        private final HttpClient client = server.client();
        private final HttpFetcher http;

        Connection(URI root) throws IOException {
            this.address = roots.addressOf(root);
            this.http = new HttpFetcher(
                    client, OutsideRequest.proxyHeaders(address), reading.maxBytes(), reading.timeout());
        }

        @Override
        public Response fetch(URI url, String accept) throws IOException {
            return crawl(new Visit(address, url, null), accepting(accept));
        }

        @Override
        public Response fetchLinked(URI url, String sign) throws IOException {
            return crawl(new Visit(address, url, sign), accepting(HTML));
        }

        /** Only the crawl teaches the guard, so that what an operator inspects has no effect on what is published. */
        private Response crawl(Visit visit, Map<String, String> headers) throws IOException {
            Response response = send(visit, headers);
            filter.guard().answered(visit, response);
            return response;
        }

        Response send(Visit visit, Map<String, String> clientsHeaders) throws IOException {
            Response response = exchange(visit, new HashMap<>(clientsHeaders));
            ActionException refusal = visit.refusal();
            if (refusal != null) {
                throw refusal;
            }
            // Another replica, or a filter that runs before ours, would have taken the request for a local one.
            if (response.status() < 400 && !visit.hasArrived()) {
                throw new IOException("the answer from " + own + " did not pass this instance's filters");
            }
            // The container builds a redirect's URL from the real Host header.
            return response.redirect()
                    .filter(target -> Urls.origin(target).equals(own))
                    .map(target -> response.withHeader(
                            HttpHeaders.LOCATION, address.fromServer(target).toString()))
                    .orElse(response)
                    .at(visit.url);
        }

        private Response exchange(Visit visit, Map<String, String> headers) throws IOException {
            String ticket = filter.expect(visit);
            try {
                headers.put(CrawlFilter.HEADER, ticket);
                // A tracer writes its headers into the carrier, which makes the server's span a child of the crawl's.
                SenderContext<Map<String, String>> context =
                        new SenderContext<>((carrier, name, value) -> headers.put(name, value), Kind.CLIENT);
                context.setCarrier(headers);
                URI url = URI.create(own + address.toServer(visit.url));
                Response response = Observation.createNotStarted(
                                "agent.markdown.crawl.request", () -> context, observations.get())
                        .highCardinalityKeyValue("url", visit.url.toString())
                        .observeChecked(() -> http.send("GET", url, headers));
                visit.awaitEnd();
                return Objects.requireNonNull(response);
            } finally {
                filter.forget(ticket);
            }
        }

        private Map<String, String> accepting(String accept) {
            Map<String, String> headers = new HashMap<>(CRAWLERS_HEADERS);
            headers.put(HttpHeaders.ACCEPT, accept);
            return headers;
        }

        // Before Java 21 a client cannot be closed, and its threads end when it is collected.
        @Override
        public void close() throws IOException {
            try {
                if (client instanceof AutoCloseable closeable) {
                    closeable.close();
                }
            } catch (Exception ex) {
                throw new IOException(ex);
            }
        }
    }
}
