package io.github.agentmarkdown.it;

import static io.github.agentmarkdown.it.TestServer.BROWSER;
import static io.github.agentmarkdown.it.TestServer.CHATGPT;
import static io.github.agentmarkdown.it.TestServer.CLAUDE;
import static io.github.agentmarkdown.it.TestServer.MARKDOWN;
import static io.github.agentmarkdown.it.TestServer.with;
import static org.assertj.core.api.Assertions.assertThat;

import jakarta.servlet.http.HttpServletResponse;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.net.URI;
import java.net.URLConnection;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RequestParam;

/** The same application with the starter on and off gives the same answers, but for its pages' Markdown. */
class NothingElseChangesTest {

    private static final List<String[]> CLIENTS = List.of(BROWSER, MARKDOWN, CLAUDE, CHATGPT);

    private static TestServer on;

    private static TestServer off;

    @BeforeAll
    static void start() {
        on = TestServer.of(ShopSite.class, Live.class)
                .properties(ShopSite.STATIC_FILES)
                .start();
        off = TestServer.of(ShopSite.class)
                .properties(ShopSite.STATIC_FILES, "agent-markdown.enabled=false")
                .start();
    }

    @AfterAll
    static void stop() {
        on.close();
        off.close();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "/api/plants",
                "/api/any",
                "/api/text",
                "/api/xml",
                "/api/bytes",
                "/api/source",
                "/api/readme",
                "/api/events",
                "/api/stream",
                "/downloads/readme.md",
                "/exports/report",
                "/exports/notes.md",
                "/notes.md",
                "/files/site.css",
                "/checkout",
                "/login",
                "/actuator/health"
            })
    void whatIsNotAPageAnswersAsWithoutTheStarter(String path) {
        for (String[] client : CLIENTS) {
            assertSame("GET", path, client);
            assertSame("HEAD", path, client);
            assertSame("GET", path, with(client, "Range", "bytes=2-5"));
            assertSame("GET", path, with(client, "If-None-Match", "\"1\""));
            assertSame("GET", path, with(client, "If-Modified-Since", "Fri, 01 Jan 2100 00:00:00 GMT"));
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"/api/missing", "/files/missing.png", "/either", "/api/functional", "/api/raw-async"})
    void anAgentGetsTheDataAndTheErrorsThatItGotBefore(String path) {
        assertSame("GET", path, CLAUDE);
    }

    @ParameterizedTest
    @CsvSource({"POST, /view", "PUT, /view", "OPTIONS, /view", "POST, /view.md", "DELETE, /nothing"})
    void otherMethodsAreLeftAlone(String method, String path) {
        CLIENTS.forEach(client -> assertSame(method, path, client));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"/", "/view", "/about.html", "/string", "/written", "/forward", "/callable", "/spelled/a.md"})
    void aBrowsersPageGainsVaryAndLinkAndNothingElse(String path) {
        for (String method : List.of("GET", "HEAD")) {
            TestResponse reply = on.send(method, path, BROWSER);
            TestResponse before = off.send(method, path, BROWSER);
            Map<String, Object> described = describe(reply);
            described.remove("link");
            Map<String, Object> expected = describe(before);
            expected.put(
                    "vary", List.of(before.header("Vary") == null ? "Accept" : before.header("Vary") + ", Accept"));

            assertThat(described).isEqualTo(expected);
        }
    }

    @Test
    void aBrowserStillGetsRangesAndNotModified() {
        assertThat(on.get("/about.html", with(BROWSER, "Range", "bytes=0-8")).body())
                .isEqualTo("<!DOCTYPE");
        assertThat(on.get("/about.html", with(BROWSER, "If-Modified-Since", "Fri, 01 Jan 2100 00:00:00 GMT"))
                        .status())
                .isEqualTo(304);
    }

    @ParameterizedTest
    @CsvSource({"text/html, Mozilla/5.0", "text/event-stream, ClaudeBot/1.0"})
    void whatIsFlushedArrivesWhileTheHandlerStillRuns(String type, String userAgent) throws IOException {
        URLConnection connection =
                URI.create(on.url("/live?type=" + type)).toURL().openConnection();
        connection.setRequestProperty("User-Agent", userAgent);
        connection.setReadTimeout(20_000);

        try (BufferedReader lines =
                new BufferedReader(new InputStreamReader(connection.getInputStream(), StandardCharsets.UTF_8))) {
            assertThat(lines.readLine()).isEqualTo("<p>first");
            on.bean(Live.class).read.release();
            assertThat(lines.readLine()).isEqualTo("<p>after it was read");
        }
    }

    private static void assertSame(String method, String path, String[] headers) {
        assertThat(describe(on.send(method, path, headers)))
                .as("%s %s with %s", method, path, List.of(headers))
                .isEqualTo(describe(off.send(method, path, headers)));
    }

    private static Map<String, Object> describe(TestResponse reply) {
        Map<String, Object> described = new TreeMap<>(reply.response().headers().map());
        described.keySet().removeAll(List.of("date", "connection"));
        described.put("status", reply.status());
        described.put("body", reply.body());
        if (reply.status() >= 400) {
            // Error pages tell the time.
            described.put("body", reply.body().replaceAll("\\d", "0"));
        }
        return described;
    }

    @Controller
    static class Live {

        private final Semaphore read = new Semaphore(0);

        @GetMapping("/live")
        void live(@RequestParam String type, HttpServletResponse response) throws IOException, InterruptedException {
            response.setContentType(type);
            response.getWriter().println("<p>first");
            response.getWriter().flush();
            response.getWriter().println(read.tryAcquire(10, TimeUnit.SECONDS) ? "<p>after it was read" : "<p>held");
        }
    }
}
