package io.github.agentmarkdown.it;

import static io.github.agentmarkdown.it.TestServer.BROWSER;
import static io.github.agentmarkdown.it.TestServer.CHATGPT;
import static io.github.agentmarkdown.it.TestServer.CLAUDE;
import static io.github.agentmarkdown.it.TestServer.MARKDOWN;
import static io.github.agentmarkdown.it.TestServer.with;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.agentmarkdown.spring.web.AgentRequestEvent;
import io.github.agentmarkdown.spring.web.Outcome;
import java.util.List;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.boot.SpringBootVersion;

/** Every kind of page becomes Markdown, with no configuration. */
class PagesTest {

    private static TestServer server;

    @BeforeAll
    static void start() {
        server = TestServer.of(ShopSite.class).properties(ShopSite.STATIC_FILES).start();
    }

    @AfterAll
    static void stop() {
        server.close();
    }

    @Test
    void runsOnTheBootLineOfThisModule() {
        assertThat(SpringBootVersion.getVersion()).isEqualTo(System.getProperty("expected.boot.version"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
                    /view                 | /view.md                 | They like shade.
                    /view?likes=rain      | /view.md?likes=rain      | They like rain.
                    /                     | /index.md                | The front page.
                    /about.html           | /about.html.md           | We grow ferns.
                    /shelf/               | /shelf/index.md          | A directory.
                    /plants/b%C3%A4r%20x  | /plants/b%C3%A4r%20x.md  | Named bär x.
                    /produces             | /produces.md             | Declared.
                    /string               | /string.md               | Undeclared, with ünïcode.
                    /written              | /written.md              | Crème brûlée.
                    /encoded/windows-1251 | /encoded/windows-1251.md | Папоротник.
                    /encoded/UTF-16       | /encoded/UTF-16.md       | Папоротник.
                    /forward              | /forward.md              | They like shade.
                    /forward-static       | /forward-static.md       | We grow ferns.
                    /callable             | /callable.md             | Later.
                    /deferred             | /deferred.md             | Later.
                    /future               | /future.md               | They like shade.
                    /functional           | /functional.md           | From a route.
                    /for-html             | /for-html.md             | By a predicate.
                    """)
    void aPageIsMarkdownForAgentsAndAtTheTwinThatItAdvertises(String page, String twin, String text) {
        TestResponse html = server.get(page, BROWSER);
        assertThat(html.type()).isEqualTo("text/html");
        assertThat(html.header("Vary")).endsWith("Accept").doesNotContain("User-Agent");
        assertThat(html.header("Link")).isEqualTo("<" + twin + ">; rel=\"alternate\"; type=\"text/markdown\"");

        TestResponse asked = server.get(page, MARKDOWN);
        assertThat(asked.status()).isEqualTo(200);
        assertThat(asked.header("Content-Type")).isEqualToIgnoringCase("text/markdown;charset=UTF-8");
        assertThat(asked.body()).startsWith("---\n").contains(text).doesNotContain("<main>", "Menu entry");
        assertThat(asked.header("Link")).isEqualTo("<" + server.url(page) + ">; rel=\"canonical\"");

        for (TestResponse other :
                List.of(server.get(page, CLAUDE), server.get(twin, BROWSER), server.get(twin, MARKDOWN))) {
            assertThat(other.type()).isEqualTo("text/markdown");
            assertThat(other.body()).isEqualTo(asked.body());
            assertThat(other.header("ETag")).startsWith("W/\"").isEqualTo(asked.header("ETag"));
        }
        TestResponse plain = server.get(page, CHATGPT);
        assertThat(plain.type()).isEqualTo("text/plain");
        assertThat(plain.body()).isEqualTo(asked.body());

        TestResponse head = server.send("HEAD", page, MARKDOWN);
        assertThat(head.bytes()).isEmpty();
        assertThat(head.header("ETag")).isEqualTo(asked.header("ETag"));
        assertThat(head.header("Content-Length")).isEqualTo(Integer.toString(asked.bytes().length));

        TestResponse revalidated = server.get(page, with(MARKDOWN, "If-None-Match", asked.header("ETag")));
        assertThat(revalidated.status()).isEqualTo(304);
        assertThat(revalidated.header("Cache-Control")).isEqualTo("private");
    }

    @ParameterizedTest
    @CsvSource({
        "/view/index.md, They like shade.",
        "/about.md, We grow ferns.",
        "/shelf.md, A directory.",
        "/shelf/index.html.md, A directory.",
        "/index.html.md, The front page."
    })
    void otherSpellingsOfATwinAnswerToo(String twin, String text) {
        assertThat(server.get(twin).body()).startsWith("---\n").contains(text);
    }

    @Test
    void theResponseCountsItsTokensAndHasAbsoluteLinks() {
        TestResponse reply = server.get("/plants/fern", MARKDOWN);

        assertThat(Integer.parseInt(reply.header("X-Markdown-Tokens"))).isPositive();
        assertThat(Integer.parseInt(reply.header("X-Original-Tokens"))).isPositive();
        assertThat(reply.header("X-Content-Type-Options")).isEqualTo("nosniff");
        assertThat(reply.response().headers().map())
                .doesNotContainKeys("content-signal", "server-timing", "x-robots-tag");
        assertThat(reply.body()).contains("[Care](" + server.url("/plants/care") + ")");
    }

    @Test
    void aRangeOrTheHtmlsValidatorGetsTheWholeMarkdown() {
        TestResponse whole = server.get("/about.html", MARKDOWN);

        assertThat(server.get("/about.html", with(MARKDOWN, "Range", "bytes=0-9"))
                        .body())
                .isEqualTo(whole.body());
        assertThat(whole.header("Accept-Ranges")).isNull();
        assertThat(server.get("/cached", with(MARKDOWN, "If-None-Match", "\"html\""))
                        .status())
                .isEqualTo(200);
        assertThat(server.get("/about.html", with(MARKDOWN, "If-Modified-Since", whole.header("Last-Modified")))
                        .status())
                .isEqualTo(304);
    }

    @Test
    void noSharedCacheMayStoreMarkdownAtThePagesOwnUrl() {
        TestResponse reply = server.get("/cached", CLAUDE);

        assertThat(reply.header("Cache-Control")).isEqualTo("private, max-age=60");
        assertThat(reply.response().headers().map())
                .doesNotContainKeys("cdn-cache-control", "surrogate-control", "x-accel-expires", "expires");
        assertThat(reply.header("Vary").split(", "))
                .contains("Accept-Language", "Accept", "User-Agent", "Sec-Fetch-Dest");
        assertThat(reply.header("Set-Cookie")).isEqualTo("a=1, b=2");
        assertThat(server.get("/cached", BROWSER).header("Vary")).isEqualTo("Accept-Language, Accept");
    }

    @Test
    void aTwinKeepsItsPagesCachingUnlessItIsPlainText() {
        TestResponse twin = server.get("/cached.md", CLAUDE);
        TestResponse plain = server.get("/cached.md", CHATGPT);

        assertThat(twin.header("Cache-Control")).startsWith("public, max-age=60, s-maxage=600");
        assertThat(twin.header("CDN-Cache-Control")).isEqualTo("max-age=600");
        assertThat(twin.header("Vary")).isEqualTo("Accept-Language");
        assertThat(plain.type()).isEqualTo("text/plain");
        assertThat(plain.header("Cache-Control")).startsWith("private");
    }

    @ParameterizedTest
    @CsvSource({
        "/moved.md?to=/view, /view.md",
        "/moved.md?to=/shelf/%3Fa=1%23top, /shelf/index.md?a=1#top",
        "/moved/index.md?to=view, /view.md",
        "/moved-for-good.md, /shelf/index.md",
        "/moved.md?to=/login, /login",
        "/moved.md?to=/files/site.css, /files/site.css",
        "/moved.md?to=https://elsewhere.example/view, https://elsewhere.example/view"
    })
    void aTwinRedirectsToTheTargetsTwinIfThereIsOne(String twin, String location) {
        TestResponse reply = server.get(twin);

        assertThat(reply.status()).isEqualTo(twin.contains("good") ? 301 : 302);
        assertThat(reply.header("Location")).isEqualTo(location);
    }

    @ParameterizedTest
    @CsvSource({
        "/nothing, 404",
        "/nothing.md, 404",
        "/nothing.html, 404",
        "/plants/missing, 404",
        "/plants/gone.md, 410"
    })
    void aMissingPageHasAMarkdownBodyAndItsRealStatus(String path, int status) {
        for (String[] client : List.of(MARKDOWN, CLAUDE)) {
            TestResponse reply = server.get(path, client);

            assertThat(reply.status()).isEqualTo(status);
            assertThat(reply.type()).isEqualTo("text/markdown");
            assertThat(reply.body()).startsWith("# Page ").contains("](" + server.url("/") + ")");
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "/api/plants.md",
                "/api/any.md",
                "/api/text.md",
                "/api/xml.md",
                "/api/bytes.md",
                "/api/functional.md",
                "/api/stream.md",
                "/files/site.css.md",
                "/checkout.md",
                "/login.md"
            })
    void theTwinOfAnythingElseIsNotFound(String twin) {
        assertThat(server.get(twin, CLAUDE).status()).isEqualTo(404);
    }

    @ParameterizedTest
    @ValueSource(strings = {"/broken", "/broken.md"})
    void anErrorPageIsConvertedAndKeepsItsStatus(String path) {
        TestResponse reply = server.get(path, MARKDOWN);

        assertThat(reply.status()).isEqualTo(503);
        assertThat(reply.type()).isEqualTo("text/markdown");
        assertThat(reply.body()).contains("status=503");
    }

    @Test
    void anAnnotationNamesTheContent() {
        assertThat(server.get("/selected", MARKDOWN).body())
                .contains("Only this.")
                .doesNotContain("Care");
    }

    @Test
    void theApplicationsOwnMarkdownForAPageWinsAndIsKeptFromSharedCaches() {
        for (String[] client : List.of(MARKDOWN, CLAUDE, CHATGPT)) {
            TestResponse reply = server.get("/both/fern", client);

            assertThat(reply.body()).isEqualTo("# Own fern\n");
            assertThat(reply.header("Cache-Control")).isEqualTo("private, max-age=60");
        }
        assertThat(server.get("/both/fern.md", BROWSER).body()).isEqualTo("# Own fern\n");
        assertThat(server.get("/both/fern", CHATGPT).type()).isEqualTo("text/plain");
    }

    @Test
    void aHandlerThatProducesBothFormsChoosesForItself() {
        assertThat(server.get("/chooses", CLAUDE).body()).isEqualTo("# Chosen\n");
        assertThat(server.get("/chooses.md", BROWSER).body()).isEqualTo("# Chosen\n");
        assertThat(server.get("/chooses", BROWSER).header("Link")).startsWith("</chooses.md>");
    }

    @Test
    void aPageThatIsLabelledAfterItIsWrittenStillHasItsTwin() {
        assertThat(server.get("/labelled-late.md").body()).startsWith("---\n").contains("Labelled late.");
    }

    @Test
    void aUrlTooLongForAHeaderIsLeftOutOfThem() {
        for (String[] client : List.of(BROWSER, MARKDOWN)) {
            TestResponse reply = server.get("/view?state=" + "x".repeat(7000), client);

            assertThat(reply.status()).isEqualTo(200);
            assertThat(reply.header("Link")).isNull();
        }
    }

    @Test
    void aMissingPageIsOneEvent() {
        server.get("/never-there", CLAUDE);

        assertThat(server.bean(RecordedEvents.class).of("/never-there", 1))
                .extracting(AgentRequestEvent::outcome)
                .containsExactly(Outcome.NOT_FOUND);
    }

    @Test
    void aUrlWithBothDataAndAPageGivesMarkdownToWhoeverPrefersIt() {
        assertThat(server.get("/either", "Accept", "text/markdown, */*").type()).isEqualTo("text/markdown");
        assertThat(server.get("/either", "Accept", "application/json, text/markdown;q=0.5")
                        .type())
                .isEqualTo("application/json");
    }

    @Test
    void aPageWhoseTwinWouldNotAnswerDoesNotAdvertiseOne() {
        assertThat(server.get("/plants/fern;jsessionid=1", BROWSER).header("Link"))
                .isNull();
        assertThat(server.get("/plants/missing", BROWSER).header("Link")).isNull();
    }

    @Test
    void eachAgentRequestIsOneEventWithoutItsQuery() {
        server.get("/plants/counted?token=secret", BROWSER);
        server.get("/plants/counted?token=secret", CLAUDE);
        server.get("/plants/counted.md?token=secret", CLAUDE);

        List<AgentRequestEvent> events = server.bean(RecordedEvents.class).of("/plants/counted", 2);
        assertThat(events).hasSize(2).allSatisfy(event -> {
            assertThat(event.detection().agent().name()).isEqualTo("ClaudeBot");
            assertThat(event.outcome()).isEqualTo(Outcome.CONVERTED);
            assertThat(event.tokens()).isPositive();
        });
        assertThat(events).filteredOn(event -> event.conversionTime() != null).hasSize(1);
    }
}
