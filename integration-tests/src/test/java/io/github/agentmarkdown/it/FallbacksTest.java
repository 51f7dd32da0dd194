package io.github.agentmarkdown.it;

import static io.github.agentmarkdown.it.TestServer.BROWSER;
import static io.github.agentmarkdown.it.TestServer.CLAUDE;
import static io.github.agentmarkdown.it.TestServer.MARKDOWN;
import static org.assertj.core.api.Assertions.assertThat;

import jakarta.servlet.DispatcherType;
import jakarta.servlet.Filter;
import jakarta.servlet.RequestDispatcher;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.boot.web.servlet.FilterRegistrationBean;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Scope;
import org.springframework.http.HttpStatus;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.ExceptionHandler;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.servlet.ModelAndView;
import org.springframework.web.servlet.config.annotation.ViewControllerRegistry;
import org.springframework.web.servlet.config.annotation.WebMvcConfigurer;
import org.springframework.web.servlet.view.RedirectView;

/** An application whose catch-all, forwards and error page answer for paths that are not their own. */
class FallbacksTest {

    private static final String SECRET = "classified";

    private static TestServer server;

    @BeforeAll
    static void start(@TempDir Path sources) throws IOException {
        for (String name : new String[] {"about", "members", "staff"}) {
            Files.writeString(sources.resolve(name + ".md"), SECRET);
        }
        Files.writeString(sources.resolve("open.md"), "The open page's file.");
        server = TestServer.of(Site.class, Scoped.class)
                .properties(
                        ShopSite.STATIC_FILES,
                        "server.error.path=/fallback/error",
                        "spring.web.error.path=/fallback/error",
                        "agent-markdown.sources.location=" + sources.toUri())
                .start();
    }

    @AfterAll
    static void stop() {
        server.close();
    }

    @ParameterizedTest
    @ValueSource(strings = {"/about", "/about.md"})
    void aCatchAllIsNotGivenTheFileOfAnotherPage(String url) {
        assertThat(server.get(url, MARKDOWN).body()).contains("The front page.").doesNotContain(SECRET);
    }

    @ParameterizedTest
    @ValueSource(strings = {"/members", "/members.md", "/staff", "/staff.md"})
    void aViewControllersForwardDoesNotOpenTheSourceOfAPageThatRefuses(String url) {
        assertThat(server.get(url, MARKDOWN).body()).contains("Please log in").doesNotContain(SECRET);
    }

    @Test
    void aViewControllersForwardToAPageThatAnswersHasItsSource() {
        assertThat(server.get("/open.md").body()).contains("The open page's file.");
    }

    @Test
    void theErrorPageMayStillFindAMissingPageOrRedirectIt() {
        TestResponse found = server.get("/app/route", CLAUDE);

        assertThat(found.status()).isEqualTo(200);
        assertThat(found.body()).startsWith("---\n").contains("The front page.");
        assertThat(server.get("/old/page", CLAUDE).status()).isEqualTo(301);
    }

    @ParameterizedTest
    @ValueSource(strings = {"/no/page", "/guarded-error/page"})
    void aPageThatStaysMissingGetsTheMarkdownBody(String url) {
        TestResponse reply = server.get(url, CLAUDE);

        assertThat(reply.status()).isEqualTo(404);
        assertThat(reply.header("Location")).isNull();
        assertThat(reply.body()).startsWith("# Page not found");
    }

    @Test
    void aRequestScopedControllerIsNegotiatedAndAdvertisesNoTwinThatWouldNotAnswer() {
        assertThat(server.get("/scoped/1", MARKDOWN).body()).startsWith("---\n").contains("For one request.");
        assertThat(server.get("/scoped/1", BROWSER).header("Link")).isNull();
    }

    @Controller
    static class Site implements WebMvcConfigurer {

        @Override
        public void addViewControllers(ViewControllerRegistry registry) {
            registry.addViewController("/members").setViewName("forward:/inner/members");
            registry.addViewController("/staff").setViewName("forward:/inner/staff");
            registry.addViewController("/open").setViewName("forward:/inner/open");
            registry.addViewController("/{path:[^.]*}").setViewName("forward:/index.html");
        }

        @Bean
        FilterRegistrationBean<Filter> innerGuard() {
            FilterRegistrationBean<Filter> guard = new FilterRegistrationBean<>((request, response, chain) -> {
                if (((HttpServletRequest) request).getRequestURI().equals("/inner/staff")) {
                    response.setContentType("text/html");
                    response.getWriter().write(Html.page("Log in", "Please log in."));
                } else if ("/guarded-error/page".equals(request.getAttribute(RequestDispatcher.ERROR_REQUEST_URI))) {
                    ((HttpServletResponse) response).sendRedirect("/login");
                } else {
                    chain.doFilter(request, response);
                }
            });
            guard.setDispatcherTypes(DispatcherType.FORWARD, DispatcherType.ERROR);
            return guard;
        }

        @GetMapping("/inner/members")
        ModelAndView members() {
            throw new SecurityException();
        }

        @GetMapping({"/inner/open", "/inner/staff"})
        ModelAndView open() {
            return Html.view("Open", "Rendered.");
        }

        @ExceptionHandler(SecurityException.class)
        ModelAndView refused() {
            return Html.view("Log in", "Please log in.");
        }

        @GetMapping("/fallback/error")
        ModelAndView error(HttpServletRequest request, HttpServletResponse response) {
            String uri = String.valueOf(request.getAttribute(RequestDispatcher.ERROR_REQUEST_URI));
            if (uri.startsWith("/app/")) {
                response.setStatus(200);
                return new ModelAndView("forward:/index.html");
            }
            RedirectView moved = new RedirectView("/");
            moved.setStatusCode(HttpStatus.MOVED_PERMANENTLY);
            return uri.startsWith("/old/") ? new ModelAndView(moved) : Html.view("Oops", "Nothing here.");
        }
    }

    @Controller
    @Scope("request")
    static class Scoped {

        @GetMapping("/scoped/{id}")
        ModelAndView page() {
            return Html.view("Scoped", "For one request.");
        }
    }
}
