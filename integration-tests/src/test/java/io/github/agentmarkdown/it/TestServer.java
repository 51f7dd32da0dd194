package io.github.agentmarkdown.it;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.ServiceLoader;
import org.junit.jupiter.api.Assumptions;
import org.springframework.boot.autoconfigure.EnableAutoConfiguration;
import org.springframework.boot.builder.SpringApplicationBuilder;
import org.springframework.context.ConfigurableApplicationContext;

/** An application on a free loopback port, and a client for it that follows no redirects and keeps no cookies. */
public final class TestServer implements AutoCloseable {

    public static final String[] BROWSER = {
        "User-Agent",
        "Mozilla/5.0 (X11; Linux x86_64) AppleWebKit/537.36 (KHTML, like Gecko) Chrome/145.0.0.0 Safari/537.36",
        "Accept",
        "text/html,application/xhtml+xml,application/xml;q=0.9,*/*;q=0.8",
        "Sec-Fetch-Mode",
        "navigate",
        "Sec-Fetch-Dest",
        "document"
    };

    public static final String[] MARKDOWN = {"Accept", "text/markdown"};

    public static final String[] CLAUDE = {"User-Agent", "ClaudeBot/1.0", "Accept", "*/*"};

    public static final String[] CHATGPT = {
        "User-Agent", "ChatGPT-User/1.0", "Accept", "text/html,application/xhtml+xml,application/xml;q=0.9,*/*;q=0.8"
    };

    // The names of both Boot lines; those that are not on the classpath are ignored.
    private static final List<String> SECURITY = List.of(
            "org.springframework.boot.autoconfigure.security.servlet.SecurityAutoConfiguration",
            "org.springframework.boot.autoconfigure.security.servlet.SecurityFilterAutoConfiguration",
            "org.springframework.boot.autoconfigure.security.servlet.UserDetailsServiceAutoConfiguration",
            "org.springframework.boot.actuate.autoconfigure.security.servlet.ManagementWebSecurityAutoConfiguration",
            "org.springframework.boot.security.autoconfigure.SecurityAutoConfiguration",
            "org.springframework.boot.security.autoconfigure.UserDetailsServiceAutoConfiguration",
            "org.springframework.boot.security.autoconfigure.web.servlet.SecurityFilterAutoConfiguration",
            "org.springframework.boot.security.autoconfigure.web.servlet.ServletWebSecurityAutoConfiguration",
            "org.springframework.boot.security.autoconfigure.actuate.web.servlet.ManagementWebSecurityAutoConfiguration");

    private static final HttpClient CLIENT =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

    private final ConfigurableApplicationContext context;
    private final Daemon container;

    private TestServer(ConfigurableApplicationContext context, Daemon container) {
        this.context = context;
        this.container = container;
    }

    public static Builder of(Class<?>... sources) {
        return new Builder(sources);
    }

    /** Sends a request to any loopback URL; the headers are names and values in turn. */
    public static TestResponse send(String method, URI url, String... headers) {
        HttpRequest.Builder request = HttpRequest.newBuilder(url)
                .method(method, HttpRequest.BodyPublishers.noBody())
                .timeout(Duration.ofSeconds(60));
        if (headers.length > 0) {
            request.headers(headers);
        }
        try {
            return new TestResponse(CLIENT.send(request.build(), HttpResponse.BodyHandlers.ofByteArray()));
        } catch (IOException failed) {
            throw new UncheckedIOException(failed);
        } catch (InterruptedException interrupted) {
            throw new IllegalStateException(interrupted);
        }
    }

    /** Returns a client's headers with some more. */
    public static String[] with(String[] client, String... more) {
        List<String> headers = new ArrayList<>(List.of(client));
        headers.addAll(List.of(more));
        return headers.toArray(String[]::new);
    }

    public TestResponse get(String path, String... headers) {
        return send("GET", path, headers);
    }

    public TestResponse send(String method, String path, String... headers) {
        return send(method, URI.create(url(path)), headers);
    }

    public String url(String path) {
        return "http://127.0.0.1:" + port() + path;
    }

    public int port() {
        return container != null
                ? container.port()
                : context.getEnvironment().getRequiredProperty("local.server.port", int.class);
    }

    public <T> T bean(Class<T> type) {
        return context().getBean(type);
    }

    public ConfigurableApplicationContext context() {
        Assumptions.assumeTrue(context != null, "The application runs in another process");
        return context;
    }

    @Override
    public void close() {
        if (container != null) {
            container.close();
        } else {
            context.close();
        }
    }

    /** A servlet container of its own. A module that names one as a service has its applications deployed there. */
    public interface Container {

        /** Takes the application's classes, and its properties as {@code name=value}. */
        Daemon deploy(List<Class<?>> sources, List<String> properties);
    }

    public static final class Builder {

        private final Class<?>[] sources;

        private final List<String> properties = new ArrayList<>(List.of(
                "server.address=127.0.0.1",
                "server.port=0",
                "server.shutdown=immediate",
                "spring.main.banner-mode=off"));

        private boolean secured;

        private Builder(Class<?>[] sources) {
            this.sources = sources;
        }

        public Builder properties(String... pairs) {
            properties.addAll(List.of(pairs));
            return this;
        }

        public Builder withSecurity() {
            secured = true;
            return this;
        }

        public TestServer start() {
            List<Class<?>> classes = new ArrayList<>(List.of(Root.class));
            classes.addAll(List.of(sources));
            if (!secured) {
                properties.add(0, "spring.autoconfigure.exclude=" + String.join(",", SECURITY));
            }
            Optional<Container> container = ServiceLoader.load(Container.class).findFirst();
            if (container.isPresent()) {
                return new TestServer(null, container.get().deploy(classes, properties));
            }
            return new TestServer(
                    new SpringApplicationBuilder(classes.toArray(Class<?>[]::new))
                            .properties(properties.toArray(String[]::new))
                            .run(),
                    null);
        }
    }

    @EnableAutoConfiguration
    static class Root {}
}
