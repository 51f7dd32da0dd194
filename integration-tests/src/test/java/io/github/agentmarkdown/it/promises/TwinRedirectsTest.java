package io.github.agentmarkdown.it.promises;

import static io.github.agentmarkdown.it.TestServer.BROWSER;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.agentmarkdown.it.Html;
import io.github.agentmarkdown.it.TestResponse;
import io.github.agentmarkdown.it.TestServer;
import jakarta.servlet.Filter;
import jakarta.servlet.http.HttpServletResponse;
import jakarta.servlet.http.HttpSession;
import java.lang.reflect.Method;
import java.util.regex.Pattern;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.springframework.boot.web.servlet.FilterRegistrationBean;
import org.springframework.context.annotation.Bean;
import org.springframework.security.config.annotation.web.builders.HttpSecurity;
import org.springframework.security.web.SecurityFilterChain;
import org.springframework.stereotype.Controller;
import org.springframework.util.ClassUtils;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.ResponseBody;
import org.springframework.web.servlet.ModelAndView;

/** Where a twin leads when its page redirects. */
class TwinRedirectsTest {

    private static TestServer server;

    @BeforeAll
    static void start() {
        server = TestServer.of(Site.class)
                .properties("agent-markdown.base-url=https://shop.example")
                .withSecurity()
                .start();
    }

    @AfterAll
    static void stop() {
        server.close();
    }

    @ParameterizedTest
    @CsvSource({
        "/secure.md, 302, https://shop.example/secure.md",
        "/bare.md, 301, http://www.shop.example/bare.md",
        "/bare.md?page=2, 301, http://www.shop.example/bare.md?page=2"
    })
    void theSchemeAndHostThatTheApplicationChoseAreKept(String twin, int status, String location) {
        TestResponse reply = server.get(twin, "Host", "shop.example");

        assertThat(reply.status()).isEqualTo(status);
        assertThat(reply.header("Location")).isEqualTo(location);
    }

    @ParameterizedTest
    @CsvSource({"/account.md, /door", "/members.md, /signin", "/orders.md, /door?next=/orders"})
    void nobodyIsSentToTheTwinOfALoginPage(String twin, String login) {
        assertThat(server.get(twin, BROWSER).header("Location")).matches("(http://[^/]+)?" + Pattern.quote(login));
    }

    @Test
    void aSessionIdReachesNeitherLinksNorRedirects() {
        assertThat(server.get("/open/links.md").body())
                .contains("(https://shop.example/about)")
                .doesNotContain("jsessionid");
        assertThat(server.get("/open/moved.md").header("Location")).isEqualTo("/about.md");
    }

    @Test
    void aRedirectWithAStatusLeadsToTheTwin() {
        TestResponse reply = server.get("/open/permanent.md");

        assertThat(reply.status()).isEqualTo(301);
        assertThat(reply.header("Location")).isEqualTo("/about.md");
    }

    @Controller
    static class Site {

        @Bean
        SecurityFilterChain security(HttpSecurity http) throws Exception {
            return http.securityMatcher("/account", "/secure")
                    .authorizeHttpRequests(requests -> requests.anyRequest().authenticated())
                    .redirectToHttps(https -> https.requestMatchers(
                            request -> request.getRequestURI().equals("/secure")))
                    .formLogin(login -> login.loginPage("/door"))
                    .build();
        }

        @Bean
        FilterRegistrationBean<Filter> www() {
            return Filters.at(0, (request, response, chain) -> {
                if (request.getRequestURI().equals("/bare")) {
                    String query = request.getQueryString();
                    response.setStatus(301);
                    response.setHeader("Location", "http://www.shop.example/bare" + (query == null ? "" : "?" + query));
                } else {
                    chain.doFilter(request, response);
                }
            });
        }

        @GetMapping({"/about", "/secure", "/bare", "/account", "/door", "/signin"})
        ModelAndView page() {
            return Html.view("Page", "Some text.");
        }

        @GetMapping("/members")
        String members() {
            return "redirect:/signin";
        }

        @GetMapping("/orders")
        String orders() {
            return "redirect:/door?next=/orders";
        }

        @GetMapping(path = "/open/links", produces = "text/html")
        @ResponseBody
        String links(HttpSession started, HttpServletResponse response) {
            return Html.page("Links", "Read <a href='" + response.encodeURL("/about") + "'>about us</a>.");
        }

        @GetMapping("/open/moved")
        String moved(HttpSession started) {
            return "redirect:/about";
        }

        @GetMapping("/open/permanent")
        void permanent(HttpServletResponse response) throws ReflectiveOperationException {
            // The method came with Servlet 6.1, and these tests also run on 6.0.
            Method redirect =
                    ClassUtils.getMethodIfAvailable(HttpServletResponse.class, "sendRedirect", String.class, int.class);
            if (redirect != null) {
                redirect.invoke(response, "/about", 301);
            } else {
                response.setStatus(301);
                response.setHeader("Location", "/about");
            }
        }
    }
}
