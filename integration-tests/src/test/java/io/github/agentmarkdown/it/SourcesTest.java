package io.github.agentmarkdown.it;

import static io.github.agentmarkdown.it.TestServer.MARKDOWN;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.agentmarkdown.spring.web.MarkdownSource;
import io.github.agentmarkdown.spring.web.Outcome;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.context.annotation.Bean;
import org.springframework.core.annotation.Order;
import org.springframework.http.ResponseEntity;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.servlet.ModelAndView;

/** Rewrites, source beans and companion files. */
class SourcesTest {

    private static final String CONVERTED = "Rendered as HTML.";

    private static Path location;

    private static TestServer server;

    @BeforeAll
    static void start(@TempDir Path directory) throws IOException {
        location = Files.createDirectories(directory.resolve("markdown"));
        Files.writeString(directory.resolve("outside.md"), "Outside the location.");
        Files.createDirectories(location.resolve("guides/shelf"));
        Files.createSymbolicLink(location.resolve("guides/linked.md"), directory.resolve("outside.md"));
        write("guides/watering.md", "---\ntitle: \"Watering\"\nlevel: easy\n---\n\n# Watering\n\nWritten *as is*.\n");
        write("guides/shelf/index.md", "The directory's file.");
        write("guides/a b.md", "The encoded name's file.");
        write("index.md", "The front page's file.");
        write("about.md", "The static page's file.");
        write("later.md", "The asynchronous page's file.");
        Files.write(location.resolve("guides/wide.md"), "Crème brûlée.".getBytes(StandardCharsets.UTF_16));
        server = TestServer.of(Site.class, RecordedEvents.class)
                .properties(
                        ShopSite.STATIC_FILES,
                        "agent-markdown.sources.location=" + location.toUri(),
                        "agent-markdown.sources.rewrites[0].path=/docs/{*rest}",
                        "agent-markdown.sources.rewrites[0].route=/raw/{*rest}",
                        "agent-markdown.sources.rewrites[1].path=/guides/static",
                        "agent-markdown.sources.rewrites[1].route=/notes.md")
                .start();
    }

    @AfterAll
    static void stop() {
        server.close();
    }

    @Test
    void thePagesMetadataIsMergedIntoTheSourcesOwnFrontmatter() {
        TestResponse reply = server.get("/guides/watering", MARKDOWN);

        assertThat(reply.body())
                .startsWith("---\n")
                .containsOnlyOnce("title: ")
                .contains("title: \"Watering\"", "level: easy", "description: \"A page of the test site.\"")
                .contains("canonical_url: \"" + server.url("/guides/watering") + "\"")
                .endsWith("# Watering\n\nWritten *as is*.\n");
        assertThat(server.bean(RecordedEvents.class).first("/guides/watering").outcome())
                .isEqualTo(Outcome.SOURCE);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
                    /guides/shelf/index.md  | The directory's file.
                    /guides/a%20b.md        | The encoded name's file.
                    /index.md               | The front page's file.
                    /about.html.md          | The static page's file.
                    /later.md               | The asynchronous page's file.
                    /guides/wide.md         | Crème brûlée.
                    /guides/bean.md         | From the first bean.
                    /guides/static.md       | A file of its own.
                    /docs/a/b%C3%A4r.md     | The route's text for /a/bär.
                    """)
    void theApplicationsOwnMarkdownIsServedInPlaceOfAConversion(String twin, String text) {
        assertThat(server.get(twin).body()).contains(text).doesNotContain(CONVERTED);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "/guides/no-file",
                "/guides/linked",
                "/guides/watering/",
                "/guides/../guides/watering",
                "/docs/missing",
                "/docs/json"
            })
    void aSourceThatIsMissingOrNotThePagesOwnFallsBackToConversion(String page) {
        TestResponse reply = server.get(page, MARKDOWN);

        assertThat(reply.type()).isEqualTo("text/markdown");
        assertThat(reply.body()).contains(CONVERTED);
    }

    @Test
    void aPathThatIsEncodedTwiceDoesNotLeaveTheLocation() {
        TestResponse reply = server.get("/guides/%252e%252e%252f%252e%252e%252foutside", MARKDOWN);

        // Jetty refuses such a path by itself.
        assertThat(reply.status()).isIn(200, 400);
        assertThat(reply.body()).doesNotContain("Outside the location.");
    }

    @Test
    void nothingButTheTextOfARewritesRouteReachesTheResponse() {
        TestResponse reply = server.get("/docs/headers", MARKDOWN);

        assertThat(reply.header("X-Route")).isNull();
        assertThat(server.bean(RecordedEvents.class).of("/docs/headers", 1))
                .singleElement()
                .satisfies(event -> assertThat(event.outcome()).isEqualTo(Outcome.REWRITE));
    }

    @Test
    void aChangedFileIsServedAtOnce() throws IOException {
        write("guides/edited.md", "Before.");
        TestResponse before = server.get("/guides/edited.md");
        write("guides/edited.md", "After.");
        TestResponse after = server.get("/guides/edited.md", "If-None-Match", before.header("ETag"));

        assertThat(after.body()).contains("After.");
    }

    private static void write(String name, String text) throws IOException {
        Files.writeString(location.resolve(name), text);
    }

    @Controller
    static class Site {

        @Bean
        @Order(2)
        MarkdownSource second() {
            return request -> Optional.of("From the second bean.")
                    .filter(text -> request.path().endsWith("bean"));
        }

        @Bean
        @Order(1)
        MarkdownSource first() {
            return request -> Optional.of("From the first bean.")
                    .filter(text -> request.path().endsWith("bean"));
        }

        @GetMapping({"/guides/{name}", "/guides/shelf/", "/guides/watering/", "/guides/../**", "/docs/**"})
        ModelAndView page() {
            return Html.view("Guide", CONVERTED);
        }

        @GetMapping("/later")
        Callable<ModelAndView> later() {
            return this::page;
        }

        @GetMapping("/raw/{*rest}")
        ResponseEntity<?> raw(@PathVariable String rest) {
            return switch (rest) {
                case "/missing" -> ResponseEntity.status(404).body("No such document.");
                case "/json" -> ResponseEntity.ok(Map.of("text", "data"));
                default -> ResponseEntity.ok().header("X-Route", "raw").body("The route's text for " + rest + ".");
            };
        }
    }
}
