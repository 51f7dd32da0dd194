package io.github.agentmarkdown.it.promises;

import static io.github.agentmarkdown.it.TestServer.MARKDOWN;
import static io.github.agentmarkdown.it.TestServer.with;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.agentmarkdown.it.Html;
import io.github.agentmarkdown.it.TestResponse;
import io.github.agentmarkdown.it.TestServer;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.http.ResponseEntity;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.ResponseBody;

/** The headers of Markdown describe the Markdown, and carry over what the page says of itself. */
class MarkdownHeadersTest {

    private static TestServer server;

    @BeforeAll
    static void start() {
        server = TestServer.of(Site.class).start();
    }

    @AfterAll
    static void stop() {
        server.close();
    }

    @ParameterizedTest
    @ValueSource(strings = {"/relayed", "/relayed.md"})
    void nothingSurvivesOfHowTheHtmlWasToBeSent(String url) {
        TestResponse reply = server.get(url, MARKDOWN);

        assertThat(reply.body()).contains("From another server.");
        assertThat(reply.header("Content-Length")).isEqualTo(Integer.toString(reply.bytes().length));
        assertThat(reply.response().headers().map())
                .doesNotContainKeys("transfer-encoding", "content-location", "trailer", "content-md5");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "robots | noindex, nofollow | noindex, nofollow",
                "ROBOTS | NoIndex | noindex",
                "robots | none | noindex, nofollow",
                "robots | max-snippet: 20 | max-snippet: 20",
                "googlebot | noindex | googlebot: noindex"
            })
    void robotsDirectivesBecomeAHeader(String name, String content, String expected) {
        String twin = "/robots.md?name=" + name + "&content=" + content.replace(" ", "+");

        assertThat(server.get(twin).header("X-Robots-Tag")).isEqualToIgnoringCase(expected);
        // The second answer comes from the conversion cache.
        assertThat(server.get(twin).header("X-Robots-Tag")).isEqualToIgnoringCase(expected);
    }

    @Test
    void aDirectiveCannotAddAHeader() {
        TestResponse reply = server.get("/robots.md?name=robots&content=noindex%0D%0ASet-Cookie:+a=b");

        assertThat(reply.status()).isEqualTo(200);
        assertThat(reply.header("Set-Cookie")).isNull();
    }

    @ParameterizedTest
    @CsvSource({
        "If-None-Match, *, 304",
        "If-None-Match, '\"other\"', 200",
        "If-Match, '\"other\"', 412",
        "If-Match, *, 200"
    })
    void conditionsAreJudgedAgainstTheMarkdown(String header, String value, int status) {
        assertThat(server.get("/relayed.md", header, value).status()).isEqualTo(status);
        assertThat(server.get("/relayed", with(MARKDOWN, header, value)).status())
                .isEqualTo(status);
    }

    @Controller
    static class Site {

        @GetMapping(path = "/relayed", produces = "text/html")
        ResponseEntity<String> relayed() {
            return ResponseEntity.ok()
                    .header("Transfer-Encoding", "chunked")
                    .header("Trailer", "Server-Timing")
                    .header("Content-Location", "/relayed.en.html")
                    .header("Content-MD5", "Q2hlY2sgSW50ZWdyaXR5IQ==")
                    .body(Html.page("Relayed", "From another server."));
        }

        @GetMapping(path = "/robots", produces = "text/html")
        @ResponseBody
        String robots(@RequestParam String name, @RequestParam String content) {
            return Html.page("Draft", "Not for search engines.")
                    .replace("<head>", "<head><meta name='%s' content='%s'>".formatted(name, content));
        }
    }
}
