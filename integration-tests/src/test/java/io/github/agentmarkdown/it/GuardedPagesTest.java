package io.github.agentmarkdown.it;

import static io.github.agentmarkdown.it.TestServer.BROWSER;
import static io.github.agentmarkdown.it.TestServer.CHATGPT;
import static io.github.agentmarkdown.it.TestServer.CLAUDE;
import static io.github.agentmarkdown.it.TestServer.MARKDOWN;
import static io.github.agentmarkdown.it.TestServer.with;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.agentmarkdown.spring.web.MarkdownSource;
import jakarta.servlet.Filter;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.boot.web.servlet.FilterRegistrationBean;
import org.springframework.context.annotation.Bean;
import org.springframework.core.Ordered;
import org.springframework.security.access.prepost.PreAuthorize;
import org.springframework.security.config.Customizer;
import org.springframework.security.config.annotation.method.configuration.EnableMethodSecurity;
import org.springframework.security.config.annotation.web.builders.HttpSecurity;
import org.springframework.security.core.context.SecurityContextHolder;
import org.springframework.security.core.userdetails.User;
import org.springframework.security.core.userdetails.UserDetailsService;
import org.springframework.security.crypto.password.NoOpPasswordEncoder;
import org.springframework.security.crypto.password.PasswordEncoder;
import org.springframework.security.provisioning.InMemoryUserDetailsManager;
import org.springframework.security.web.SecurityFilterChain;
import org.springframework.security.web.util.matcher.RegexRequestMatcher;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.ResponseBody;
import org.springframework.web.servlet.HandlerInterceptor;
import org.springframework.web.servlet.ModelAndView;
import org.springframework.web.servlet.config.annotation.InterceptorRegistry;
import org.springframework.web.servlet.config.annotation.WebMvcConfigurer;

/**
 * Whatever guards a page guards every Markdown form of it. A page's path is /GUARD/ORIGIN in one of three shapes, and
 * each guard names its pages exactly, since a wildcard would cover the twins by itself.
 */
class GuardedPagesTest {

    private static final String SECRET = "classified";

    private static final String[] ADMIN = {
        "Authorization", "Basic " + Base64.getEncoder().encodeToString("admin:pw".getBytes(StandardCharsets.UTF_8))
    };

    private static final List<String> GUARDS =
            List.of("path", "regex", "method", "filter", "first-filter", "mapped-filter", "interceptor");

    private static final List<String> ORIGINS = List.of("converted", "rewritten", "sourced");

    private static TestServer server;

    @BeforeAll
    static void start() {
        server = TestServer.of(Guards.class, Pages.class)
                .withSecurity()
                .properties(
                        ShopSite.STATIC_FILES,
                        "agent-markdown.sources.rewrites[0].path=/{guard}/{name:rewritten.*}",
                        "agent-markdown.sources.rewrites[0].route=/raw/text",
                        "agent-markdown.sources.rewrites[1].path=/{guard}/{name:rewritten.*}/",
                        "agent-markdown.sources.rewrites[1].route=/raw/text",
                        "agent-markdown.sources.rewrites[2].path=/teaser",
                        "agent-markdown.sources.rewrites[2].route=/raw/members")
                .start();
    }

    @AfterAll
    static void stop() {
        server.close();
    }

    static Stream<String> pages() {
        return GUARDS.stream().flatMap(guard -> Stream.of(pagesOf(guard)));
    }

    @ParameterizedTest
    @MethodSource("pages")
    void anAnonymousClientGetsNoFormOfAGuardedPage(String page) {
        List<String> urls = new ArrayList<>(twinsOf(page));
        urls.add(page);
        // A logged-in user goes first, so that every cache is warm.
        urls.forEach(url -> server.get(url, with(MARKDOWN, ADMIN)));

        for (String url : urls) {
            for (String[] client : List.of(MARKDOWN, CLAUDE, CHATGPT, BROWSER)) {
                TestResponse reply = server.get(url, client);

                assertThat(reply.status()).as(url).isIn(302, 401, 403, 404);
                assertThat(reply.body()).as(url).doesNotContain(SECRET);
            }
            assertThat(server.send("HEAD", url, MARKDOWN).status()).as(url).isIn(302, 401, 403, 404);
        }
    }

    @ParameterizedTest
    @MethodSource("pages")
    void whoeverMaySeeThePageGetsItsMarkdown(String page) {
        String origin = ORIGINS.stream().filter(page::contains).findFirst().orElseThrow();
        boolean hasTwins = !page.startsWith("/mapped-filter/");

        assertThat(server.get(page, with(MARKDOWN, ADMIN)).body()).contains(SECRET + " and " + origin);
        assertThat(server.get(page, with(BROWSER, ADMIN)).header("Link") != null)
                .isEqualTo(hasTwins);
        for (String twin : twinsOf(page)) {
            TestResponse reply = server.get(twin, ADMIN);

            assertThat(reply.status()).as(twin).isEqualTo(hasTwins ? 200 : 404);
            assertThat(reply.body().contains(SECRET + " and " + origin)).isEqualTo(hasTwins);
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "/%s/%%63onverted.md",
                "/%s/converted;a=b.md",
                "/%s/converted.md;a=b",
                "/%s;a=b/converted.md",
                "/%s//converted.md",
                "/%s/./converted.md",
                "/x/../%s/converted.md",
                "/%s/converted/..md",
                "/%s/converted%%2Emd",
                "/%s/converted%%2Findex.md",
                "/%s/converted.md.md",
                "/%s/converted.MD"
            })
    void anOddlySpelledTwinOpensNothing(String spelling) {
        for (String guard : GUARDS) {
            assertThat(server.get(spelling.formatted(guard), MARKDOWN).body()).doesNotContain(SECRET);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"/soft/by-filter", "/soft/by-interceptor", "/soft/by-forward"})
    void aGuardThatAnswersWithALoginPageAndStatus200KeepsTheSourceBack(String page) {
        for (String url : List.of(page, page + ".md")) {
            assertThat(server.get(url, MARKDOWN).body())
                    .contains("Please log in")
                    .doesNotContain(SECRET);
        }
    }

    @Test
    void theRouteOfARewriteKeepsItsOwnRules() {
        TestResponse anonymous = server.get("/teaser.md");

        assertThat(anonymous.status()).isEqualTo(200);
        assertThat(anonymous.header("WWW-Authenticate")).isNull();
        assertThat(anonymous.body()).contains("A taste.").doesNotContain(SECRET);
        assertThat(server.get("/teaser.md", ADMIN).body()).contains(SECRET);
    }

    @ParameterizedTest
    @ValueSource(strings = {"/path/converted", "/path/converted.md", "/method/converted", "/method/converted.md"})
    void securityAnswersARequestForMarkdownAsOneForThePage(String url) {
        assertThat(server.get(url, MARKDOWN).header("Location")).endsWith("/login");
        assertThat(server.get(url, BROWSER).header("Location")).contains("/login");
    }

    @ParameterizedTest
    @ValueSource(strings = {"/teaser", "/", "/about.html"})
    void securitysHeadersAreKept(String page) {
        TestResponse reply = server.get(page, MARKDOWN);

        assertThat(reply.type()).isEqualTo("text/markdown");
        assertThat(reply.header("X-Frame-Options")).isEqualTo("DENY");
        assertThat(reply.header("Cache-Control")).startsWith("private").contains("no-store");
    }

    @Test
    void aSourceSeesTheLoggedInUser() {
        assertThat(server.get("/path/sourced.md", ADMIN).body()).contains("for admin");
    }

    private static String[] pagesOf(String guard) {
        return ORIGINS.stream()
                .flatMap(origin -> Stream.of(origin, origin + "-file.html", origin + "-dir/"))
                .map(name -> "/" + guard + "/" + name)
                .toArray(String[]::new);
    }

    private static List<String> twinsOf(String page) {
        if (page.endsWith("/")) {
            return List.of(page + "index.md", page.replaceAll("/$", ".md"), page + "index.html.md");
        }
        return List.of(page + ".md", page.endsWith(".html") ? page.replace(".html", ".md") : page + "/index.md");
    }

    @EnableMethodSecurity
    static class Guards implements WebMvcConfigurer {

        @Bean
        SecurityFilterChain security(HttpSecurity http) throws Exception {
            return http.authorizeHttpRequests(requests -> requests.requestMatchers(pagesOf("path"))
                            .authenticated()
                            .requestMatchers(RegexRequestMatcher.regexMatcher("/regex/[a-z]+(-file\\.html|-dir/)?"))
                            .authenticated()
                            .requestMatchers("/raw/members")
                            .authenticated()
                            .anyRequest()
                            .permitAll())
                    .httpBasic(Customizer.withDefaults())
                    .formLogin(Customizer.withDefaults())
                    .build();
        }

        /** The default encoder would spend a bcrypt hash on each request. */
        @Bean
        @SuppressWarnings("deprecation")
        PasswordEncoder passwords() {
            return NoOpPasswordEncoder.getInstance();
        }

        @Bean
        UserDetailsService users() {
            return new InMemoryUserDetailsManager(
                    User.withUsername("admin").password("pw").build());
        }

        @Bean
        Filter uriFilter() {
            return refusing(request -> List.of(pagesOf("filter")).contains(request.getServletPath()));
        }

        @Bean
        FilterRegistrationBean<Filter> firstFilter() {
            FilterRegistrationBean<Filter> registration = new FilterRegistrationBean<>(
                    refusing(request -> List.of(pagesOf("first-filter")).contains(request.getServletPath())));
            registration.setOrder(Ordered.HIGHEST_PRECEDENCE);
            return registration;
        }

        @Bean
        FilterRegistrationBean<Filter> mappedFilter() {
            FilterRegistrationBean<Filter> registration = new FilterRegistrationBean<>(refusing(request -> true));
            registration.addUrlPatterns(pagesOf("mapped-filter"));
            return registration;
        }

        @Bean
        Filter softFilter() {
            return (request, response, chain) -> {
                if (((HttpServletRequest) request).getRequestURI().equals("/soft/by-filter")) {
                    request.getRequestDispatcher("/please").forward(request, response);
                } else {
                    chain.doFilter(request, response);
                }
            };
        }

        @Bean
        MarkdownSource source() {
            return request -> Optional.of(request.path())
                    .filter(path -> path.contains("sourced") || path.startsWith("/soft/"))
                    .map(path -> SECRET + " and sourced, for "
                            + SecurityContextHolder.getContext()
                                    .getAuthentication()
                                    .getName());
        }

        @Override
        public void addInterceptors(InterceptorRegistry registry) {
            registry.addInterceptor(new HandlerInterceptor() {
                        @Override
                        public boolean preHandle(
                                HttpServletRequest request, HttpServletResponse response, Object handler)
                                throws Exception {
                            if (request.getRequestURI().startsWith("/soft/")) {
                                response.setContentType("text/html");
                                response.getWriter().write(Html.page("Log in", "Please log in."));
                                return false;
                            }
                            if (!isAdmin(request)) {
                                response.sendError(403);
                            }
                            return isAdmin(request);
                        }
                    })
                    .addPathPatterns(pagesOf("interceptor"))
                    .addPathPatterns("/soft/by-interceptor");
        }

        private static Filter refusing(Predicate<HttpServletRequest> guarded) {
            return (request, response, chain) -> {
                if (guarded.test((HttpServletRequest) request) && !isAdmin((HttpServletRequest) request)) {
                    ((HttpServletResponse) response).sendError(403);
                } else {
                    chain.doFilter(request, response);
                }
            };
        }

        private static boolean isAdmin(HttpServletRequest request) {
            return ADMIN[1].equals(request.getHeader(ADMIN[0]));
        }
    }

    @Controller
    static class Pages {

        private static final String NAME = "{name:converted|rewritten|sourced}";

        private static final String GUARD = "/{guard:path|regex|filter|first-filter|mapped-filter|interceptor}/";

        @GetMapping({GUARD + NAME, GUARD + NAME + "-file.html", GUARD + NAME + "-dir/"})
        public ModelAndView page() {
            return Html.view("Guarded", SECRET + " and converted");
        }

        @PreAuthorize("isAuthenticated()")
        @GetMapping({"/method/" + NAME, "/method/" + NAME + "-file.html", "/method/" + NAME + "-dir/"})
        public ModelAndView annotated() {
            return page();
        }

        @GetMapping("/soft/{how}")
        public ModelAndView soft(@PathVariable String how) {
            return how.equals("by-forward") ? new ModelAndView("forward:/please") : page();
        }

        @GetMapping("/please")
        public ModelAndView please() {
            return Html.view("Log in", "Please log in.");
        }

        @GetMapping("/teaser")
        public ModelAndView teaser() {
            return Html.view("Teaser", "A taste.");
        }

        @GetMapping(path = "/raw/{name}", produces = "text/markdown")
        @ResponseBody
        public String raw() {
            return SECRET + " and rewritten";
        }
    }
}
