package io.github.agentmarkdown.sample;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import org.springframework.boot.SpringApplication;

/** The sample app on a free loopback port. Every test shares it, and it stops with the JVM. */
final class SampleServer {

    static final String PASSWORD = "for-tests-only";

    private static final String PORT = SpringApplication.run(
                    SampleApplication.class,
                    "--server.port=0",
                    "--server.shutdown=immediate",
                    "--spring.main.banner-mode=off",
                    "--logging.level.root=warn",
                    "--spring.security.user.password=" + PASSWORD)
            .getEnvironment()
            .getRequiredProperty("local.server.port");

    private static final HttpClient CLIENT = HttpClient.newHttpClient();

    private SampleServer() {}

    static String url(String path) {
        return "http://127.0.0.1:" + PORT + path;
    }

    static HttpResponse<String> get(String path) {
        return send(request(path));
    }

    static HttpResponse<String> getAsAgent(String path) {
        return send(request(path).header("User-Agent", "ClaudeBot/1.0"));
    }

    static HttpRequest.Builder request(String path) {
        return HttpRequest.newBuilder(URI.create(url(path))).version(HttpClient.Version.HTTP_1_1);
    }

    static HttpResponse<String> send(HttpRequest.Builder request) {
        try {
            return CLIENT.send(request.build(), HttpResponse.BodyHandlers.ofString());
        } catch (IOException failed) {
            throw new UncheckedIOException(failed);
        } catch (InterruptedException interrupted) {
            throw new IllegalStateException(interrupted);
        }
    }
}
