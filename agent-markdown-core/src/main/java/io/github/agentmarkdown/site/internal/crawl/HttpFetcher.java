package io.github.agentmarkdown.site.internal.crawl;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.net.http.HttpTimeoutException;
import java.nio.ByteBuffer;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Flow;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.jspecify.annotations.Nullable;

/** Fetches over HTTP, bounded in size and in the time for the whole exchange, a slow body included. */
public final class HttpFetcher implements Fetcher {

    private final HttpClient client;

    private final Map<String, String> headers;

    private final long maxBytes;

    private final Duration timeout;

    /** Takes a client that follows no redirects, and the headers to send with every request. */
    public HttpFetcher(HttpClient client, Map<String, String> headers, long maxBytes, Duration timeout) {
        this.client = client;
        this.headers = Map.copyOf(headers);
        this.maxBytes = maxBytes;
        this.timeout = timeout;
    }

    @Override
    public Response fetch(URI url, String accept) throws IOException {
        return send("GET", url, Map.of("Accept", accept));
    }

    /** Sends a request without a body. Its headers replace those of the same name that every request carries. */
    public Response send(String method, URI url, Map<String, String> requestHeaders) throws IOException {
        CompletableFuture<HttpResponse<byte[]>> exchange = client.sendAsync(
                request(method, url, requestHeaders),
                info -> new BoundedBody(
                        info.headers().firstValue("Content-Type").orElse("")));
        try {
            HttpResponse<byte[]> response = exchange.get(timeout.toMillis(), TimeUnit.MILLISECONDS);
            return new Response(url, response.statusCode(), response.headers().map(), response.body());
        } catch (TimeoutException ex) {
            throw new HttpTimeoutException("no complete answer within " + timeout.toMillis() + " ms");
        } catch (ExecutionException ex) {
            Throwable cause = Objects.requireNonNullElse(ex.getCause(), ex);
            throw isTooLarge(cause)
                    ? new TooLargeException(maxBytes)
                    : new IOException(Objects.requireNonNullElse(cause.getMessage(), cause.toString()), ex);
        } catch (InterruptedException ex) {
            Thread.currentThread().interrupt();
            throw new InterruptedIOException("interrupted");
        } finally {
            exchange.cancel(true);
        }
    }

    private HttpRequest request(String method, URI url, Map<String, String> requestHeaders) throws IOException {
        try {
            HttpRequest.Builder request =
                    HttpRequest.newBuilder(url).method(method, HttpRequest.BodyPublishers.noBody());
            headers.forEach(request::setHeader);
            requestHeaders.forEach(request::setHeader);
            return request.build();
        } catch (IllegalArgumentException ex) {
            throw new IOException(ex.getMessage(), ex);
        }
    }

    // The client may wrap a subscriber's failure.
    private static boolean isTooLarge(@Nullable Throwable failure) {
        return failure != null && (failure instanceof TooLargeException || isTooLarge(failure.getCause()));
    }

    /** Thrown for a body that is past the limit. */
    public static final class TooLargeException extends IOException {

        private static final long serialVersionUID = 1L;

        private TooLargeException(long maxBytes) {
            super("larger than the limit of " + maxBytes + " bytes");
        }
    }

    private final class BoundedBody implements HttpResponse.BodySubscriber<byte[]> {

        private final CompletableFuture<byte[]> body = new CompletableFuture<>();

        private final ByteArrayOutputStream bytes = new ByteArrayOutputStream();

        private final boolean endless;

        private Flow.@Nullable Subscription subscription;

        BoundedBody(String contentType) {
            this.endless = contentType.startsWith("text/event-stream");
        }

        @Override
        public CompletionStage<byte[]> getBody() {
            return body;
        }

        @Override
        public void onSubscribe(Flow.Subscription subscription) {
            this.subscription = subscription;
            if (endless) {
                onComplete();
                subscription.cancel();
            } else {
                subscription.request(Long.MAX_VALUE);
            }
        }

        @Override
        public void onNext(List<ByteBuffer> buffers) {
            for (ByteBuffer buffer : buffers) {
                if ((long) bytes.size() + buffer.remaining() > maxBytes) {
                    onError(new TooLargeException(maxBytes));
                    Objects.requireNonNull(subscription).cancel();
                    return;
                }
                byte[] chunk = new byte[buffer.remaining()];
                buffer.get(chunk);
                bytes.writeBytes(chunk);
            }
        }

        @Override
        public void onError(Throwable error) {
            body.completeExceptionally(error);
        }

        @Override
        public void onComplete() {
            body.complete(bytes.toByteArray());
        }
    }
}
