package io.github.agentmarkdown.sample;

import static io.github.agentmarkdown.sample.Browser.eventually;
import static org.assertj.core.api.Assertions.assertThat;

import java.net.http.HttpResponse;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PagesInBrowserTest {

    @RegisterExtension
    static Browser browser = new Browser();

    @ParameterizedTest
    @ValueSource(strings = {"/", "/ferns", "/ferns/boston", "/guides/spores", "/about.html", "/agent-view", "/traffic"})
    void aPageFitsAPhoneAndBreaksNoPolicy(String path) {
        browser.resize(360);
        browser.open(path);

        assertThat(browser.run("const page = document.documentElement; return page.scrollWidth - page.clientWidth"))
                .isEqualTo(0L);
        assertThat(browser.find("[data-llms-txt]").getRect().getWidth()).isEqualTo(1);
        assertThat(browser.errors()).isEmpty();
    }

    @Test
    void theAgentViewShowsAPageBesideItsMarkdownAndTokens() {
        browser.open("/agent-view");
        browser.find("option[value='/ferns/boston']").click();

        HttpResponse<String> twin = SampleServer.get("/ferns/boston.md");
        eventually(() -> assertThat(browser.text("#markdown")).isEqualTo(twin.body()));
        long before = twin.headers().firstValueAsLong("X-Original-Tokens").orElseThrow();
        long after = twin.headers().firstValueAsLong("X-Markdown-Tokens").orElseThrow();
        assertThat(count("#html-tokens")).isEqualTo(before);
        assertThat(count("#markdown-tokens")).isEqualTo(after);
        assertThat(browser.text("#saved")).isEqualTo(Math.round(100.0 * (before - after) / before) + "%");
        eventually(() -> assertThat(browser.run("return frames[0].document.querySelector('h1').textContent"))
                .isEqualTo("Boston fern"));
    }

    @Test
    void theAgentViewFollowsALinkClickedInThePage() {
        browser.open("/agent-view");
        eventually(() -> assertThat(browser.text("#markdown")).contains("# Delta maidenhair"));
        browser.run("frames[0].document.querySelector('a[href=\"/guides/light\"]').click()");

        eventually(() -> assertThat(browser.text("#markdown")).contains("# Finding the light"));
        assertThat(browser.find("#page").getDomProperty("value")).isEqualTo("/guides/light");
    }

    @Test
    void pastedHtmlIsConvertedAndNeverBecomesPartOfThePage() {
        paste(
                "<h1>Pasted</h1><script>window.ran = true</script><img id=pasted-image src=/x onerror='window.ran = true'>"
                        + "<pre>&lt;b id=pasted-code&gt;bold&lt;/b&gt;</pre>");

        eventually(() -> assertThat(browser.text("#markdown")).contains("# Pasted", "<b id=pasted-code>bold</b>"));
        assertThat(browser.run("return window.ran ?? document.querySelector('#pasted-image, #pasted-code')"))
                .isNull();
        assertThat(browser.errors()).isEmpty();
    }

    @Test
    void tooLargeAPasteIsRefusedByName() {
        paste("<p>fern fern</p>\n".repeat(60_000));

        eventually(() -> assertThat(browser.find("#problem").getText()).contains("at most 1 MB"));
    }

    @Test
    void theChartsFollowTrafficWithoutAReload() {
        browser.open("/traffic");
        eventually(() -> assertThat(browser.text("#requests")).containsPattern("\\d"));
        long before = count("#requests");

        SampleServer.getAsAgent("/fish&amp");

        eventually(
                () -> assertThat(browser.text("#recent")).containsSubsequence("ClaudeBot", "/fish&amp", "not-found"));
        assertThat(count("#requests")).isGreaterThan(before);
        assertThat(browser.run("return [...document.querySelectorAll('#minutes .training')].some(i => i.offsetHeight)"))
                .isEqualTo(true);
    }

    @Test
    void theTestRequestsShowAsAgents() {
        browser.open("/traffic");
        browser.find("#try").click();

        eventually(() -> assertThat(browser.text("#agents")).contains("ChatGPT agent", "ExaSearchBot"));
        eventually(() -> assertThat(browser.text("#missing")).contains("/pricing"));
    }

    private static void paste(String html) {
        browser.open("/agent-view");
        browser.find("#paste").click();
        browser.run(
                "arguments[0].value = arguments[1]; arguments[0].dispatchEvent(new Event('input'))",
                browser.find("#pasted"),
                html);
    }

    private static long count(String selector) {
        return Long.parseLong(browser.text(selector).replace(",", ""));
    }
}
