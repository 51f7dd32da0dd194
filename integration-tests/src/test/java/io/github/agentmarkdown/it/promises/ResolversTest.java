package io.github.agentmarkdown.it.promises;

import static io.github.agentmarkdown.it.TestServer.BROWSER;
import static io.github.agentmarkdown.it.TestServer.CLAUDE;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.agentmarkdown.it.Html;
import io.github.agentmarkdown.it.TestResponse;
import io.github.agentmarkdown.it.TestServer;
import jakarta.servlet.http.HttpServletRequest;
import java.io.IOException;
import java.util.Map;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.context.annotation.Bean;
import org.springframework.core.io.ClassPathResource;
import org.springframework.core.io.Resource;
import org.springframework.http.HttpStatus;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.ResponseBody;
import org.springframework.web.server.ResponseStatusException;
import org.springframework.web.servlet.HandlerMapping;
import org.springframework.web.servlet.ModelAndView;
import org.springframework.web.servlet.config.annotation.ResourceHandlerRegistry;
import org.springframework.web.servlet.config.annotation.WebMvcConfigurer;
import org.springframework.web.servlet.handler.AbstractHandlerMapping;
import org.springframework.web.servlet.resource.PathResourceResolver;

/** Resource resolvers and handler mappings of the application's own, which the starter asks about twins. */
class ResolversTest {

    @Nested
    class ThatThrow {

        private static TestServer server;

        @BeforeAll
        static void start() {
            server = TestServer.of(Pages.class, Throwing.class).start();
        }

        @AfterAll
        static void stop() {
            server.close();
        }

        @ParameterizedTest
        @CsvSource({"/ferns, Ferns like shade.", "/about.html, We grow ferns.", "/mapping/ferns, Ferns like shade."})
        void costNeitherThePageNorItsTwin(String page, String text) {
            TestResponse html = server.get(page, BROWSER);

            assertThat(html.status()).isEqualTo(200);
            assertThat(html.body()).contains(text);
            assertThat(html.header("Link")).startsWith("<" + page + ".md>");
            assertThat(server.get(page + ".md").body()).startsWith("---\n").contains(text);
        }

        @Test
        void leaveAMissingTwinMissing() {
            assertThat(server.get("/nothing.md").status()).isEqualTo(404);
        }

        @ParameterizedTest
        @ValueSource(strings = {"/ferns/index.md", "/ferns/index.html.md", "/ferns/.md"})
        void leaveTheSpellingsThatAgentsGuess(String twin) {
            assertThat(server.get(twin).body())
                    .contains("Ferns like shade.", "canonical_url: \"" + server.url("/ferns") + "\"");
        }
    }

    @Nested
    class OfASinglePageApp {

        private static TestServer server;

        @BeforeAll
        static void start() {
            server = TestServer.of(Pages.class, Fallback.class).start();
        }

        @AfterAll
        static void stop() {
            server.close();
        }

        @ParameterizedTest
        @ValueSource(strings = {"/ferns", "/mapping/ferns", "/about.html"})
        void leavePagesTheirTwins(String page) {
            assertThat(server.get(page, BROWSER).header("Link")).startsWith("<" + page + ".md>");
            assertThat(server.get(page + ".md").type()).isEqualTo("text/markdown");
        }

        @Test
        void leaveARealFileItsUrl() {
            assertThat(server.get("/notes.md").body()).startsWith("# Notes");
        }

        @ParameterizedTest
        @ValueSource(strings = {"/shell/empty", "/shell/noscript", "/shell/loading"})
        void leaveAnEmptyShellItsHtml(String page) {
            TestResponse reply = server.get(page, CLAUDE);

            assertThat(reply.body()).isEqualTo(server.get(page, BROWSER).body());
            assertThat(reply.header("Cache-Control")).contains("private");

            assertThat(server.get(page + ".md").type()).isEqualTo("text/markdown");
        }
    }

    @Controller
    static class Pages {

        private static final Map<String, String> SHELLS = Map.of(
                "empty", "<div id=root></div>",
                "noscript", "<noscript>You need to enable JavaScript to run this app.</noscript><div id=root></div>",
                "loading", "<app-root>Loading...</app-root>");

        @GetMapping({"/ferns", "/mapping/ferns"})
        ModelAndView ferns() {
            return Html.view("Ferns", "Ferns like shade.");
        }

        @GetMapping(path = "/shell/{kind}", produces = "text/html")
        @ResponseBody
        String shell(@PathVariable String kind) {
            return "<!DOCTYPE html><title>Shop</title><body>" + SHELLS.get(kind)
                    + "<script id=state type=application/json>{\"ferns\":3}</script><script src=/app.js></script>";
        }
    }

    static class Throwing extends Resolving {

        @Override
        Resource missing() {
            throw new ResponseStatusException(HttpStatus.NOT_FOUND);
        }

        @Bean
        HandlerMapping strictMapping() {
            AbstractHandlerMapping mapping = new AbstractHandlerMapping() {
                @Override
                protected Object getHandlerInternal(HttpServletRequest request) {
                    if (request.getRequestURI().matches("/mapping/.*\\..*")) {
                        throw new IllegalArgumentException("No page has a dot in its name");
                    }
                    return null;
                }
            };
            mapping.setOrder(-1);
            return mapping;
        }
    }

    static class Fallback extends Resolving {

        @Override
        Resource missing() {
            return new ClassPathResource("it-static/index.html");
        }
    }

    abstract static class Resolving implements WebMvcConfigurer {

        abstract Resource missing();

        @Override
        public void addResourceHandlers(ResourceHandlerRegistry registry) {
            registry.addResourceHandler("/**")
                    .addResourceLocations("classpath:/it-static/")
                    .resourceChain(true)
                    .addResolver(new PathResourceResolver() {
                        @Override
                        protected Resource getResource(String path, Resource location) throws IOException {
                            Resource file = super.getResource(path, location);
                            return file != null ? file : missing();
                        }
                    });
        }
    }
}
