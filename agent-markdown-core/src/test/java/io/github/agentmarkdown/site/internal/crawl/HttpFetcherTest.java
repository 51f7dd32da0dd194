package io.github.agentmarkdown.site.internal.crawl;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.URI;
import java.net.http.HttpClient;
import java.time.Duration;
import java.util.Map;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

class HttpFetcherTest {

    private static HttpServer server;

    @BeforeAll
    static void start() throws IOException {
        server = HttpServer.create(new InetSocketAddress("127.0.0.1", 0), 0);
        server.createContext("/", exchange -> {
            String path = exchange.getRequestURI().getPath();
            exchange.getResponseHeaders()
                    .add("Content-Type", path.equals("/events") ? "text/event-stream" : "text/html");
            exchange.sendResponseHeaders(200, 0);
            exchange.getResponseBody().write(new byte[100]);
            exchange.getResponseBody().flush();
            if (path.equals("/page")) {
                exchange.close();
            }
        });
        server.start();
    }

    @AfterAll
    static void stop() {
        server.stop(0);
    }

    @Test
    void readsABodyUpToTheLimit() throws IOException {
        assertThat(fetch("/page", 100, 20_000).body()).hasSize(100);
        assertThatIOException()
                .isThrownBy(() -> fetch("/page", 99, 20_000))
                .withMessage("larger than the limit of 99 bytes");
    }

    @Test
    void givesUpOnABodyThatNeverEnds() {
        assertThatIOException()
                .isThrownBy(() -> fetch("/stalled", 1000, 300))
                .withMessage("no complete answer within 300 ms");
    }

    @Test
    void doesNotWaitForAnEventStream() throws IOException {
        assertThat(fetch("/events", 1000, 20_000).mediaType()).isEqualTo("text/event-stream");
    }

    private static Response fetch(String path, int maxBytes, int millis) throws IOException {
        return new HttpFetcher(HttpClient.newHttpClient(), Map.of(), maxBytes, Duration.ofMillis(millis))
                .fetch(URI.create("http://127.0.0.1:" + server.getAddress().getPort() + path), Fetcher.HTML);
    }
}
