package io.github.agentmarkdown.it.war;

import static io.github.agentmarkdown.it.TestServer.BROWSER;
import static io.github.agentmarkdown.it.TestServer.CLAUDE;
import static io.github.agentmarkdown.it.TestServer.MARKDOWN;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import io.github.agentmarkdown.it.Html;
import io.github.agentmarkdown.it.TestResponse;
import io.github.agentmarkdown.it.TestServer;
import jakarta.servlet.http.HttpServletRequest;
import java.util.List;
import java.util.concurrent.Callable;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.springframework.boot.SpringBootVersion;
import org.springframework.http.HttpStatus;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.ResponseBody;
import org.springframework.web.server.ResponseStatusException;
import org.springframework.web.servlet.ModelAndView;

/** What differs in a WAR: Spring Boot forwards to the error page, and the container chooses the context path and port. */
class WarTest {

    private static TestServer server;

    @BeforeAll
    static void start() {
        server = TestServer.of(Site.class)
                .properties("server.servlet.context-path=/shop", "management.endpoints.web.exposure.include=metrics")
                .start();
    }

    @AfterAll
    static void stop() {
        server.close();
    }

    @Test
    void runsOnTomcat10WithSpringBoot3() {
        assertThat(server.get("/shop/server").body()).matches("Apache Tomcat/10\\..* 3\\.5\\..*");
    }

    @Test
    void pagesHaveMarkdownAndTwins() {
        assertThat(server.get("/shop/ferns", BROWSER).header("Link")).startsWith("</shop/ferns.md>");
        assertThat(server.get("/shop/ferns", CLAUDE).body()).startsWith("---\n").contains("They like shade.");
        assertThat(server.get("/shop/later.md").body()).startsWith("---\n").contains("They like shade.");
    }

    @Test
    void aMissingPageIsMarkdownAndIsCounted() {
        for (String url : List.of("/shop/nothing", "/shop/nothing.md", "/shop/gone", "/shop/gone.md")) {
            TestResponse reply = server.get(url, CLAUDE);

            assertThat(reply.status()).as(url).isEqualTo(404);
            assertThat(reply.type()).as(url).isEqualTo("text/markdown");
            assertThat(reply.body()).as(url).contains("/shop/llms.txt");
        }
        await().untilAsserted(() -> assertThat(
                        server.get("/shop/actuator/metrics/agent.markdown.requests?tag=outcome:not-found")
                                .body())
                .contains("\"value\":4.0"));
        assertThat(server.get("/shop/nothing", BROWSER).type()).isEqualTo("text/html");
    }

    @ParameterizedTest
    @CsvSource({"/shop/broken, 500", "/shop/broken.md, 500", "/shop/refused, 403", "/shop/refused.md, 403"})
    void anErrorPageKeepsItsStatus(String url, int status) {
        TestResponse reply = server.get(url, MARKDOWN);

        assertThat(reply.status()).isEqualTo(status);
        assertThat(reply.type()).isEqualTo("text/markdown");
        assertThat(reply.body()).contains("status=" + status);
    }

    @Test
    void theSiteIsCrawled() {
        assertThat(server.get("/shop/llms.txt").body()).contains("(" + server.url("/shop/ferns.md") + ")");
    }

    @Controller
    static class Site {

        @GetMapping(path = "/", produces = "text/html")
        @ResponseBody
        String home() {
            return Html.page("Nursery", "We grow <a href=ferns>ferns</a>.");
        }

        @GetMapping("/ferns")
        ModelAndView ferns() {
            return Html.view("Ferns", "They like shade.");
        }

        @GetMapping("/later")
        Callable<ModelAndView> later() {
            return this::ferns;
        }

        @GetMapping("/gone")
        ModelAndView gone() {
            throw new ResponseStatusException(HttpStatus.NOT_FOUND);
        }

        @GetMapping("/refused")
        ModelAndView refused() {
            throw new ResponseStatusException(HttpStatus.FORBIDDEN);
        }

        @GetMapping("/broken")
        ModelAndView broken() {
            throw new IllegalStateException("The handler failed");
        }

        @GetMapping("/server")
        @ResponseBody
        String server(HttpServletRequest request) {
            return request.getServletContext().getServerInfo() + " " + SpringBootVersion.getVersion();
        }
    }
}
