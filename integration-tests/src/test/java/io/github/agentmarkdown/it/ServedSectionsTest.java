package io.github.agentmarkdown.it;

import static io.github.agentmarkdown.it.TestServer.BROWSER;
import static io.github.agentmarkdown.it.TestServer.MARKDOWN;
import static io.github.agentmarkdown.it.TestServer.with;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.agentmarkdown.convert.TokenCounter;
import io.github.agentmarkdown.spring.web.MarkdownPostProcessor;
import io.github.agentmarkdown.spring.web.MarkdownSource;
import jakarta.servlet.http.HttpServletRequest;
import java.net.URI;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.context.annotation.Bean;
import org.springframework.security.config.Customizer;
import org.springframework.security.config.annotation.web.builders.HttpSecurity;
import org.springframework.security.web.SecurityFilterChain;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RestController;

/** Outlines, and pages read one section at a time. */
class ServedSectionsTest {

    private static final String[] SIGNED_IN = {"Authorization", "Basic YW5uOmZlcm4="};

    private static TestServer server;

    @BeforeAll
    static void start() {
        server = TestServer.of(Site.class)
                .withSecurity()
                .properties(
                        "spring.security.user.name=ann",
                        "spring.security.user.password=fern",
                        "agent-markdown.twins.cache-control=public, max-age=60")
                .start();
    }

    @AfterAll
    static void stop() {
        server.close();
    }

    @Test
    void aLongPageStaysWholeAndOpensWithLinksThatAnswer() {
        TestResponse page = server.get("/long.md");
        List<String> links = Pattern.compile("(?m)^> +- \\[.*]\\((.*)\\) \\(\\d+ tokens\\)$")
                .matcher(page.body())
                .results()
                .map(link -> link.group(1))
                .toList();

        assertThat(page.body()).startsWith("---\n").containsSubsequence("> Sections", "# Long", "The last word.");
        assertThat(links)
                .containsExactly(server.url("/long.md?md-section=first"), server.url("/long.md?md-section=two"))
                .allMatch(link -> TestServer.send("GET", URI.create(link)).status() == 200);
        assertThat(page.header("X-Markdown-Tokens"))
                .isEqualTo("" + TokenCounter.estimate().count(page.body()));
        assertThat(server.get("/long", MARKDOWN).body()).isEqualTo(page.body());
        assertThat(server.get("/long.md", "If-None-Match", page.header("ETag")).status())
                .isEqualTo(304);
    }

    @Test
    void neitherAShortPageNorASiteFileHasAnOutline() {
        assertThat(server.get("/care.md").body()).contains("## Light").doesNotContain("md-section");
        assertThat(server.get("/llms-full.txt").body())
                .contains("The last word.")
                .doesNotContain("md-section");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "/care.md?md-section=h2o",
                "/care?md-section=h2o",
                "/care.md?md-section=water",
                "/care.md?md-section=Water"
            })
    void aSectionIsFoundByItsIdItsSlugOrItsWords(String url) {
        TestResponse section = server.get(url, MARKDOWN);

        assertThat(section.type()).isEqualTo("text/markdown");
        assertThat(section.body())
                .startsWith("---\n")
                .contains("title: \"Care\"", "One section of [Care](" + server.url("/care.md") + ")")
                .contains("Previous: [Light](" + server.url("/care.md?md-section=light") + ")", "Next: [Soil]")
                .endsWith("## Water\n\nWeekly.\n\n### Notes\n\nRain is best.\n")
                .doesNotContain("Shade.");
    }

    @Test
    void equalHeadingsAreToldApartAndCodeHasNone() {
        assertThat(server.get("/care.md?md-section=notes").body()).contains("Rain is best.");
        assertThat(server.get("/care.md?md-section=notes-1").body()).contains("No lime.");
        assertThat(server.get("/care.md?md-section=mix").status()).isEqualTo(404);
    }

    @Test
    void eachSectionHasItsOwnETagUnderThePagesCacheRules() {
        TestResponse light = server.get("/care.md?md-section=light");
        String[] holdingLight = {"If-None-Match", light.header("ETag")};

        assertThat(server.get("/care.md?md-section=light", holdingLight).status())
                .isEqualTo(304);
        assertThat(server.get("/care.md?md-section=soil", holdingLight).status())
                .isEqualTo(200);
        assertThat(server.get("/care.md", holdingLight).status()).isEqualTo(200);
        assertThat(light.header("Cache-Control"))
                .isEqualTo(server.get("/care.md").header("Cache-Control"));
        assertThat(server.get("/care?md-section=light", MARKDOWN).header("Cache-Control"))
                .contains("private");
    }

    @Test
    void anUnknownSectionIs404WithTheOutline() {
        TestResponse reply = server.get("/care.md?md-section=%5Bclick%5D(x)");

        assertThat(reply.status()).isEqualTo(404);
        assertThat(reply.header("ETag")).isNull();
        assertThat(reply.body())
                .contains("[Water](" + server.url("/care.md?md-section=h2o") + ")")
                .doesNotContain("click");
    }

    @ParameterizedTest
    @ValueSource(strings = {"/sourced", "/handled"})
    void authoredMarkdownHasSectionsToo(String page) {
        assertThat(server.get(page + "?md-section=two", MARKDOWN).body())
                .endsWith("Two\n---\n\nWritten *by hand*.\n")
                .doesNotContain("Not a heading");
    }

    @Test
    void whatAPostProcessorRemovesIsInNoSection() {
        assertThat(server.get("/care.md?md-section=soil").body())
                .contains("Peat")
                .doesNotContain("(trade only)");
    }

    @Test
    void theApplicationNeverSeesTheParameterAndLinksKeepItsOwn() {
        assertThat(server.get("/echo.md?a=1&md-section=query&b=2").body())
                .contains("Got a=1&b=2 in 2 parameters.", "(" + server.url("/echo.md?a=1&b=2") + ")");
    }

    @Test
    void aBrowserGetsTheWholePage() {
        assertThat(server.get("/care?md-section=light", BROWSER).body()).isEqualTo(Site.CARE);
    }

    @ParameterizedTest
    @ValueSource(strings = {"/staff.md?md-section=light", "/staff?md-section=light", "/staff.md?md-section=none"})
    void aSectionIsGuardedAsItsPageIs(String url) {
        TestResponse allowed = server.get(url, with(MARKDOWN, SIGNED_IN));
        TestResponse refused = server.get(url, MARKDOWN);

        assertThat(allowed.body()).contains("Light");
        assertThat(allowed.response().headers().allValues("Cache-Control")).noneMatch(line -> line.contains("public"));
        assertThat(refused.status()).isEqualTo(401);
        assertThat(refused.body()).doesNotContain("Light");
    }

    @RestController
    static class Site {

        static final String CARE = """
                <!DOCTYPE html><title>Care</title><main><h1>Care</h1>
                <h2>Light</h2><p>Shade.</p>
                <h2 id="h2o">Water</h2><p>Weekly.</p><h3>Notes</h3><p>Rain is best.</p>
                <h2>Soil</h2><p>Peat (trade only).</p><pre><code># mix</code></pre><h3>Notes</h3><p>No lime.</p></main>
                """;

        private static final String AUTHORED = "# One\n\n```\n# Not a heading\n```\n\nTwo\n---\n\nWritten *by hand*.\n";

        @Bean
        SecurityFilterChain security(HttpSecurity http) throws Exception {
            return http.authorizeHttpRequests(requests -> requests.requestMatchers("/staff")
                            .authenticated()
                            .anyRequest()
                            .permitAll())
                    .httpBasic(Customizer.withDefaults())
                    .headers(headers -> headers.cacheControl(cache -> cache.disable()))
                    .build();
        }

        @Bean
        MarkdownSource source() {
            return request ->
                    Optional.of(AUTHORED).filter(text -> request.path().equals("/sourced"));
        }

        @Bean
        MarkdownPostProcessor redaction() {
            return (markdown, request) -> markdown.replace(" (trade only)", "");
        }

        @GetMapping(path = "/", produces = "text/html")
        String home() {
            return Html.page("Home", "Read <a href=\"/long\">the long page</a>.");
        }

        @GetMapping(
                path = {"/care", "/staff", "/sourced", "/handled"},
                produces = "text/html")
        String care() {
            return CARE;
        }

        @GetMapping(path = "/handled", produces = "text/markdown")
        String handled() {
            return AUTHORED;
        }

        @GetMapping(path = "/long", produces = "text/html")
        String longPage() {
            return "<!DOCTYPE html><title>Long</title><main><h1>Long</h1><h2 id=first>One</h2>"
                    + "<p>Ferns were here long before the first flowers opened.</p>".repeat(1000)
                    + "<h2>Two</h2><p>The last word.</p></main>";
        }

        @GetMapping(path = "/echo", produces = "text/html")
        String echo(HttpServletRequest request) {
            return "<!DOCTYPE html><title>Echo</title><h1>Echo</h1><h2>Query</h2><p>Got %s in %d parameters.</p>"
                    .formatted(
                            request.getQueryString(), request.getParameterMap().size());
        }
    }
}
