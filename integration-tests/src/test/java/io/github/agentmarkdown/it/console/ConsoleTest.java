package io.github.agentmarkdown.it.console;

import static io.github.agentmarkdown.it.Browser.eventually;
import static io.github.agentmarkdown.it.TestServer.CLAUDE;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.agentmarkdown.it.Browser;
import io.github.agentmarkdown.it.TestResponse;
import io.github.agentmarkdown.it.TestServer;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.openqa.selenium.Keys;

/** The console in Chromium, in an application with the starter and Actuator alone. */
class ConsoleTest {

    private static final String ENDPOINT = "/actuator/agentmarkdown";

    @RegisterExtension
    static Browser browser = new Browser();

    private static TestServer server;

    @BeforeAll
    static void start() {
        server = TestServer.of(Greenhouse.class)
                .properties(
                        Greenhouse.EXPOSED,
                        "spring.jackson.property-naming-strategy=SNAKE_CASE",
                        "agent-markdown.extraction.strip=.note",
                        "agent-markdown.site.pages=/unsubscribe",
                        "agent-markdown.verification.enabled=true",
                        "agent-markdown.verification.catalog-signers=false",
                        "agent-markdown.exclude-paths=/prices/**")
                .start();
    }

    @AfterAll
    static void stop() {
        server.close();
    }

    @Test
    void trafficIsFollowedWithoutAReload() {
        server.send("DELETE", ENDPOINT + "/traffic");
        open("traffic");
        eventually(() -> assertThat(browser.find("#no-traffic").isDisplayed()).isTrue());

        server.get("/ferns/boston", CLAUDE);
        server.get("/fish&amp", CLAUDE);
        server.get("/prices", CLAUDE);
        server.get("/css/site.css", "Accept", "text/markdown, */*;q=0.5");
        server.get("/", "User-Agent", "FrondBot/2.0");

        shows("#bots", "FrondBot");
        shows("#recent", "ClaudeBot", "/ferns/boston", "converted", "an agent from the catalog");
        shows("#verdicts", "verified", "invalid");
        shows("#causes", "not-a-page");
        shows("#missing-pages", "/fish&amp");
        shows("#chart .legend", "ClaudeBot");
        assertThat(browser.run("return [...document.querySelectorAll('.columns i')].some(i => i.offsetHeight > 1)"))
                .isEqualTo(true);
        assertThat(browser.errors()).isEmpty();
    }

    @Test
    void inspectShowsAPageBesideItsMarkdownAndWhyTextIsMissing() {
        open("inspect?path=/ferns/boston&client=ClaudeBot");

        shows("#verdict", "ClaudeBot gets Markdown, with status 200", "known-agent");
        shows("#markdown", "# The boston fern");
        assertThat(browser.text("#markdown")).doesNotContain("weekly");
        assertThat(browser.text("#response-headers")).containsIgnoringCase("text/markdown");
        assertThat(browser.text("#removed"))
                .containsSubsequence("Home", "Navigation", "nav", "weekly", "strip", ".note");
        browser.find("#removed-filter").sendKeys("weekly");
        assertThat(browser.text("#removed")).contains(".note").doesNotContain("Navigation");
        eventually(() -> assertThat(inPage("getComputedStyle(page.querySelector('h1')).color"))
                .isEqualTo("rgb(0, 100, 0)"));
        assertThat(inPage("getComputedStyle(page.querySelector('.note')).outlineStyle"))
                .isEqualTo("dashed");
        assertThat(browser.errors()).isEmpty();
    }

    @Test
    void inspectWorksByKeyboard() {
        open("traffic");
        shows("#traffic-figures", "Requests");

        browser.press(Keys.TAB, Keys.TAB, Keys.ENTER);
        eventually(() -> assertThat(browser.find("#path").isDisplayed()).isTrue());
        browser.press(Keys.TAB, Keys.TAB, "/ferns/holly.md", Keys.ENTER);
        shows("#verdict", "gets Markdown", "twin");
        eventually(
                () -> assertThat(inPage("page.querySelector('h1').textContent")).isEqualTo("The holly fern"));

        browser.run("location.hash = 'inspect?path=/ferns/holly'");
        shows("#verdict", "markdown-requested");
        browser.press(Keys.TAB, Keys.ARROW_DOWN);
        shows("#verdict", "A browser gets HTML", "It is a browser.");
    }

    @Test
    void theSiteViewSaysWhatIsPublishedWhatIsNotAndWhatRepeats() {
        open("site");

        shows("#published", "The holly fern", "/ferns/holly");
        shows("#published", "Linked from /");
        shows("#files", "/llms.txt", "/llms-full.txt");
        shows("#left-out", "/prices", "excluded", "/prices/**");
        shows("#repeats", Greenhouse.OFFER, "p.deal");
        assertThat(browser.find("#search-card").isDisplayed()).isFalse();
        assertThat(browser.errors()).isEmpty();
    }

    @Test
    void inspectNamesThePatternThatExcludesAPage() {
        open("inspect?path=/prices.md");

        shows("#verdict", "is excluded", "/prices/**");
        assertThat(browser.find("#panes").isDisplayed()).isFalse();
    }

    @Test
    void inspectWorksWithoutTheSiteFiles() {
        try (TestServer plain = TestServer.of(Greenhouse.class)
                .properties(Greenhouse.EXPOSED, "agent-markdown.site.enabled=false")
                .start()) {
            browser.open(plain.url(ENDPOINT + "/console#inspect?path=/ferns/holly"));
            shows("#markdown", "# The holly fern");

            browser.find("nav a[href='#site']").click();
            shows("#site-notice", "publishes no site files");
            assertThat(browser.errors()).isEmpty();
        }
    }

    @Test
    void aPagesMarkupStaysTextAndItsScriptsNeverRun() {
        open("inspect?path=/scripted");
        shows("#markdown", Greenhouse.MARKUP);
        shows("#removed", Greenhouse.MARKUP);
        eventually(
                () -> assertThat(inPage("page.querySelector('h1').textContent")).isEqualTo(Greenhouse.MARKUP));
        inPage("page.querySelector('#run').click()");
        assertThat(inPage("page.querySelector('script, [src], [href], [onerror], [onload]')"))
                .isNull();

        browser.find("nav a[href='#site']").click();
        shows("#published", "/ferns/holly");
        assertThat(browser.run("return window.ran ?? document.querySelector('main img')"))
                .isNull();
        assertThat(browser.errors()).isEmpty();
    }

    @Test
    void everyViewFitsAPhoneAndFollowsTheColourScheme() {
        server.get("/ferns/" + "long".repeat(40), CLAUDE);
        browser.resize(340);
        browser.prefer("dark");

        Map.of("traffic", "#recent td", "inspect?path=/ferns/royal", "#removed td", "site", "#repeats td")
                .forEach((view, content) -> {
                    open(view);
                    eventually(() ->
                            assertThat(browser.find(content).isDisplayed()).isTrue());
                    assertThat(browser.run(
                                    "const all = document.documentElement; return all.scrollWidth - all.clientWidth"))
                            .as(view)
                            .isEqualTo(0L);
                });
        assertThat(browser.find("body").getCssValue("background-color")).isEqualTo("rgba(15, 17, 23, 1)");
    }

    @Test
    void inspectIsAnOutsiderWhoeverAsksAndIsNotCounted() {
        server.send("DELETE", ENDPOINT + "/traffic");

        assertThat(inspect("/visitor", "Cookie", "session=mine").body()).contains("Cookie: null. Local: false.");
        assertThat(server.get(ENDPOINT + "/traffic").body()).doesNotContain("/visitor");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"/prices", "/prices.md", "/ferns/../prices", "/%70rices", "/actuator/agentmarkdown", "/logout"})
    void inspectShowsNothingThatTheCrawlMayNotSee(String path) {
        assertThat(inspect(path).body())
                .containsPattern("\"(refusal|problem)\"")
                .doesNotContain("Trade", "\"answer\"");
    }

    @Test
    void inspectRunsNothingThatMayActUnlessTheSitePublishesIt() {
        assertThat(server.get("/llms.txt").body()).contains("/unsubscribe");

        assertThat(inspect("/unsubscribe").body()).contains("Write to us.", "Declared");
        assertThat(inspect("/orders/cancel").body()).contains("\"action\"").doesNotContain("Write to us.");
    }

    @Test
    void inspectTakesAPathAndNoUrl() {
        for (String address : new String[] {server.url("/"), server.url("/").substring("http:".length()), " "}) {
            TestResponse reply = inspect(address);

            assertThat(reply.status()).as(address).isEqualTo(400);
            assertThat(reply.body()).contains("path");
        }
    }

    @Test
    void inspectShowsARedirectAndDoesNotFollowIt() {
        assertThat(inspect("/old").body())
                .contains("\"location\":\"/ferns/holly")
                .doesNotContain("draught");
        assertThat(inspect("/old").body())
                .as("The crawl has not learnt to avoid it")
                .contains("\"location\"");
    }

    @Test
    void theEndpointsOtherPathsStayJsonForABrowser() {
        assertThat(server.get(ENDPOINT + "/cache", TestServer.BROWSER).header("Content-Type"))
                .contains("json");
        assertThat(server.get(ENDPOINT + "/nothing", TestServer.BROWSER).status())
                .isEqualTo(404);
        assertThat(server.get(ENDPOINT + "/traffic/site").status()).isEqualTo(404);
        assertThat(server.get(ENDPOINT + "/console/ConsoleFiles.class").status())
                .isEqualTo(404);
        assertThat(server.get(ENDPOINT + "/console").header("Content-Type")).startsWith("text/html");
        assertThat(server.get(ENDPOINT + "/console", "Accept", "text/html").status())
                .isEqualTo(200);
    }

    private static TestResponse inspect(String path, String... headers) {
        return server.get(
                ENDPOINT + "/console/inspect?path=" + URLEncoder.encode(path, StandardCharsets.UTF_8), headers);
    }

    private static void open(String view) {
        browser.open(server.url(ENDPOINT + "/console#" + view));
    }

    private static void shows(String selector, String... texts) {
        eventually(() -> assertThat(browser.text(selector)).contains(texts));
    }

    private static Object inPage(String expression) {
        return browser.run("const page = frames[0].document; return " + expression);
    }
}
