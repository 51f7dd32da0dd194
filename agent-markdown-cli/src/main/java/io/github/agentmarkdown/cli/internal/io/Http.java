package io.github.agentmarkdown.cli.internal.io;

import io.github.agentmarkdown.site.internal.crawl.HttpFetcher;
import io.github.agentmarkdown.site.internal.crawl.Response;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpTimeoutException;
import java.time.Duration;
import java.util.Map;
import java.util.function.Predicate;
import java.util.zip.GZIPInputStream;
import org.jspecify.annotations.Nullable;

/** Requests that are bounded in time, size and redirects, and that carry no cookies or credentials. */
public final class Http {

    public static final String USER_AGENT = "agent-markdown/" + Version.NUMBER;

    public static final int MAX_REDIRECTS = 5;

    private final Duration timeout;

    private final Size limit;

    private @Nullable HttpFetcher fetcher;

    public Http(Duration timeout, Size limit) {
        this.timeout = timeout;
        this.limit = limit;
    }

    /** Returns a successful response, after following redirects to the URLs that {@code allowed} admits. */
    public Response fetch(URI url, String accept, Predicate<URI> allowed) throws IOException {
        URI current = url;
        for (int redirects = 0; redirects <= MAX_REDIRECTS; redirects++) {
            Response response = send("GET", current, Map.of("Accept", accept));
            if (response.status() / 100 == 2) {
                return response;
            }
            String location = response.header("Location");
            if (response.status() / 100 != 3 || location.isEmpty()) {
                throw new Failure("answered with status " + response.status());
            }
            current = response.redirect()
                    .filter(allowed)
                    .orElseThrow(() -> new Failure("redirects to " + location + ", which may not be fetched"));
        }
        throw new Failure("redirects more than " + MAX_REDIRECTS + " times");
    }

    /** Sends one request and returns whatever it answers. */
    public Response send(String method, URI url, Map<String, String> headers) throws IOException {
        try {
            return inflated(fetcher().send(method, url, headers));
        } catch (HttpTimeoutException late) {
            throw new Failure("no whole answer within " + timeout.toSeconds() + " s; raise it with --timeout", late);
        } catch (HttpFetcher.TooLargeException tooLarge) {
            throw limit.exceeded();
        }
    }

    // Object stores send gzip to clients that did not ask for it.
    private Response inflated(Response response) throws IOException {
        String encoding = response.header("Content-Encoding");
        if (encoding.isEmpty() || encoding.equalsIgnoreCase("identity") || response.body().length == 0) {
            return response;
        }
        if (!encoding.equalsIgnoreCase("gzip")) {
            throw new Failure("is sent with Content-Encoding " + encoding + ", which was not asked for");
        }
        try (InputStream in = new GZIPInputStream(new ByteArrayInputStream(response.body()))) {
            return response.withBody(limit.readAll(in));
        }
    }

    // Setting up TLS takes longer than converting a file, so it waits for the first request.
    private HttpFetcher fetcher() {
        if (fetcher == null) {
            // Over plain HTTP, version 2 is asked for with an Upgrade header that some servers choke on.
            HttpClient client =
                    HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
            fetcher = new HttpFetcher(client, Map.of("User-Agent", USER_AGENT), limit.bytes(), timeout);
        }
        return fetcher;
    }
}
