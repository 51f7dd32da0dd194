package io.github.agentmarkdown.cli.internal.io;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.ByteBuffer;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Flow;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Predicate;
import java.util.zip.GZIPInputStream;
import org.jspecify.annotations.Nullable;

/** GET requests that are bounded in time, size and redirects, and that carry no cookies or credentials. */
public final class Http {

    public static final String ACCEPT_HTML = "text/html, application/xhtml+xml, */*;q=0.1";

    public static final String USER_AGENT = "agent-markdown/" + Version.NUMBER;

    public static final int MAX_REDIRECTS = 5;

    private final Duration timeout;

    private final Size limit;

    private @Nullable HttpClient client;

    public Http(Duration timeout, Size limit) {
        this.timeout = timeout;
        this.limit = limit;
    }

    /** Returns a successful answer, after following redirects to the URLs that {@code allowed} admits. */
    public Source fetch(URI url, String accept, Predicate<URI> allowed) throws IOException {
        URI current = url;
        for (int redirects = 0; redirects <= MAX_REDIRECTS; redirects++) {
            Source answer = get(current, Map.of("Accept", accept, "User-Agent", USER_AGENT));
            if (answer.isSuccess()) {
                return answer;
            }
            if (!answer.isRedirect()) {
                throw new Failure("answered with status " + answer.status());
            }
            String location = answer.header("Location");
            current = Urls.resolve(current, location)
                    .filter(target -> Urls.isWebAddress(target.toString()))
                    .filter(allowed)
                    .orElseThrow(() -> new Failure("redirects to " + location + ", which may not be fetched"));
        }
        throw new Failure("redirects more than " + MAX_REDIRECTS + " times");
    }

    /** Sends one request and returns whatever it answers. */
    public Source get(URI url, Map<String, String> headers) throws IOException {
        CompletableFuture<HttpResponse<byte[]>> exchange =
                client().sendAsync(request(url, headers), info -> new BoundedBody(limit));
        try {
            // The client's own timeout ends at the headers, and would let a body trickle for ever.
            HttpResponse<byte[]> response = exchange.get(timeout.toMillis(), TimeUnit.MILLISECONDS);
            return new Source(url, response.statusCode(), response.headers(), inflated(response));
        } catch (TimeoutException late) {
            throw new Failure("no whole answer within " + timeout.toSeconds() + " s; raise it with --timeout", late);
        } catch (ExecutionException failed) {
            throw new Failure(Failure.describe(failed.getCause() == null ? failed : failed.getCause()), failed);
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
            throw new Failure("interrupted", interrupted);
        } finally {
            exchange.cancel(true);
        }
    }

    private static HttpRequest request(URI url, Map<String, String> headers) throws Failure {
        try {
            // Over plain HTTP, version 2 is asked for with an Upgrade header that some servers choke on.
            HttpRequest.Builder request = HttpRequest.newBuilder(url)
                    .version(
                            "https".equalsIgnoreCase(url.getScheme())
                                    ? HttpClient.Version.HTTP_2
                                    : HttpClient.Version.HTTP_1_1);
            headers.forEach(request::header);
            return request.build();
        } catch (IllegalArgumentException invalid) {
            throw new Failure("is not a URL that can be fetched", invalid);
        }
    }

    // Object stores send gzip to clients that did not ask for it.
    private byte[] inflated(HttpResponse<byte[]> response) throws IOException {
        String encoding = response.headers().firstValue("Content-Encoding").orElse("identity");
        if (encoding.equalsIgnoreCase("identity") || response.body().length == 0) {
            return response.body();
        }
        if (!encoding.equalsIgnoreCase("gzip")) {
            throw new Failure("is sent with Content-Encoding " + encoding + ", which was not asked for");
        }
        try (InputStream in = new GZIPInputStream(new ByteArrayInputStream(response.body()))) {
            return limit.readAll(in);
        }
    }

    // Setting up TLS takes longer than converting a file, so it waits for the first request.
    private synchronized HttpClient client() {
        if (client == null) {
            client = HttpClient.newBuilder().connectTimeout(timeout).build();
        }
        return client;
    }

    private static final class BoundedBody implements HttpResponse.BodySubscriber<byte[]> {

        private final CompletableFuture<byte[]> body = new CompletableFuture<>();

        private final ByteArrayOutputStream received = new ByteArrayOutputStream();

        private final Size limit;

        private Flow.@Nullable Subscription subscription;

        BoundedBody(Size limit) {
            this.limit = limit;
        }

        @Override
        public CompletionStage<byte[]> getBody() {
            return body;
        }

        @Override
        public void onSubscribe(Flow.Subscription subscription) {
            this.subscription = subscription;
            subscription.request(Long.MAX_VALUE);
        }

        @Override
        public void onNext(List<ByteBuffer> buffers) {
            for (ByteBuffer buffer : buffers) {
                byte[] chunk = new byte[buffer.remaining()];
                buffer.get(chunk);
                received.writeBytes(chunk);
            }
            if (received.size() > limit.bytes() && subscription != null) {
                body.completeExceptionally(limit.exceeded());
                subscription.cancel();
            }
        }

        @Override
        public void onError(Throwable problem) {
            body.completeExceptionally(problem);
        }

        @Override
        public void onComplete() {
            body.complete(received.toByteArray());
        }
    }
}
