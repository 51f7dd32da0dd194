package io.github.agentmarkdown.it.site;

import static io.github.agentmarkdown.it.OneAdmin.ADMIN;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import io.github.agentmarkdown.it.Html;
import io.github.agentmarkdown.it.OneAdmin;
import io.github.agentmarkdown.it.TestResponse;
import io.github.agentmarkdown.it.TestServer;
import io.github.agentmarkdown.site.LlmsTxt;
import io.github.agentmarkdown.spring.site.DeclaredPages;
import io.github.agentmarkdown.spring.web.AgentMarkdown;
import io.github.agentmarkdown.spring.web.MarkdownSource;
import io.micrometer.core.instrument.Counter;
import io.micrometer.core.instrument.MeterRegistry;
import jakarta.servlet.Filter;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import jakarta.servlet.http.HttpSessionEvent;
import jakarta.servlet.http.HttpSessionListener;
import java.io.IOException;
import java.net.InetAddress;
import java.net.Socket;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.security.Principal;
import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.FieldSource;
import org.springframework.boot.web.servlet.FilterRegistrationBean;
import org.springframework.context.annotation.Bean;
import org.springframework.core.Ordered;
import org.springframework.http.ResponseEntity;
import org.springframework.security.config.annotation.web.builders.HttpSecurity;
import org.springframework.security.web.SecurityFilterChain;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RestController;

/** The files of a site with pages of every kind. The first to ask is a logged-in user with a Host of their own. */
class ServedSiteFilesTest {

    private static final String SECRET = "classified";

    static final List<String> FILES = List.of(
            "/llms.txt", "/llms-full.txt", "/llms-ctx.txt", "/llms-ctx-full.txt", "/sitemap.md", "/sitemap.xml");

    static final List<String> WITHHELD =
            List.of("/admin", "/local", "/noindex", "/noindex-header", "/disallowed", "/excluded", "/opted-out");

    private static TestServer server;

    private static String firstAnswer;

    @BeforeAll
    static void start() throws IOException {
        server = TestServer.of(Guards.class, Pages.class)
                .withSecurity()
                .properties(
                        "management.endpoints.web.exposure.include=agentmarkdown",
                        "agent-markdown.exclude-paths=/excluded",
                        "agent-markdown.sources.rewrites[0].path=/guides/rewritten",
                        "agent-markdown.sources.rewrites[0].route=/raw",
                        "agent-markdown.site.routes.sitemap-xml=true",
                        "agent-markdown.site.crawl.first-wait=60s",
                        "agent-markdown.site.pages=/guides/configured,/admin",
                        "agent-markdown.site.sections[0].name=Optional",
                        "agent-markdown.site.sections[0].paths=/guides/conf*",
                        "agent-markdown.site.sections[0].links[0].title=Source",
                        "agent-markdown.site.sections[0].links[0].url=https://code.example/shop")
                .start();
        firstAnswer = getWithHost("/llms-full.txt", "first.example\r\nAuthorization: " + ADMIN);
        server.get("/llms.txt");
    }

    @AfterAll
    static void stop() {
        server.close();
    }

    @Test
    void theIndexListsLinkedAndDeclaredPages() {
        assertThat(server.get("/llms.txt").body().replace(server.url(""), ""))
                .startsWith("""
                # Shop

                ## Pages

                - [Shop](/index.md)
                - [Headers](/headers.md)
                - [Sitemap](/sitemap)

                ## Guides

                - [Guide sourced](/guides/sourced.md)
                - [Guide rewritten](/guides/rewritten.md)
                - [Guide selected](/guides/selected.md)
                - [Guide declared](/guides/declared.md)
                """)
                .endsWith("""
                ## Optional

                - [Guide configured](/guides/configured.md)
                - [Source](https://code.example/shop)
                """);
    }

    @Test
    void everyLinkAnswersWithMarkdown() {
        assertThat(LlmsTxt.parse(server.get("/llms.txt").body()).links())
                .filteredOn(link -> link.url().startsWith(server.url("/")))
                .isNotEmpty()
                .allSatisfy(link -> {
                    TestResponse reply = TestServer.send("HEAD", URI.create(link.url()), TestServer.MARKDOWN);
                    assertThat(reply.status()).isEqualTo(200);
                    assertThat(reply.type()).isEqualTo("text/markdown");
                });
    }

    @Test
    void aPagesTextIsWhatItsTwinServes() {
        assertThat(server.get("/llms-full.txt").body())
                .contains("From the source", "From the route", "Chosen", "About configured")
                .doesNotContain("About sourced", "About rewritten", "Not chosen", "Site index:", "canonical_url");
        assertThat(server.get("/llms-ctx.txt").body())
                .contains("From the source")
                .doesNotContain("About configured");
    }

    @ParameterizedTest
    @FieldSource("FILES")
    void nothingThatAStrangerCouldNotFindIsInAnyFile(String file) {
        TestResponse reply = server.get(file, "Authorization", ADMIN);

        assertThat(reply.status()).isEqualTo(200);
        assertThat(reply.body()).contains("/guides/sourced").doesNotContain(SECRET, "/unlinked", "Hello, admin");
        WITHHELD.forEach(path -> assertThat(reply.body()).doesNotContain(path));
    }

    @Test
    void thoseWithheldPagesDoAnswerALocalAdministrator() {
        assertThat(Stream.concat(WITHHELD.stream(), Stream.of("/unlinked")))
                .allSatisfy(path -> assertThat(
                                server.get(path, "Authorization", ADMIN).body())
                        .contains(SECRET));
    }

    @ParameterizedTest
    @FieldSource("FILES")
    void oneCallersHostNeverReachesAnother(String file) throws IOException {
        assertThat(firstAnswer).contains("http://first.example/index.md").doesNotContain(SECRET, "Hello, admin");

        assertThat(getWithHost(file, "second.example:8443"))
                .contains("http://second.example:8443/guides/", "Cache-Control: max-age=300, private")
                .doesNotContain("first.example", "127.0.0.1", ".invalid");
    }

    @Test
    void theCrawlPublishesNeitherItsSecretNorASessionAndLeavesNoneOpen() {
        assertThat(server.get("/llms-full.txt").body())
                .containsIgnoringCase("user-agent")
                .doesNotContainIgnoringCase("x-agent-markdown-crawl", "jsessionid");
        assertThat(server.bean(Pages.class).crawlSessionsEnded).hasPositiveValue();
    }

    @Test
    void aGuessAtTheSecretIsAnOrdinaryRequest() {
        TestResponse reply = server.get("/llms.txt", "X-Agent-Markdown-Crawl", "guess");

        assertThat(reply.status()).isEqualTo(200);
        assertThat(reply.header("X-Agent-Markdown-Crawl")).isNull();
    }

    @ParameterizedTest
    @FieldSource("FILES")
    void headAndValidatorsWorkForBrowsersAndAgents(String file) {
        for (String[] client : List.of(TestServer.BROWSER, TestServer.CLAUDE, TestServer.MARKDOWN)) {
            TestResponse get = server.get(file, client);
            TestResponse head = server.send("HEAD", file, client);
            TestResponse again = server.get(file, TestServer.with(client, "If-None-Match", get.header("ETag")));

            assertThat(head.header("Content-Length")).isEqualTo(String.valueOf(get.bytes().length));
            assertThat(head.header("ETag")).isEqualTo(get.header("ETag"));
            assertThat(again.status()).isEqualTo(304);
            assertThat(again.header("Cache-Control")).isEqualTo("max-age=300, private");
        }
    }

    @Test
    void eachFileHasATypeThatItsReaderAccepts() {
        assertThat(server.get("/llms.txt", TestServer.MARKDOWN).type()).isEqualTo("text/plain");
        assertThat(server.get("/sitemap.xml").type()).isEqualTo("application/xml");
        assertThat(server.get("/sitemap.md").type()).isEqualTo("text/markdown");
        assertThat(server.get("/sitemap.md", TestServer.CHATGPT).type()).isEqualTo("text/plain");
        assertThat(server.get("/llms/none.txt").status()).isEqualTo(404);
    }

    @Test
    void theEndpointSaysWhyPagesWereLeftOut() {
        assertThat(server.get("/actuator/agentmarkdown/site").body())
                .contains(
                        "{\"target\":\"/admin\",\"reason\":\"STATUS\",\"detail\":\"401\"}",
                        "{\"target\":\"/local\",\"reason\":\"STATUS\",\"detail\":\"403\"}",
                        "{\"target\":\"/noindex\",\"reason\":\"NOINDEX\"",
                        "{\"target\":\"/disallowed\",\"reason\":\"DISALLOWED\"",
                        "{\"target\":\"/excluded\",\"reason\":\"EXCLUDED\"",
                        "{\"target\":\"/opted-out\",\"reason\":\"NO_MARKDOWN\"");
    }

    @Test
    void theEndpointRefreshesTheCrawlWhichStaysOutOfTheMeters() {
        double counted = convertedRequests();
        server.bean(Pages.class).declared.add("/guides/new");

        assertThat(server.send("DELETE", "/actuator/agentmarkdown/site").status())
                .isEqualTo(204);
        await().atMost(Duration.ofMinutes(1))
                .until(() -> server.get("/actuator/agentmarkdown/site").body().contains("READY"));

        assertThat(convertedRequests()).isEqualTo(counted);
        assertThat(server.get("/llms.txt").body()).contains("/guides/new.md");
        server.get("/guides/new.md");
        await().atMost(Duration.ofMinutes(1)).until(() -> convertedRequests() == counted + 1);
    }

    private static double convertedRequests() {
        return server
                .bean(MeterRegistry.class)
                .find("agent.markdown.requests")
                .tag("outcome", "converted")
                .counters()
                .stream()
                .mapToDouble(Counter::count)
                .sum();
    }

    // The JDK's client does not let a caller set Host.
    private static String getWithHost(String path, String host) throws IOException {
        try (Socket socket = new Socket("127.0.0.1", server.port())) {
            String request = "GET " + path + " HTTP/1.1\r\nHost: " + host + "\r\nConnection: close\r\n\r\n";
            socket.getOutputStream().write(request.getBytes(StandardCharsets.US_ASCII));
            return new String(socket.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        }
    }

    static class Guards {

        @Bean
        SecurityFilterChain security(HttpSecurity http) throws Exception {
            return OneAdmin.guarding(http, "/admin");
        }

        @Bean
        FilterRegistrationBean<Filter> loopbackOnly() {
            FilterRegistrationBean<Filter> registration = new FilterRegistrationBean<>((request, response, chain) -> {
                String path = ((HttpServletRequest) request).getRequestURI();
                if (path.equals("/local")
                        && !InetAddress.getByName(request.getRemoteAddr()).isLoopbackAddress()) {
                    ((HttpServletResponse) response).setStatus(403);
                } else {
                    chain.doFilter(request, response);
                }
            });
            registration.setOrder(Ordered.HIGHEST_PRECEDENCE);
            return registration;
        }
    }

    @RestController
    static class Pages {

        final List<String> declared = new CopyOnWriteArrayList<>(List.of("/guides/declared"));

        final AtomicInteger crawlSessionsEnded = new AtomicInteger();

        @Bean
        DeclaredPages declaredPages() {
            return () -> declared;
        }

        @Bean
        MarkdownSource source() {
            return request ->
                    Optional.of("From the source").filter(text -> request.path().equals("/guides/sourced"));
        }

        @Bean
        HttpSessionListener endedSessions() {
            return new HttpSessionListener() {
                @Override
                public void sessionDestroyed(HttpSessionEvent event) {
                    crawlSessionsEnded.incrementAndGet();
                }
            };
        }

        @GetMapping(path = "/", produces = "text/html")
        String home(Principal user) {
            String links = Stream.concat(
                            Stream.of(
                                    "/headers", "/sitemap", "/guides/sourced", "/guides/rewritten", "/guides/selected"),
                            WITHHELD.stream())
                    .map(path -> "<a href='" + path + "'>link</a>")
                    .collect(Collectors.joining());
            return Html.page("Shop", user == null ? "Hello" : "Hello, " + user.getName())
                    .replace("<main>", "<nav data-markdown-ignore>" + links + "</nav><main>");
        }

        @GetMapping(path = "/headers", produces = "text/html")
        String headers(HttpServletRequest request, HttpServletResponse response) {
            request.getSession();
            return Html.page("Headers", Collections.list(request.getHeaderNames()) + response.encodeURL("/headers"));
        }

        @GetMapping(path = "/sitemap", produces = "text/html")
        String pageWhoseTwinIsTaken() {
            return Html.page("Sitemap", "For people");
        }

        @GetMapping(path = "/guides/{name}", produces = "text/html")
        String guide(@PathVariable String name) {
            return Html.page("Guide " + name, "About " + name);
        }

        @GetMapping(path = "/guides/selected", produces = "text/html")
        @AgentMarkdown(contentSelector = "#chosen")
        String selected() {
            return Html.page("Guide selected", "Not chosen</p><p id=chosen>Chosen");
        }

        @GetMapping(path = "/raw", produces = "text/markdown")
        String raw() {
            return "From the route";
        }

        @GetMapping(
                path = {"/admin", "/local", "/disallowed", "/excluded", "/unlinked"},
                produces = "text/html")
        String secret(HttpServletRequest request) {
            return Html.page(SECRET, request.getRequestURI());
        }

        @GetMapping(path = "/opted-out", produces = "text/html")
        @AgentMarkdown(enabled = false)
        String optedOut() {
            return Html.page(SECRET, "Opted out");
        }

        @GetMapping(path = "/noindex", produces = "text/html")
        String noindex() {
            return Html.page(SECRET, "Meta").replace("<head>", "<head><meta name=robots content=noindex>");
        }

        @GetMapping(path = "/noindex-header", produces = "text/html")
        ResponseEntity<String> noindexHeader() {
            return ResponseEntity.ok().header("X-Robots-Tag", "noindex").body(Html.page(SECRET, "Header"));
        }

        @GetMapping(path = "/robots.txt", produces = "text/plain")
        String robots() {
            return "User-agent: *\nDisallow: /disallowed\n";
        }
    }
}
