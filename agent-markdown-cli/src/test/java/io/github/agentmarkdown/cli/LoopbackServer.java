package io.github.agentmarkdown.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Function;

/** A real HTTP server on a free loopback port. */
final class LoopbackServer implements AutoCloseable {

    static {
        // Otherwise every response waits for a delayed acknowledgement.
        System.setProperty("sun.net.httpserver.nodelay", "true");
    }

    record Request(String method, String path, Map<String, List<String>> headers) {

        String header(String name) {
            return String.join(", ", headers.getOrDefault(name, List.of()));
        }
    }

    record CannedResponse(int status, Map<String, String> headers, byte[] body) {

        static CannedResponse of(String type, String body) {
            return new CannedResponse(200, Map.of("Content-Type", type), body.getBytes(UTF_8));
        }

        static CannedResponse html(String body) {
            return of("text/html;charset=UTF-8", body);
        }

        static CannedResponse redirect(String location) {
            return html("").status(302).with("Location", location);
        }

        CannedResponse status(int other) {
            return new CannedResponse(other, headers, body);
        }

        /** Sets a header, or removes it if the value is null. */
        CannedResponse with(String name, String value) {
            Map<String, String> changed = new HashMap<>(headers);
            changed.compute(name, (key, old) -> value);
            return new CannedResponse(status, changed, body);
        }

        CannedResponse text(String text) {
            return new CannedResponse(status, headers, text.getBytes(UTF_8));
        }

        String text() {
            return new String(body, UTF_8);
        }

        CannedResponse replacing(String regex, String replacement) {
            return text(text().replaceAll(regex, replacement));
        }
    }

    final List<Request> requests = new CopyOnWriteArrayList<>();

    private final Map<String, CannedResponse> routes = new ConcurrentHashMap<>();

    private final ExecutorService threads = Executors.newCachedThreadPool();

    private final HttpServer server;

    private volatile Function<Request, CannedResponse> handler = request ->
            routes.getOrDefault(request.path(), CannedResponse.html("Not found").status(404));

    LoopbackServer() {
        try {
            server = HttpServer.create(new InetSocketAddress(InetAddress.getByName("127.0.0.1"), 0), 0);
        } catch (IOException problem) {
            throw new UncheckedIOException(problem);
        }
        server.createContext("/", this::answer);
        server.setExecutor(threads);
        server.start();
    }

    String url(String path) {
        return "http://127.0.0.1:" + server.getAddress().getPort() + path;
    }

    /** Adds a route and returns its URL. */
    String serve(String path, CannedResponse reply) {
        routes.put(path, reply);
        return url(path);
    }

    void handle(Function<Request, CannedResponse> other) {
        handler = other;
    }

    /** Adds a route whose body never ends, and returns its URL. */
    String trickle(String path) {
        server.createContext(path, exchange -> {
            exchange.sendResponseHeaders(200, 0);
            exchange.getResponseBody().write('<');
            exchange.getResponseBody().flush();
        });
        return url(path);
    }

    private void answer(HttpExchange exchange) throws IOException {
        try (exchange) {
            Request request = new Request(
                    exchange.getRequestMethod(), exchange.getRequestURI().toString(), exchange.getRequestHeaders());
            requests.add(request);
            CannedResponse reply = handler.apply(request);
            reply.headers().forEach(exchange.getResponseHeaders()::add);
            byte[] body = request.method().equals("HEAD") ? new byte[0] : reply.body();
            exchange.sendResponseHeaders(reply.status(), body.length == 0 ? -1 : body.length);
            exchange.getResponseBody().write(body);
        }
    }

    @Override
    public void close() {
        server.stop(0);
        threads.shutdownNow();
    }
}
