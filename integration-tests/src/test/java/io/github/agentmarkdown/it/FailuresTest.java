package io.github.agentmarkdown.it;

import static io.github.agentmarkdown.it.TestServer.BROWSER;
import static io.github.agentmarkdown.it.TestServer.CLAUDE;
import static io.github.agentmarkdown.it.TestServer.MARKDOWN;
import static io.github.agentmarkdown.it.TestServer.with;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.agentmarkdown.convert.ConversionRule;
import io.github.agentmarkdown.detect.AgentDetector;
import io.github.agentmarkdown.spring.web.AgentRequestEvent;
import io.github.agentmarkdown.spring.web.ConversionCustomizer;
import io.github.agentmarkdown.spring.web.MarkdownPostProcessor;
import io.github.agentmarkdown.spring.web.MarkdownSource;
import io.github.agentmarkdown.spring.web.NotFoundBody;
import io.github.agentmarkdown.spring.web.Outcome;
import io.github.agentmarkdown.spring.web.PageRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.springframework.context.annotation.Bean;
import org.springframework.context.event.EventListener;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.ResponseBody;

/** A failure costs only the Markdown. */
class FailuresTest {

    private static final String LARGE = Html.page("Large", "Crème brûlée. ".repeat(5_000));

    private static TestServer server;

    @BeforeAll
    static void start() {
        server = TestServer.of(Faults.class, Pages.class, RecordedEvents.class)
                .properties(
                        "agent-markdown.limits.max-html-size=20KB",
                        "agent-markdown.limits.max-concurrent-conversions=1",
                        "agent-markdown.limits.max-wait=20ms")
                .start();
    }

    @AfterAll
    static void stop() {
        server.close();
    }

    @ParameterizedTest
    @CsvSource({
        "/large/writer, TOO_LARGE",
        "/large/stream, TOO_LARGE",
        "/large-string, TOO_LARGE",
        "/fails/rule, FAILED",
        "/fails/overflow, FAILED",
        "/fails/source, FAILED",
        "/fails/customizer, FAILED",
        "/fails/post-processor, FAILED"
    })
    void theClientGetsTheWholeHtmlAndTheCauseIsCounted(String page, Outcome outcome) {
        TestResponse html = server.get(page, BROWSER);

        for (TestResponse reply : new TestResponse[] {server.get(page, MARKDOWN), server.get(page + ".md", CLAUDE)}) {
            assertThat(reply.status()).isEqualTo(200);
            assertThat(reply.header("Content-Type")).isEqualToIgnoringCase(html.header("Content-Type"));
            assertThat(reply.bytes()).isEqualTo(html.bytes());
            assertThat(reply.header("Cache-Control")).isEqualTo("private");
        }
        assertThat(server.bean(RecordedEvents.class).of(page, 2))
                .extracting(AgentRequestEvent::outcome)
                .containsExactly(outcome, outcome);
    }

    @Test
    void whileEverySlotIsTakenOtherPagesAreHtml() throws Exception {
        Faults faults = server.bean(Faults.class);
        CompletableFuture<TestResponse> slow = CompletableFuture.supplyAsync(() -> server.get("/fails/slow", MARKDOWN));
        faults.entered.get(30, TimeUnit.SECONDS);

        TestResponse turnedAway = server.get("/fails/busy", MARKDOWN);
        faults.proceed.complete(null);

        assertThat(turnedAway.type()).isEqualTo("text/html");
        assertThat(server.bean(RecordedEvents.class).first("/fails/busy").outcome())
                .isEqualTo(Outcome.BUSY);
        assertThat(slow.get().type()).isEqualTo("text/markdown");
        assertThat(server.get("/fails/busy", MARKDOWN).type()).isEqualTo("text/markdown");
    }

    @Test
    void aDetectorThatThrowsLeavesThePageAsItIs() {
        assertThat(server.get("/fails/detector", with(CLAUDE, "X-Fail", "yes")).type())
                .isEqualTo("text/html");
        assertThat(server.bean(RecordedEvents.class).first("/fails/detector").outcome())
                .isEqualTo(Outcome.FAILED);
    }

    @Test
    void aListenerThatThrowsDoesNotEvenCostTheMarkdown() {
        assertThat(server.get("/fails/listener", CLAUDE).body()).contains("# Fails");
    }

    @Test
    void aNotFoundBodyThatThrowsLeavesTheApplicationsErrorPage() {
        TestResponse reply = server.get("/missing.md", CLAUDE);

        assertThat(reply.status()).isEqualTo(404);
        assertThat(reply.type()).isEqualTo("application/json");
    }

    @Test
    void aHandlerThatThrowsHalfWayGetsItsErrorPageAndNoHalfPage() {
        TestResponse reply = server.get("/half", MARKDOWN);

        assertThat(reply.status()).isEqualTo(500);
        assertThat(reply.body()).contains("status=500").doesNotContain("first half");
    }

    static class Faults {

        private final CompletableFuture<Void> entered = new CompletableFuture<>();

        private final CompletableFuture<Void> proceed = new CompletableFuture<>();

        @Bean
        ConversionRule rule() {
            return ConversionRule.matching("b", (element, content) -> {
                if (content.equals("slow")) {
                    entered.complete(null);
                    proceed.orTimeout(30, TimeUnit.SECONDS).join();
                } else if (content.equals("overflow")) {
                    throw new StackOverflowError();
                } else if (content.equals("rule")) {
                    throw new IllegalStateException("The rule failed");
                }
                return null;
            });
        }

        @Bean
        MarkdownSource source() {
            return request -> failFor("source", request, Optional.empty());
        }

        @Bean
        ConversionCustomizer customizer() {
            return (converter, request) -> failFor("customizer", request, null);
        }

        @Bean
        MarkdownPostProcessor postProcessor() {
            return (markdown, request) -> failFor("post-processor", request, markdown);
        }

        @Bean
        NotFoundBody notFoundBody() {
            return (request, status) -> failFor("missing.md", request, "Missing");
        }

        @Bean
        AgentDetector detector() {
            AgentDetector builtIn = AgentDetector.builder().build();
            return headers -> {
                if (headers.get("X-Fail") != null) {
                    throw new IllegalStateException("The detector failed");
                }
                return builtIn.detect(headers);
            };
        }

        @EventListener
        void listen(AgentRequestEvent event) {
            if (event.path().endsWith("listener")) {
                throw new IllegalStateException("The listener failed");
            }
        }

        private static <T> T failFor(String part, PageRequest request, T otherwise) {
            if (request.path().endsWith(part)) {
                throw new IllegalStateException("The " + part + " failed");
            }
            return otherwise;
        }
    }

    @Controller
    static class Pages {

        @GetMapping(path = "/fails/{part}", produces = "text/html")
        @ResponseBody
        String fails(@PathVariable String part) {
            return Html.page("Fails", "In the <b>" + part + "</b>.");
        }

        @GetMapping("/large-string")
        @ResponseBody
        String largeString() {
            return LARGE;
        }

        @GetMapping(path = "/large/{how}", produces = "text/html")
        void large(@PathVariable String how, HttpServletResponse response) throws IOException {
            response.setContentType("text/html;charset=ISO-8859-1");
            for (int at = 0; at < LARGE.length(); at += 700) {
                String part = LARGE.substring(at, Math.min(LARGE.length(), at + 700));
                if (how.equals("writer")) {
                    response.getWriter().write(part);
                } else {
                    response.getOutputStream().write(part.getBytes(StandardCharsets.ISO_8859_1));
                }
            }
        }

        @GetMapping(path = "/half", produces = "text/html")
        void half(HttpServletResponse response) throws IOException {
            response.setContentType("text/html");
            response.getWriter().write("<p>The first half");
            throw new IllegalStateException("The handler failed");
        }
    }
}
