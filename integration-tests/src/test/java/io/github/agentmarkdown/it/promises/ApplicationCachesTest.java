package io.github.agentmarkdown.it.promises;

import static io.github.agentmarkdown.it.TestServer.BROWSER;
import static io.github.agentmarkdown.it.TestServer.CHATGPT;
import static io.github.agentmarkdown.it.TestServer.CLAUDE;
import static io.github.agentmarkdown.it.TestServer.MARKDOWN;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.agentmarkdown.it.Html;
import io.github.agentmarkdown.it.TestResponse;
import io.github.agentmarkdown.it.TestServer;
import jakarta.servlet.Filter;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.boot.web.servlet.FilterRegistrationBean;
import org.springframework.context.annotation.Bean;
import org.springframework.core.Ordered;
import org.springframework.http.MediaType;
import org.springframework.http.ResponseEntity;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RequestHeader;
import org.springframework.web.servlet.ModelAndView;

/** No cache hands Markdown to a browser, even one among the application's own filters. */
class ApplicationCachesTest {

    private static final String POLICY = "public, max-age=300";

    @Nested
    class AtTheDefaultFilterOrder extends Cases {

        AtTheDefaultFilterOrder() {
            super();
        }
    }

    @Nested
    class AtAChosenFilterOrder extends Cases {

        AtAChosenFilterOrder() {
            super("agent-markdown.filter-order=-200");
        }
    }

    @TestInstance(TestInstance.Lifecycle.PER_CLASS)
    abstract static class Cases {

        private final TestServer server;
        private int pages;

        Cases(String... properties) {
            server = TestServer.of(Site.class)
                    .properties("agent-markdown.twins.cache-control=" + POLICY)
                    .properties(properties)
                    .start();
        }

        @AfterAll
        void stop() {
            server.close();
        }

        @ParameterizedTest
        @ValueSource(strings = {"first", "middle", "last"})
        void aBrowserGetsHtmlWhoeverCameBeforeIt(String cache) {
            for (String handler : List.of("view", "both", "reading")) {
                for (String suffix : List.of("", ".md")) {
                    for (String[] agent : List.of(MARKDOWN, CLAUDE, CHATGPT)) {
                        String page = "/" + cache + "/" + handler + "/" + pages++;
                        TestResponse first = server.get(page + suffix, agent);
                        TestResponse second = server.get(page, BROWSER);

                        assertThat(first.body())
                                .as(page + suffix)
                                .contains("Ferns like shade.")
                                .doesNotContain("<p");
                        assertThat(second.type()).as(page + suffix).isEqualTo("text/html");
                        assertThat(second.body()).contains("<h1>Ferns</h1>");
                    }
                }
            }
        }

        @ParameterizedTest
        @ValueSource(strings = {"/first/view/twin.md", "/middle/view/twin.md", "/last/view/twin.md"})
        void aTwinStaysCacheableOutsideTheApplication(String twin) {
            assertThat(server.get(twin).header("Cache-Control")).isEqualTo(POLICY);
        }

        @ParameterizedTest
        @ValueSource(strings = {"/none/both/page", "/none/reading/page"})
        void theApplicationsOwnMarkdownIsPrivateAtAPagesUrl(String page) {
            TestResponse reply = server.get(page, "Accept", "text/html, text/markdown;q=0.9");

            assertThat(reply.type()).isEqualTo("text/markdown");
            assertThat(reply.header("Cache-Control")).isEqualTo("private, max-age=3600");
            assertThat(reply.header("Vary")).contains("Accept");
            assertThat(reply.header("CDN-Cache-Control")).isIn(null, "no-store");
        }

        @Test
        void markdownWithAUrlOfItsOwnKeepsItsPolicy() {
            assertThat(server.get("/none/only", MARKDOWN).header("Cache-Control"))
                    .isEqualTo("public, max-age=3600");
            assertThat(server.get("/none/both/page.md").header("Cache-Control")).isEqualTo("public, max-age=3600");
        }

        @ParameterizedTest
        @CsvSource({"/none/hello.md, Accept-Language, de, Deutsch", "/none/prices.md, X-Country, CH, In CH"})
        void aTwinThatWasMadeCacheableSaysWhatItDependsOn(String twin, String header, String value, String text) {
            TestResponse reply = server.get(twin, header, value);

            assertThat(reply.body()).contains(text);
            assertThat(reply.header("Cache-Control")).isEqualTo(POLICY);
            assertThat(reply.header("Vary")).contains(header);
        }
    }

    @Controller
    static class Site {

        @Bean
        FilterRegistrationBean<Filter> firstCache() {
            return Filters.at(Ordered.HIGHEST_PRECEDENCE, new PageCache("/first/"));
        }

        @Bean
        FilterRegistrationBean<Filter> middleCache() {
            return Filters.at(0, new PageCache("/middle/"));
        }

        @Bean
        FilterRegistrationBean<Filter> lastCache() {
            return Filters.at(Ordered.LOWEST_PRECEDENCE, new PageCache("/last/"));
        }

        @GetMapping({"/*/view/*", "/*/both/*"})
        ModelAndView view() {
            return Html.view("Ferns", "Ferns like shade.");
        }

        @GetMapping(
                path = {"/*/both/*", "/none/only"},
                produces = "text/markdown")
        ResponseEntity<String> markdown() {
            return ResponseEntity.ok()
                    .header("Cache-Control", "public, max-age=3600")
                    .header("CDN-Cache-Control", "max-age=86400")
                    .contentType(MediaType.TEXT_MARKDOWN)
                    .body("Ferns like shade.");
        }

        @GetMapping("/*/reading/{id:[^.]+}")
        ResponseEntity<String> readingAccept(@RequestHeader("Accept") String accept) {
            return accept.contains("text/markdown")
                    ? markdown()
                    : ResponseEntity.ok()
                            .contentType(MediaType.TEXT_HTML)
                            .body(Html.page("Ferns", "Ferns like shade."));
        }

        @GetMapping("/none/hello")
        ModelAndView hello(Locale locale) {
            return Html.view("Hello", locale.getDisplayLanguage(locale));
        }

        @GetMapping("/none/prices")
        ModelAndView prices(@RequestHeader("X-Country") String country) {
            return Html.view("Prices", "In " + country);
        }
    }
}
