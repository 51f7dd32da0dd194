package io.github.agentmarkdown.it.promises;

import static io.github.agentmarkdown.it.TestServer.BROWSER;
import static io.github.agentmarkdown.it.TestServer.CLAUDE;
import static io.github.agentmarkdown.it.TestServer.MARKDOWN;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.agentmarkdown.it.Html;
import io.github.agentmarkdown.it.TestResponse;
import io.github.agentmarkdown.it.TestServer;
import io.github.agentmarkdown.spring.web.AgentMarkdown;
import jakarta.servlet.Filter;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletRequestWrapper;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.boot.web.servlet.FilterRegistrationBean;
import org.springframework.context.annotation.Bean;
import org.springframework.core.Ordered;
import org.springframework.http.MediaType;
import org.springframework.http.ResponseEntity;
import org.springframework.security.config.Customizer;
import org.springframework.security.config.annotation.web.builders.HttpSecurity;
import org.springframework.security.web.SecurityFilterChain;
import org.springframework.security.web.util.matcher.MediaTypeRequestMatcher;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestMethod;
import org.springframework.web.bind.annotation.ResponseBody;
import org.springframework.web.servlet.ModelAndView;

/** Every filter and handler of the application sees one request, with one path, method and Accept. */
class OneRequestTest {

    private static final String SECRET = "The private orders";

    private static TestServer server;

    @BeforeAll
    static void start() {
        server = TestServer.of(Site.class).withSecurity().start();
    }

    @AfterAll
    static void stop() {
        server.close();
    }

    @ParameterizedTest
    @ValueSource(strings = {"/secured/orders", "/filtered/orders", "/first/orders"})
    void aGuardThatReadsAcceptJudgesTheRequestThatTheHandlerGets(String page) {
        int refusal = server.get(page, BROWSER).status();

        assertThat(refusal).isIn(302, 403);
        for (TestResponse reply : List.of(
                server.get(page, MARKDOWN),
                server.get(page + ".md", MARKDOWN),
                server.get(page + ".md"),
                server.get(page + ".md", "Accept", "application/json"))) {
            assertThat(reply.status()).isEqualTo(refusal);
            assertThat(reply.body()).doesNotContain(SECRET);
        }
        assertThat(server.get(page, "Accept", "application/json").body()).isEqualTo("[1,2]");
        assertThat(server.get(page, CLAUDE).body()).doesNotContain(SECRET);
    }

    @ParameterizedTest
    @ValueSource(strings = {"/mapped", "/checked", "/mapped.md", "/checked.md"})
    void aHeadStaysAHead(String link) {
        TestResponse reply = server.send("HEAD", link, CLAUDE);

        assertThat(reply.status()).isEqualTo(200);
        assertThat(reply.type()).isEqualTo("text/markdown");
        assertThat(server.get("/used").body()).isEqualTo("0");
    }

    @ParameterizedTest
    @CsvSource({"de, Deutsch", "fr, français", "es, español"})
    void publicUrlsKeepALanguageThatAFilterTakesOffThePath(String language, String name) {
        String page = "/" + language + "/about";

        assertThat(server.get(page, BROWSER).header("Link")).startsWith("<" + page + ".md>");
        for (TestResponse reply : List.of(server.get(page, MARKDOWN), server.get(page + ".md"))) {
            assertThat(reply.header("Link")).isEqualTo("<" + server.url(page) + ">; rel=\"canonical\"");
            assertThat(reply.body()).contains(name, "(" + server.url("/" + language + "/care") + ")");
        }
    }

    @Test
    void aLanguageDoesNotOpenAnExcludedPageOrATwinOfData() {
        assertThat(server.get("/de/opted-out", MARKDOWN).body()).doesNotStartWith("---");
        assertThat(server.get("/de/opted-out.md").status()).isEqualTo(404);
        assertThat(server.get("/de/nothing.md").status()).isEqualTo(404);
    }

    @ParameterizedTest
    @ValueSource(strings = {"/it/terms", "/it/privacy", "/nl/help"})
    void aPageInAFolderNamedLikeALanguageHasItsTwinBesideARouteAtTheRoot(String page) {
        assertThat(server.get(page, BROWSER).header("Link")).startsWith("<" + page + ".md>");
        assertThat(server.get(page + ".md").body()).contains("# Legal");
    }

    @Test
    void aRouteAtTheRootKeepsItsNamesBehindALanguageThatAFilterTakesOff() {
        assertThat(server.get("/terms.md").body()).isEqualTo("The file terms.md");
        assertThat(server.get("/de/terms.md").body()).isEqualTo("The file terms.md");
    }

    @Controller
    static class Site {

        private static final String ORDERS = "/{guard:secured|filtered|first}/orders";

        private final AtomicInteger used = new AtomicInteger();

        @Bean
        SecurityFilterChain security(HttpSecurity http) throws Exception {
            MediaTypeRequestMatcher html = new MediaTypeRequestMatcher(MediaType.TEXT_HTML);
            html.setIgnoredMediaTypes(Set.of(MediaType.ALL));
            return http.authorizeHttpRequests(requests -> requests.requestMatchers(
                                    request -> request.getRequestURI().startsWith("/secured/") && html.matches(request))
                            .authenticated()
                            .anyRequest()
                            .permitAll())
                    .formLogin(Customizer.withDefaults())
                    .build();
        }

        @Bean
        FilterRegistrationBean<Filter> guard() {
            return Filters.at(0, refusingPagesUnder("/filtered/"));
        }

        @Bean
        FilterRegistrationBean<Filter> firstGuard() {
            return Filters.at(Ordered.HIGHEST_PRECEDENCE, refusingPagesUnder("/first/"));
        }

        @Bean
        FilterRegistrationBean<Filter> german() {
            return Filters.at(Ordered.HIGHEST_PRECEDENCE, presenting("de", false));
        }

        @Bean
        FilterRegistrationBean<Filter> french() {
            return Filters.at(0, presenting("fr", false));
        }

        @Bean
        FilterRegistrationBean<Filter> spanish() {
            return Filters.at(0, presenting("es", true));
        }

        @GetMapping(path = ORDERS, produces = "text/html")
        ModelAndView orders() {
            return Html.view("Orders", SECRET);
        }

        @GetMapping(path = ORDERS, produces = "application/json")
        @ResponseBody
        List<Integer> orderCounts() {
            return List.of(1, 2);
        }

        @RequestMapping(path = "/mapped", method = RequestMethod.HEAD)
        ResponseEntity<Void> peek() {
            return ResponseEntity.ok().build();
        }

        @GetMapping({"/mapped", "/checked"})
        ModelAndView oneTimeLink(HttpServletRequest request) {
            if (request.getMethod().equals("GET")) {
                used.incrementAndGet();
            }
            return Html.view("Welcome", "The link has been used.");
        }

        @GetMapping("/used")
        @ResponseBody
        int used() {
            return used.get();
        }

        @GetMapping({"/it/terms", "/it/{name:privacy}", "/{language:nl}/help", "/{any:de}/{name:terms}"})
        ModelAndView legal() {
            return Html.view("Legal", "Read this first.");
        }

        @GetMapping("/{file:(?:terms|privacy|help).*}")
        @ResponseBody
        String file(@PathVariable("file") String file) {
            return "The file " + file;
        }

        @GetMapping("/about")
        ModelAndView about(HttpServletRequest request) {
            Locale locale = (Locale) request.getAttribute("language");
            return Html.view("About", locale == null ? "English" : locale.getDisplayLanguage(locale));
        }

        @AgentMarkdown(enabled = false)
        @GetMapping("/opted-out")
        ModelAndView optedOut() {
            return Html.view("Out", "For browsers only.");
        }

        private static Filters.HttpFilter refusingPagesUnder(String prefix) {
            return (request, response, chain) -> {
                if (request.getRequestURI().startsWith(prefix)
                        && String.valueOf(request.getHeader("Accept")).contains("text/html")) {
                    response.sendError(403);
                } else {
                    chain.doFilter(request, response);
                }
            };
        }

        /** Takes a language off the path, or makes it the context path. */
        private static Filters.HttpFilter presenting(String language, boolean asContextPath) {
            return (request, response, chain) -> {
                if (!request.getRequestURI().startsWith("/" + language + "/")) {
                    chain.doFilter(request, response);
                    return;
                }
                request.setAttribute("language", Locale.forLanguageTag(language));
                HttpServletRequest presented = new HttpServletRequestWrapper(request) {
                    @Override
                    public String getContextPath() {
                        return asContextPath ? "/" + language : "";
                    }

                    @Override
                    public String getRequestURI() {
                        return getContextPath() + getServletPath();
                    }

                    @Override
                    public String getServletPath() {
                        return super.getServletPath().substring(3);
                    }
                };
                chain.doFilter(presented, response);
            };
        }
    }
}
