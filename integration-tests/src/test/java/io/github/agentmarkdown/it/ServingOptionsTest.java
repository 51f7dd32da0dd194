package io.github.agentmarkdown.it;

import static io.github.agentmarkdown.it.TestServer.BROWSER;
import static io.github.agentmarkdown.it.TestServer.CHATGPT;
import static io.github.agentmarkdown.it.TestServer.CLAUDE;
import static io.github.agentmarkdown.it.TestServer.MARKDOWN;
import static io.github.agentmarkdown.it.TestServer.with;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.agentmarkdown.convert.ConversionRule;
import io.github.agentmarkdown.convert.LinkStyle;
import io.github.agentmarkdown.convert.TokenCounter;
import io.github.agentmarkdown.spring.web.ConversionCustomizer;
import io.github.agentmarkdown.spring.web.MarkdownPostProcessor;
import io.github.agentmarkdown.spring.web.NotFoundBody;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.Test;
import org.springframework.context.annotation.Bean;
import org.springframework.core.annotation.Order;

/** Properties and beans that change what is served. */
class ServingOptionsTest {

    @Nested
    class Properties {

        private static TestServer server;

        @BeforeAll
        static void start() {
            server = TestServer.of(ShopSite.class)
                    .properties(
                            "agent-markdown.base-url=https://shop.example/store",
                            "agent-markdown.include-paths=/view,/plants/**,/cached,/moved,/nothing",
                            "agent-markdown.exclude-paths=/plants/private",
                            "agent-markdown.negotiation.purposes=user,coding",
                            "agent-markdown.negotiation.missing-as-ok=true",
                            "agent-markdown.detection.heuristic=false",
                            "agent-markdown.detection.remove=Perplexity-User",
                            "agent-markdown.detection.agents[0].name=FernReader",
                            "agent-markdown.detection.agents[0].purpose=user",
                            "agent-markdown.twins.cache-control=public, max-age=300",
                            "agent-markdown.headers.timing=true",
                            "agent-markdown.headers.content-signal.search=true",
                            "agent-markdown.headers.content-signal.ai-train=false",
                            "agent-markdown.conversion.heading-style=setext",
                            "agent-markdown.extraction.keep-nav=true",
                            "agent-markdown.frontmatter.fields.license=CC-BY-4.0")
                    .start();
        }

        @AfterAll
        static void stop() {
            server.close();
        }

        @Test
        void urlsComeFromTheBaseUrlWhateverTheHostHeaderSays() {
            TestResponse reply = server.get("/view", with(MARKDOWN, "Host", "other.example"));

            assertThat(reply.header("Link")).isEqualTo("<https://shop.example/store/view>; rel=\"canonical\"");
            assertThat(reply.body())
                    .contains("(https://shop.example/store/care)")
                    .doesNotContain("other.example");
            assertThat(server.get("/view", BROWSER).header("Link")).startsWith("</store/view.md>");
        }

        @Test
        void onlyIncludedPathsHaveMarkdown() {
            for (String page : new String[] {"/produces", "/plants/private"}) {
                assertThat(server.get(page, CHATGPT).type()).isEqualTo("text/html");
                assertThat(server.get(page, BROWSER).header("Vary")).isNull();
            }
            assertThat(server.get("/produces.md").status()).isEqualTo(404);
            assertThat(server.get("/plants/private.md").type()).isEqualTo("text/html");
        }

        @Test
        void theCatalogTheLayersAndThePurposesDecideWhoGetsMarkdown() {
            assertThat(server.get("/view", "User-Agent", "FernReader/2").type()).isEqualTo("text/markdown");
            for (String userAgent : new String[] {"ClaudeBot/1.0", "Perplexity-User/1.0", "QuuxBot/2.0"}) {
                assertThat(server.get("/view", "User-Agent", userAgent).type()).isEqualTo("text/html");
            }
        }

        @Test
        void theTwinPolicyIsForPublicPagesWithNoneOfTheirOwn() {
            assertThat(server.get("/view.md").header("Cache-Control")).isEqualTo("public, max-age=300");
            assertThat(server.get("/cached.md").header("Cache-Control")).startsWith("public, max-age=60,");
            assertThat(server.get("/view", MARKDOWN).header("Cache-Control")).isEqualTo("private");
            for (String header : new String[] {"Cookie", "Authorization", "X-Api-Key"}) {
                assertThat(server.get("/view.md", header, "a=b").header("Cache-Control"))
                        .isNull();
            }
        }

        @Test
        void theOptionalHeadersAndConversionOptionsAreApplied() {
            TestResponse reply = server.get("/view.md");

            assertThat(reply.header("Content-Signal")).isEqualTo("search=yes, ai-train=no");
            assertThat(reply.header("Server-Timing"))
                    .matches("markdown;dur=\\d+\\.\\d")
                    .isEqualTo(reply.header("X-Markdown-Timing"));
            assertThat(reply.body()).contains("license: \"CC-BY-4.0\"", "Ferns\n===", "Menu entry");
        }

        @Test
        void aMissingPageCanBe200ForAgentsAlone() {
            for (TestResponse reply :
                    new TestResponse[] {server.get("/nothing", MARKDOWN), server.get("/plants/missing.md")}) {
                assertThat(reply.status()).isEqualTo(200);
                assertThat(reply.body()).startsWith("# Page not found");
                assertThat(reply.header("Cache-Control")).startsWith("private");
            }
            assertThat(server.get("/nothing", BROWSER).status()).isEqualTo(404);
        }
    }

    @Nested
    class RedirectAndBeans {

        private static TestServer server;

        @BeforeAll
        static void start() {
            server = TestServer.of(ShopSite.class, Beans.class)
                    .properties(ShopSite.STATIC_FILES, "agent-markdown.negotiation.redirect=true")
                    .start();
        }

        @AfterAll
        static void stop() {
            server.close();
        }

        @Test
        void negotiationAnswersWithAnUncacheableRedirectToTheTwin() {
            TestResponse reply = server.get("/view?likes=rain", CLAUDE);

            assertThat(reply.status()).isEqualTo(307);
            assertThat(reply.header("Location")).isEqualTo("/view.md?likes=rain");
            assertThat(reply.header("Cache-Control")).isEqualTo("private, no-store");
            assertThat(reply.header("Vary")).contains("Accept", "User-Agent");
            assertThat(server.get("/", MARKDOWN).header("Location")).isEqualTo("/index.md");
            assertThat(server.get("/view.md", CLAUDE).status()).isEqualTo(200);
            assertThat(server.get("/api/any", CLAUDE).status()).isEqualTo(200);
            assertThat(server.get("/nothing.html", CLAUDE).status()).isEqualTo(404);
        }

        @Test
        void rulesAndPostProcessorsRunInTheirOrderAndTheHeadersDescribeTheResult() {
            TestResponse reply = server.get("/view.md");

            assertThat(reply.body()).contains("First rule: They like shade.").endsWith("onetwo");
            assertThat(reply.header("X-Markdown-Tokens"))
                    .isEqualTo(Integer.toString(reply.body().length()));
        }

        @Test
        void aCustomizerAdjustsOneRequestAndItsRulesAreNeverCached() {
            assertThat(server.get("/view.md", "X-Links", "reference").body()).contains("]: " + server.url("/care"));
            assertThat(server.get("/view.md", "X-User", "one").body()).contains("For one");
            assertThat(server.get("/view.md", "X-User", "two").body()).contains("For two");
            assertThat(server.get("/view.md").body()).contains("[Care](").doesNotContain("For ");
        }

        @Test
        void theNotFoundBodyIsTheApplications() {
            assertThat(server.get("/plants/gone.md").body()).isEqualTo("410 at /plants/gone");
        }
    }

    static class Beans {

        @Bean
        @Order(2)
        ConversionRule secondRule() {
            return ConversionRule.matching("#text", (element, content) -> "Second rule: " + content);
        }

        @Bean
        @Order(1)
        ConversionRule firstRule() {
            return ConversionRule.matching("#text", (element, content) -> "First rule: " + content);
        }

        @Bean
        @Order(2)
        MarkdownPostProcessor two() {
            return (markdown, request) -> markdown + "two";
        }

        @Bean
        @Order(1)
        MarkdownPostProcessor one() {
            return (markdown, request) -> markdown + "one";
        }

        @Bean
        TokenCounter characters() {
            return String::length;
        }

        @Bean
        NotFoundBody notFound() {
            return (request, status) -> status + " at " + request.path();
        }

        @Bean
        ConversionCustomizer customizer() {
            return (converter, request) -> {
                String user = request.servletRequest().getHeader("X-User");
                if (user != null) {
                    converter.rule(ConversionRule.matching("a", (element, content) -> "For " + user));
                }
                if (request.servletRequest().getHeader("X-Links") != null) {
                    converter.linkStyle(LinkStyle.REFERENCE);
                }
            };
        }
    }
}
