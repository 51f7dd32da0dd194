package io.github.agentmarkdown.it;

import static io.github.agentmarkdown.it.TestServer.BROWSER;
import static io.github.agentmarkdown.it.TestServer.MARKDOWN;
import static io.github.agentmarkdown.it.TestServer.with;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.InputStream;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RestController;

class ServedAdditionsTest {

    private static final String SCRIPT = "/agent-markdown/copy-page.js";

    private static TestServer on;

    private static TestServer off;

    @BeforeAll
    static void start() {
        on = site().properties(
                        "agent-markdown.html.alternate-link=true",
                        "agent-markdown.html.index-pointer=true",
                        "agent-markdown.html.copy-button=true")
                .start();
        off = site().start();
    }

    @AfterAll
    static void stop() {
        on.close();
        off.close();
    }

    private static TestServer.Builder site() {
        return TestServer.of(AdditionsSite.class)
                .withSecurity()
                .properties(
                        "server.servlet.context-path=/shop",
                        "spring.security.user.password=unused",
                        "agent-markdown.exclude-paths=/excluded",
                        "spring.web.resources.static-locations=classpath:/it-additions/",
                        "spring.web.resources.chain.compressed=true");
    }

    @ParameterizedTest
    @CsvSource({
        "/view, /view.md",
        "/view?a=1&b=2, /view.md?a=1&amp;b=2",
        "/body, /body.md",
        "/, /index.md",
        "/packed.html, /packed.html.md",
        "/forward?a=1, /forward.md?a=1",
        "/async, /async.md",
        "/async-forward, /async-forward.md",
        "/late-headers, /late-headers.md",
        "/second-thoughts, /second-thoughts.md",
        "/hashed, /hashed.md"
    })
    void aPageGainsBothAdditionsAndNothingElse(String path, String twin) {
        TestResponse page = on.get("/shop" + path, with(BROWSER, "Accept-Encoding", "gzip"));

        assertThat(page.body())
                .containsOnlyOnce("<link rel=\"alternate\" type=\"text/markdown\" href=\"/shop" + twin + "\"/></head>")
                .containsOnlyOnce("<body><div data-llms-txt")
                .containsOnlyOnce("href=\"/shop/llms.txt\"");
        assertThat(withoutAdditions(page.body()))
                .isEqualTo(off.get("/shop" + path, BROWSER).body());
        assertThat(page.header("X-Content-Type-Options")).isEqualTo("nosniff");
    }

    @ParameterizedTest
    @ValueSource(strings = {"/view", "/body", "/", "/packed.html", "/async", "/late-headers", "/hashed"})
    void headNeverStatesTheWrongLength(String path) {
        TestResponse head = on.send("HEAD", "/shop" + path, BROWSER);

        assertThat(head.status()).isEqualTo(200);
        assertThat(head.header("Content-Length"))
                .isIn(null, String.valueOf(on.get("/shop" + path, BROWSER).bytes().length));
    }

    @ParameterizedTest
    @ValueSource(strings = {"ISO-8859-1", "Shift_JIS", "UTF-16", "UTF-16LE"})
    void anyCharsetIsKept(String name) {
        Charset charset = Charset.forName(name);
        for (String way : new String[] {"stream", "writer"}) {
            String path = "/shop/charset?way=" + way + "&name=" + name;
            String html = new String(on.get(path, BROWSER).bytes(), charset);

            assertThat(html).contains("text/markdown", "llms.txt");
            assertThat(withoutAdditions(html).getBytes(charset))
                    .isEqualTo(off.get(path, BROWSER).bytes());
        }
    }

    @Test
    void aStrongETagBecomesWeakAndStillEarnsA304() {
        assertThat(on.get("/shop/tagged", BROWSER).header("ETag")).isEqualTo("W/\"v1\"");

        TestResponse again = on.get("/shop/tagged", with(BROWSER, "If-None-Match", "W/\"v1\""));

        assertThat(again.status()).isEqualTo(304);
        assertThat(again.header("ETag")).isEqualTo("W/\"v1\"");
    }

    @Test
    void aFilterThatHashesThePageSeesTheAdditions() {
        TestResponse page = on.get("/shop/hashed", BROWSER);
        String tag = page.header("ETag");

        assertThat(tag).isNotEqualTo(off.get("/shop/hashed", BROWSER).header("ETag"));
        assertThat(page.header("Content-Length")).isEqualTo(String.valueOf(page.bytes().length));
        assertThat(on.get("/shop/hashed", with(BROWSER, "If-None-Match", tag)).status())
                .isEqualTo(304);
    }

    @Test
    void aStaticPageIsStillRevalidatedByDate() {
        String date = on.get("/shop/packed.html", BROWSER).header("Last-Modified");

        assertThat(on.get("/shop/packed.html", with(BROWSER, "If-Modified-Since", date))
                        .status())
                .isEqualTo(304);
    }

    @Test
    void aRangeOfAPageGetsTheWholePage() {
        TestResponse page = on.get("/shop/packed.html", with(BROWSER, "Range", "bytes=10-19"));

        assertThat(page.status()).isEqualTo(200);
        assertThat(page.header("Accept-Ranges")).isEqualTo("none");
        assertThat(page.body()).isEqualTo(on.get("/shop/packed.html", BROWSER).body());
    }

    @Test
    void securityHeadersSurviveWhereTheAdditionsFillTheBuffer() {
        for (int size = 7600; size <= 8300; size += 100) {
            TestResponse page = on.get("/shop/sized?size=" + size, BROWSER);

            assertThat(page.body()).contains("llms.txt");
            assertThat(page.header("X-Frame-Options")).as("%d bytes", size).isEqualTo("DENY");
        }
    }

    @Test
    @Timeout(30)
    void theStartOfAPageArrivesBeforeItsEndIsWritten() throws Exception {
        HttpRequest request = HttpRequest.newBuilder(URI.create(on.url("/shop/slow")))
                .headers(BROWSER)
                .build();
        try (InputStream body = HttpClient.newHttpClient()
                .send(request, HttpResponse.BodyHandlers.ofInputStream())
                .body()) {
            StringBuilder start = new StringBuilder();
            for (int next = body.read(); next >= 0 && next != '$'; next = body.read()) {
                start.append((char) next);
            }
            assertThat(start).contains("text/markdown", "llms.txt");

            on.bean(AdditionsSite.class).slowPage.countDown();
            assertThat(new String(body.readAllBytes(), StandardCharsets.UTF_8)).isEqualTo("end</body></html>");
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "/json",
                "/site.css",
                "/download",
                "/fragment",
                "/opted-out",
                "/excluded",
                "/gone",
                "/redirected",
                "/self-completing",
                "/own-link"
            })
    void everythingElseIsLeftAsItIs(String path) {
        for (String[] client : new String[][] {BROWSER, with(BROWSER, "Range", "bytes=2-9")}) {
            TestResponse expected = off.get("/shop" + path, client);
            TestResponse actual = on.get("/shop" + path, client);

            assertThat(actual.status()).isEqualTo(expected.status());
            assertThat(actual.body()).isEqualTo(expected.body());
            assertThat(actual.header("Content-Range")).isEqualTo(expected.header("Content-Range"));
        }
    }

    @Test
    void theMarkdownIsTheSameWithAndWithoutThem() {
        String[] client = with(MARKDOWN, "Host", "shop.example");
        for (String path : new String[] {"/shop/view", "/shop/view.md", "/shop/index.md"}) {
            TestResponse expected = off.get(path, client);
            TestResponse actual = on.get(path, client);

            assertThat(actual.type()).isEqualTo("text/markdown");
            assertThat(actual.body()).isEqualTo(expected.body());
            assertThat(actual.header("X-Original-Tokens")).isEqualTo(expected.header("X-Original-Tokens"));
        }
    }

    @Test
    void aTemplateGetsTheUrlOfATwinThatAnswers() {
        assertThat(off.get("/shop/own-link?a=1", BROWSER).body()).contains("href=\"/shop/own-link.md?a=1\"");
        assertThat(off.get("/shop/opted-out", BROWSER).body()).doesNotContain("alternate");
    }

    @Test
    void theButtonsScriptIsServedOnlyOnRequest() {
        TestResponse script = on.get("/shop" + SCRIPT);

        assertThat(script.type()).isEqualTo("text/javascript");
        assertThat(script.body()).contains("customElements.define");
        assertThat(on.get("/shop" + SCRIPT, "If-None-Match", script.header("ETag"))
                        .status())
                .isEqualTo(304);
        assertThat(on.get("/shop" + SCRIPT, TestServer.CLAUDE).body()).isEqualTo(script.body());
        assertThat(on.get("/shop" + SCRIPT + ".md").status()).isEqualTo(404);
        assertThat(off.get("/shop" + SCRIPT).status()).isEqualTo(404);
    }

    @Test
    void theApplicationsOwnHandlerAtTheScriptsPathWins() {
        try (TestServer server = TestServer.of(OwnScript.class)
                .properties("agent-markdown.html.copy-button=true")
                .start()) {
            assertThat(server.get(SCRIPT).body()).isEqualTo("own handler");
        }
    }

    @Test
    void theApplicationsOwnFileAtTheScriptsPathWins() {
        try (TestServer server = TestServer.of()
                .properties(
                        "agent-markdown.html.copy-button=true",
                        "spring.web.resources.static-locations=classpath:/it-own-script/")
                .start()) {
            assertThat(server.get(SCRIPT).body()).startsWith("// The application has its own.");
        }
    }

    private static String withoutAdditions(String html) {
        return html.replaceFirst("<link rel=\"alternate\"[^>]*>", "").replaceFirst("<div data-llms-txt.*?</div>", "");
    }

    @RestController
    static class OwnScript {

        @GetMapping(SCRIPT)
        String script() {
            return "own handler";
        }
    }
}
