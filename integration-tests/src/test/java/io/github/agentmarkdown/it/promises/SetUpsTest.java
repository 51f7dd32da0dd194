package io.github.agentmarkdown.it.promises;

import static io.github.agentmarkdown.it.TestServer.BROWSER;
import static io.github.agentmarkdown.it.TestServer.CLAUDE;
import static io.github.agentmarkdown.it.TestServer.MARKDOWN;
import static io.github.agentmarkdown.it.TestServer.with;
import static io.github.agentmarkdown.it.promises.FilteredSite.SIGNATURE;
import static io.github.agentmarkdown.it.promises.FilteredSite.TEXT;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import io.github.agentmarkdown.it.TestResponse;
import io.github.agentmarkdown.it.TestServer;
import java.util.List;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The promises hold among the filters, servlets and views that applications commonly have. */
class SetUpsTest {

    private static TestServer server;

    @BeforeAll
    static void start() {
        server = TestServer.of(FilteredSite.class, DispatchingSite.class)
                .properties(
                        "agent-markdown.exclude-paths=/reports",
                        "agent-markdown.twins.cache-control=public, max-age=300")
                .start();
    }

    @AfterAll
    static void stop() {
        server.close();
    }

    @ParameterizedTest
    @ValueSource(strings = {"/cached/forward/twin.md", "/cached/forward/page"})
    void aCacheThatCopiesAForwardedPageStoresItAsHtml(String url) {
        assertThat(server.get(url, MARKDOWN).type()).isEqualTo("text/markdown");

        TestResponse stored = fromTheCache(url.replace(".md", ""), BROWSER);

        assertThat(stored.type()).isEqualTo("text/html");
        assertThat(stored.body()).contains("<h1>Ferns</h1>");
    }

    @Test
    void theEndOfAForwardedPageIsNotLeftInAFiltersWriter() {
        TestResponse twin = server.get("/cached/template.md");

        assertThat(twin.type()).isEqualTo("text/markdown");
        assertThat(twin.body()).endsWith(TEXT + "\n");
    }

    @Test
    void aCachedPageKeepsItsContentSelector() {
        String rendered = server.get("/cached/selected.md").body();

        assertThat(rendered).contains(TEXT).doesNotContain("Care");
        assertThat(fromTheCache("/cached/selected.md").body()).isEqualTo(rendered);
    }

    @Test
    void aFilterThatCompressesCostsNeitherTheMarkdownNorVary() {
        TestResponse page = server.get("/zipped/ferns", with(BROWSER, "Accept-Encoding", "gzip"));

        assertThat(page.header("Content-Encoding")).isEqualTo("gzip");
        assertThat(page.header("Vary")).isEqualTo("Accept-Encoding, Accept");
        assertThat(server.get("/zipped/ferns", with(CLAUDE, "Accept-Encoding", "gzip"))
                        .body())
                .contains("# Ferns");
    }

    @Test
    void whatAFilterAppendsComesLast() {
        assertThat(server.get("/signed/html.md").body()).containsSubsequence(TEXT, SIGNATURE);
        assertThat(server.get("/signed/csv", CLAUDE).body()).endsWith(SIGNATURE);
    }

    @Test
    void aPageThatBeginsWithAnIncludeNamesItsTwin() {
        TestResponse page = server.get("/included", BROWSER);

        assertThat(page.header("Vary")).isEqualTo("Accept");
        assertThat(page.header("Link")).startsWith("</included.md>");
    }

    @Test
    void aTwinVariesByTheHeaderThatChoseItsHandler() {
        assertThat(server.get("/basket.md").header("Vary")).isEqualTo("Accept-Language, HX-Request");
        assertThat(server.get("/basket.md", "HX-Request", "true").header("Vary"))
                .contains("HX-Request");
    }

    @Test
    void aLayoutIsConvertedWithItsPage() {
        assertThat(server.get("/decorated/ferns.md").body()).contains("# The layout", TEXT);
    }

    @ParameterizedTest
    @ValueSource(strings = {"/de/ferns", "/acme/ferns", "/slashed/ferns/"})
    void aRewrittenPageHasMarkdownUnderTheClientsPath(String page) {
        TestResponse reply = server.get(page, CLAUDE);

        assertThat(reply.body()).contains("# Ferns");
        assertThat(reply.header("Link")).isEqualTo("<" + server.url(page) + ">; rel=\"canonical\"");
    }

    @ParameterizedTest
    @ValueSource(strings = {"/de/reports", "/acme/reports"})
    void aRewriteDoesNotOpenAnExcludedPage(String page) {
        assertThat(server.get(page, BROWSER).header("Link")).isNull();
        assertThat(server.get(page, MARKDOWN).type()).isEqualTo("text/html");
        assertThat(server.get(page + ".md").status()).isEqualTo(404);
    }

    @ParameterizedTest
    @ValueSource(strings = {"/text", "/bytes"})
    void dataBehindARewriteIsLabelledAsItIsWithoutOne(String path) {
        TestResponse direct = server.get(path, MARKDOWN);

        assertThat(List.of(server.get("/acme" + path, MARKDOWN), server.get("/de" + path, MARKDOWN)))
                .allSatisfy(rewritten -> {
                    assertThat(rewritten.type()).isEqualTo("text/markdown").isEqualTo(direct.type());
                    assertThat(rewritten.body()).startsWith("Grüße").isEqualTo(direct.body());
                });
    }

    @Test
    void aTwinDoesNotPassForAStaticFile() {
        assertThat(server.get("/members/ferns.md").status()).isEqualTo(403);
    }

    @Test
    void aSecondDispatcherHasItsOwnTwinsAndItsOwnFiles() {
        assertThat(server.get("/office/manual.md").body()).isEqualTo("The office's manual.");
        assertThat(server.get("/manual.md").body()).contains("The shop's manual.");
        assertThat(server.get("/office/orders", BROWSER).header("Link")).startsWith("</office/orders.md>");
        for (TestResponse reply : List.of(server.get("/office/orders.md"), server.get("/office/orders", MARKDOWN))) {
            assertThat(reply.body()).contains("# Orders");
        }
    }

    @Test
    void aClientThatPrefersDataGetsTheViewForData() {
        String[] dataFirst = {"User-Agent", "ClaudeBot/1.0", "Accept", "application/json, text/markdown;q=0.5"};

        assertThat(server.get("/stock", dataFirst).body()).isEqualTo("[3]");
        assertThat(server.get("/stock", MARKDOWN).body()).contains("# Stock");
        assertThat(server.get("/manual", dataFirst).body()).contains("# Manual");
        assertThat(server.get("/office/orders", dataFirst).body()).contains("# Orders");
    }

    @Test
    void aLateTwinVariesByNothingThatOnlyTheStarterReads() {
        assertThat(server.get("/late.md").header("Vary")).isEqualTo("Accept-Language");
    }

    @Test
    void thePageForATimeoutIsConverted() {
        assertThat(server.get("/never.md").body()).contains("# Busy");
    }

    /** The cache stores a page only after the client has been sent it. */
    private static TestResponse fromTheCache(String url, String... client) {
        return await().until(() -> server.get(url, client), reply -> "hit".equals(reply.header("X-Cache")));
    }
}
