package io.github.agentmarkdown.it.console;

import static io.github.agentmarkdown.it.Browser.eventually;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.agentmarkdown.it.Browser;
import io.github.agentmarkdown.it.TestResponse;
import io.github.agentmarkdown.it.TestServer;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.openqa.selenium.Keys;
import org.springframework.http.HttpHeaders;

/** The console is as exposed and as guarded as its endpoint. */
class GuardedConsoleTest {

    private static final String[] PARTS = {
        "", "/console", "/console/console.js", "/console/settings", "/console/site", "/console/inspect?path=/"
    };

    @RegisterExtension
    static Browser browser = new Browser();

    private static TestServer server;

    private static String endpoint;

    @BeforeAll
    static void start() {
        server = TestServer.of(Greenhouse.class, DenyByDefault.class)
                .withSecurity()
                .properties(
                        Greenhouse.EXPOSED,
                        "management.server.address=127.0.0.1",
                        "management.server.port=0",
                        "management.endpoints.web.base-path=/manage",
                        "management.endpoints.web.cors.allowed-origins=https://admin.example")
                .start();
        endpoint = "http://127.0.0.1:" + server.context().getEnvironment().getProperty("local.management.port")
                + "/manage/agentmarkdown";
    }

    @AfterAll
    static void stop() {
        server.close();
    }

    @Test
    void theDocumentedRulesOpenThePublicPagesTheirTwinsAndTheSiteFiles() {
        assertThat(server.get("/llms.txt").body()).contains("/ferns/holly.md");
        assertThat(server.get("/llms-full.txt").body()).contains("draught").doesNotContain("Trade");
        for (String path : new String[] {"/index.md", "/ferns/holly.md", "/.well-known/llms.txt", "/sitemap.md"}) {
            assertThat(server.get(path).status()).as(path).isEqualTo(200);
        }
        assertThat(server.get("/ferns/tall/missing.md").status()).isEqualTo(404);
        assertThat(server.get("/prices.md").status()).isIn(302, 401);
    }

    @Test
    void everyPartNeedsTheEndpointsRoleAndIsOnItsPortAlone() {
        for (String part : PARTS) {
            assertThat(send("GET", part).status()).as(part).isEqualTo(401);
            assertThat(send("GET", part, as("CUSTOMER")).status()).as(part).isEqualTo(403);
            assertThat(send("GET", part, as("OPERATOR")).status()).as(part).isEqualTo(200);
            assertThat(server.get("/manage/agentmarkdown" + part, as("OPERATOR"))
                            .status())
                    .isIn(403, 404);
        }
    }

    @Test
    void inspectDoesNotLendTheOperatorsRights() {
        assertThat(send("GET", "/console/inspect?path=/prices", as("OPERATOR")).body())
                .doesNotContain("Trade");
    }

    @Test
    void aRefreshNeedsTheCsrfTokenWhichNoOtherOriginGets() {
        assertThat(send("POST", "/site", as("OPERATOR")).status()).isIn(401, 403);
        assertThat(send("GET", "/console/csrf", as("OPERATOR")).body()).contains("token");
        assertThat(send("GET", "/console/csrf", TestServer.with(as("OPERATOR"), "Origin", "https://admin.example"))
                        .body())
                .isEqualTo("{\"csrf\":{}}");
    }

    @Test
    void anOperatorSignsInInspectsAndRefreshesUnderAStrictPolicy() {
        browser.open(endpoint + "/console");
        browser.find("[name=username]").sendKeys("OPERATOR", Keys.TAB, DenyByDefault.PASSWORD, Keys.ENTER);
        eventually(() -> assertThat(browser.text("#traffic-figures")).contains("Requests"));
        browser.errors();

        browser.run("location.hash = 'inspect?path=/ferns/royal'");
        eventually(() -> assertThat(browser.run("return frames[0].document.querySelector('h1').textContent"))
                .isEqualTo("The royal fern"));
        browser.find("nav a[href='#site']").click();
        eventually(() -> assertThat(browser.text("#site-figures")).contains("Ready"));
        String before = crawled();
        browser.find("#refresh").click();

        eventually(() -> assertThat(crawled()).isNotEqualTo(before));
        assertThat(browser.errors()).isEmpty();
    }

    @Test
    void readOnlyAccessHoldsUnderAnyPaths() {
        try (TestServer readOnly = TestServer.of(Greenhouse.class)
                .properties(
                        Greenhouse.EXPOSED,
                        "management.endpoints.access.max-permitted=read-only",
                        "server.servlet.context-path=/shop",
                        "spring.mvc.servlet.path=/web",
                        "management.endpoints.web.base-path=/",
                        "management.endpoints.web.path-mapping.agentmarkdown=agents")
                .start()) {
            browser.open(readOnly.url("/shop/web/agents/console#site"));
            eventually(() -> assertThat(browser.text("#published"))
                    .contains("/ferns/holly")
                    .doesNotContain("/shop", "/agents"));

            assertThat(browser.find("#refresh").isDisplayed()).isFalse();
            assertThat(browser.find("#read-only").isDisplayed()).isTrue();
            assertThat(readOnly.send("POST", "/shop/web/agents/site").status()).isEqualTo(405);

            browser.find("#published a[title='Inspect /ferns/holly']").click();
            eventually(() -> assertThat(browser.text("#markdown")).contains("# The holly fern"));
        }
    }

    private static String crawled() {
        return send("GET", "/site", as("OPERATOR")).body().replaceAll(".*\"crawled\":\"([^\"]+)\".*", "$1");
    }

    private static TestResponse send(String method, String part, String... headers) {
        return TestServer.send(method, URI.create(endpoint + part), headers);
    }

    private static String[] as(String user) {
        return new String[] {
            "Authorization",
            "Basic " + HttpHeaders.encodeBasicAuth(user, DenyByDefault.PASSWORD, StandardCharsets.UTF_8)
        };
    }
}
