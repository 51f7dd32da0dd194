package io.github.agentmarkdown.it.promises;

import static io.github.agentmarkdown.it.OneAdmin.ADMIN;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.agentmarkdown.it.Html;
import io.github.agentmarkdown.it.OneAdmin;
import io.github.agentmarkdown.it.TestResponse;
import io.github.agentmarkdown.it.TestServer;
import jakarta.servlet.DispatcherType;
import jakarta.servlet.Filter;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.net.URI;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import java.util.concurrent.Callable;
import java.util.concurrent.ConcurrentHashMap;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.FieldSource;
import org.springframework.boot.SpringBootVersion;
import org.springframework.boot.web.servlet.FilterRegistrationBean;
import org.springframework.context.annotation.Bean;
import org.springframework.http.HttpStatus;
import org.springframework.security.config.annotation.web.builders.HttpSecurity;
import org.springframework.security.web.SecurityFilterChain;
import org.springframework.session.MapSessionRepository;
import org.springframework.session.Session;
import org.springframework.session.web.http.SessionRepositoryFilter;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.method.HandlerMethod;
import org.springframework.web.server.ResponseStatusException;
import org.springframework.web.servlet.HandlerInterceptor;
import org.springframework.web.servlet.config.annotation.CorsRegistry;
import org.springframework.web.servlet.config.annotation.InterceptorRegistry;
import org.springframework.web.servlet.config.annotation.WebMvcConfigurer;

/** The site files are as guarded as any route, and hold only what their reader could get. */
class GuardedSiteFilesTest {

    static final List<String> FILES =
            List.of("/llms.txt", "/.well-known/llms.txt", "/llms-full.txt", "/llms-ctx.txt", "/sitemap.md");

    private static final String ORIGIN = "https://tools.example";

    private static final String OLDEST_MATCHING =
            SpringBootVersion.getVersion().startsWith("3.") ? "ant-path-matcher" : "path-pattern-parser";

    private static TestServer server;
    private static TestResponse first;

    @BeforeAll
    static void start() {
        server = Crawls.of(Shop.class)
                .withSecurity()
                .properties("agent-markdown.base-url=https://shop.example")
                .start();
        first = server.get("/llms.txt", "Origin", ORIGIN);
    }

    @AfterAll
    static void stop() {
        server.close();
    }

    @ParameterizedTest
    @FieldSource("FILES")
    void theApplicationsInterceptorsApplyEvenIfTheyLookOnlyAtControllers(String file) {
        assertThat(server.get(file, "User-Agent", "GPTBot/1.2").status()).isEqualTo(403);
        assertThat(server.get(file, "User-Agent", "CCBot/2.0").status()).isEqualTo(403);
        assertThat(server.get(file, "User-Agent", "ClaudeBot/1.0").status()).isEqualTo(200);
    }

    @Test
    void theApplicationsCorsRulesApplyAlsoToTheRequestThatWaitedForTheCrawl() {
        TestResponse preflight =
                server.send("OPTIONS", "/llms.txt", "Origin", ORIGIN, "Access-Control-Request-Method", "GET");

        assertThat(List.of(first, server.get("/llms.txt", "Origin", ORIGIN), preflight))
                .allSatisfy(reply ->
                        assertThat(reply.header("Access-Control-Allow-Origin")).isEqualTo(ORIGIN));
        assertThat(server.get("/llms.txt", "Origin", "https://other.example").status())
                .isEqualTo(403);
    }

    @Test
    void pagesForThoseWhoComePastTheProxyStayOut() {
        assertThat(server.get("/p/staff").body()).contains("About staff");
        assertThat(server.get("/p/office").body()).contains("About office");

        assertThat(server.get("/llms-full.txt").body())
                .contains("About ferns")
                .doesNotContain("About staff", "About office");
    }

    @Test
    void aPageThatRobotsTxtKeepsFromOneReaderOfTheFilesStaysOut() {
        assertThat(server.get("/llms-full.txt").body()).doesNotContain("About premium", "About archive");
    }

    @Test
    void anAgentThatMayNotReadTheFilesHasNoSayInWhatTheyHold() {
        assertThat(server.get("/llms-full.txt").body()).contains("About moss");
    }

    @Test
    void onlyAnAnswerToAStrangerIsPublic() {
        assertThat(first.header("Cache-Control")).isEqualTo("max-age=300, public");
        assertThat(first.header("Pragma")).isNull();
        assertThat(server.get("/llms-ctx-full.txt").status()).isEqualTo(401);
        assertThat(List.of(
                        server.get("/llms-ctx-full.txt", "Authorization", ADMIN),
                        server.get("/llms.txt", "X-Api-Key", "k"),
                        server.get("/llms.txt?session"),
                        server.get("/llms.txt?cookie")))
                .allSatisfy(reply -> assertThat(reply.header("Cache-Control")).isEqualTo("max-age=300, private"));
    }

    @Test
    void aCachePolicyThatTheApplicationStatesStands() {
        assertThat(server.get("/llms.txt?no-store").header("Cache-Control")).isEqualTo("no-store");
    }

    @ParameterizedTest
    @FieldSource("FILES")
    void conditionsAreEvaluated(String file) {
        String etag = server.get(file).header("ETag");

        assertThat(server.get(file, "If-None-Match", "*").status()).isEqualTo(304);
        assertThat(server.get(file, "If-None-Match", "\"a\", " + etag).status()).isEqualTo(304);
        assertThat(server.get(file, "If-Match", "\"a\"").status()).isEqualTo(412);
        assertThat(server.get(file, "If-Match", "*").status()).isEqualTo(200);
    }

    @Test
    void aCrawlLeavesNoSessionInSpringSessionsRepository() {
        String before = server.get("/sessions").body();

        assertThat(Crawls.refresh(server)).contains("READY", "\"/account\"", "\"/broken\"");

        assertThat(server.get("/llms-full.txt").body()).contains("A form", "Late");
        assertThat(server.get("/sessions").body()).isEqualTo(before);
    }

    @Test
    void theWellKnownUrlIsTheIndex() {
        assertThat(server.get("/.well-known/llms.txt").body()).isEqualTo(first.body());
    }

    @Test
    void theWellKnownUrlIsNoWayRoundAGuardOnTheIndex() {
        try (TestServer guarded = Crawls.of(Shop.class, GuardedIndex.class)
                .withSecurity()
                .properties("spring.mvc.pathmatch.matching-strategy=" + OLDEST_MATCHING)
                .start()) {
            TestResponse reply = guarded.get("/.well-known/llms.txt");

            assertThat(reply.status()).isEqualTo(307);
            assertThat(URI.create(guarded.url("/.well-known/llms.txt")).resolve(reply.header("Location")))
                    .hasToString(guarded.url("/llms.txt"));
            assertThat(guarded.get("/llms.txt").status()).isEqualTo(401);
            assertThat(guarded.get("/p-ferns.md").body()).doesNotContain("/p/ferns");
        }
    }

    static class GuardedIndex implements WebMvcConfigurer {

        @Override
        public void addInterceptors(InterceptorRegistry registry) {
            registry.addInterceptor(new HandlerInterceptor() {
                        @Override
                        public boolean preHandle(HttpServletRequest request, HttpServletResponse response, Object to) {
                            response.setStatus(401);
                            return false;
                        }
                    })
                    .addPathPatterns("/llms.txt");
        }
    }

    @RestController
    static class Shop implements WebMvcConfigurer {

        private final Map<String, Session> sessions = new ConcurrentHashMap<>();

        @GetMapping(path = "/", produces = "text/html")
        String home() {
            return Html.page(
                    "Shop",
                    Crawls.links("/p/ferns", "/p/moss", "/p/staff", "/p/office", "/p/premium", "/p/archive?year=1")
                            + Crawls.links("/form", "/late", "/account", "/broken"));
        }

        @GetMapping(path = "/p/{name}", produces = "text/html")
        String page(@PathVariable String name) {
            return Html.page(name, "About " + name);
        }

        @GetMapping(path = "/form", produces = "text/html")
        String form(HttpServletRequest request) {
            request.getSession().setAttribute("token", "1");
            return Html.page("Form", "A form");
        }

        @GetMapping(path = "/late", produces = "text/html")
        Callable<String> late(HttpServletRequest request) {
            request.getSession().setAttribute("token", "1");
            return () -> Html.page("Late", "Late");
        }

        @GetMapping(path = "/broken", produces = "text/html")
        String broken(HttpServletRequest request) {
            request.getSession().setAttribute("token", "1");
            throw new ResponseStatusException(HttpStatus.GONE);
        }

        @GetMapping("/sessions")
        String sessions() {
            return new TreeSet<>(sessions.keySet()).toString();
        }

        @GetMapping(path = "/robots.txt", produces = "text/plain")
        String robots() {
            return """
                    User-agent: GPTBot
                    Disallow: /p/premium

                    User-agent: PerplexityBot
                    User-agent: Googlebot
                    Disallow: /*?year=

                    User-agent: Bytespider
                    Disallow: /
                    """;
        }

        @Override
        public void addCorsMappings(CorsRegistry registry) {
            registry.addMapping("/**").allowedOrigins(ORIGIN);
        }

        @Override
        public void addInterceptors(InterceptorRegistry registry) {
            registry.addInterceptor(new HandlerInterceptor() {
                @Override
                public boolean preHandle(HttpServletRequest request, HttpServletResponse response, Object handler) {
                    String agent = String.valueOf(request.getHeader("User-Agent"));
                    boolean refused =
                            agent.contains("GPTBot") || (handler instanceof HandlerMethod && agent.contains("CCBot"));
                    if (refused) {
                        response.setStatus(403);
                    }
                    return !refused;
                }
            });
        }

        @Bean
        FilterRegistrationBean<Filter> springSession() {
            SessionRepositoryFilter<?> filter = new SessionRepositoryFilter<>(new MapSessionRepository(sessions));
            FilterRegistrationBean<Filter> registration =
                    Filters.at(SessionRepositoryFilter.DEFAULT_ORDER, filter::doFilter);
            registration.setDispatcherTypes(DispatcherType.REQUEST, DispatcherType.ASYNC, DispatcherType.ERROR);
            return registration;
        }

        @Bean
        FilterRegistrationBean<Filter> habits() {
            return Filters.at(0, (request, response, chain) -> {
                switch (String.valueOf(request.getQueryString())) {
                    case "session" -> request.getSession();
                    case "cookie" -> response.addHeader("Set-Cookie", "visitor=1");
                    case "no-store" -> response.setHeader("Cache-Control", "no-store");
                    default -> {}
                }
                String path = request.getRequestURI();
                if ((path.equals("/p/staff") && request.getHeader("X-Forwarded-For") != null)
                        || (path.equals("/p/office") && request.getHeader("Forwarded") != null)) {
                    response.setStatus(403);
                } else {
                    chain.doFilter(request, response);
                }
            });
        }

        @Bean
        SecurityFilterChain security(HttpSecurity http) throws Exception {
            return OneAdmin.guarding(http, "/llms-ctx-full.txt", "/account");
        }
    }
}
