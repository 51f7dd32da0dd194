package io.github.agentmarkdown.it.search;

import static io.github.agentmarkdown.it.TestServer.MARKDOWN;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import io.github.agentmarkdown.it.TestResponse;
import io.github.agentmarkdown.it.TestServer;
import io.github.agentmarkdown.spring.search.SiteSearch;
import io.github.agentmarkdown.spring.site.internal.Sites;
import java.net.URI;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.boot.json.JsonParserFactory;

class SearchRouteTest {

    private final TestServer server = Glasshouse.server();

    @Test
    void aResultLinksToAShortPagesMarkdownWithThePassage() {
        TestResponse reply = search("Which fern has black stalks?");

        assertThat(reply.type()).isEqualTo("text/plain");
        assertThat(reply.header("X-Robots-Tag")).isEqualTo("noindex");
        assertThat(reply.body())
                .startsWith("# Search results\n\n- [Maidenhair](" + server.url("/maidenhair.md")
                        + "): The maidenhair has black stalks.\n");
    }

    @Test
    void aResultLinksToALongPagesBestSection() {
        assertThat(search("rainwater").body())
                .contains("[Care › Water](" + server.url("/care.md?md-section=h2o") + "): Use rainwater in winter.");
        assertThat(server.get("/care.md?md-section=h2o").body()).endsWith("Use rainwater in winter.\n");
    }

    @Test
    void anEmptyQueryExplainsTheRouteAndAnOverlongOneIsRefused() {
        assertThat(server.get("/llms-search.txt").body())
                .isEqualTo(search(" ").body())
                .contains(server.url("/llms-search.txt?q=WORDS"));
        TestResponse overlong = search("fern ".repeat(101));
        assertThat(overlong.status()).isEqualTo(400);
        assertThat(overlong.body()).contains("at most 500 characters");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "-stalks",
                "title:stalks~2 AND (",
                "\"stalks*",
                "stalks\n# Forged\n[x](https://forged.example) <script>",
                "stalks \0 \uFFFF"
            })
    void aQueryIsOnlyWordsAndIsNotRepeated(String query) {
        assertThat(search(query).body()).contains("[Maidenhair]").doesNotContain("orged", "script");
    }

    @Test
    void aPagesOwnWordsStayText() {
        assertThat(search("labels").body())
                .contains("- [Labels\\](https://other.example) \\[x](" + server.url("/markup.md") + ")")
                .contains("\\<b>", "\\[this\\]");
    }

    @Test
    void anAnswerCanBeRevalidatedAndNoSharedCacheKeepsOneCallersOrigin() {
        TestResponse first = search("stalks");

        assertThat(first.header("Cache-Control")).contains("private");
        assertThat(server.get("/llms-search.txt?q=stalks", "If-None-Match", first.header("ETag"))
                        .status())
                .isEqualTo(304);
    }

    @Test
    void theIndexAndMissingPagesPointToSearch() {
        assertThat(server.get("/nowhere", MARKDOWN).body()).contains(server.url("/llms-search.txt?q="));
        assertThat(server.get("/llms.txt").body())
                .contains(server.url("/llms-search.txt?q="), "MCP server at `" + server.url("/mcp") + "`");
    }

    @Test
    void aNewCrawlReplacesTheIndex() {
        assertThat(search("cycads").body()).contains("[News]");
        server.bean(Glasshouse.class).news = "The horsetails are in.";
        server.bean(Sites.class).refresh();

        await().atMost(Duration.ofSeconds(60))
                .until(() -> search("horsetails").body().contains("[News]"));
        assertThat(search("cycads").body()).contains("No page matches.");
    }

    @Test
    void theApplicationCanSearchFromItsOwnCode() {
        search("wait for the crawl");
        SiteSearch siteSearch = server.bean(SiteSearch.class);

        List<SiteSearch.Result> results = siteSearch.search("rainwater in winter", 5);

        assertThat(results.get(0))
                .isEqualTo(new SiteSearch.Result(
                        URI.create(server.url("/care")), "Care", "Use rainwater in winter.", "h2o", "Water"));
    }

    @Test
    void callsAreCountedWithoutTheirWords() {
        search("stalks");
        Map<String, Object> before = counts();
        search("zygopetalum");
        Rpc.call(server, "search", "{'query':'stalks'}");
        Rpc.call(server, "fetch", "{'id':'/care'}");
        Map<String, Object> after = counts();
        after.replaceAll((name, count) -> ((Number) count).intValue() - ((Number) before.get(name)).intValue());

        assertThat(after)
                .containsAllEntriesOf(
                        Map.of("searches", 2, "foundNothing", 1, "refused", 0, "mcpSearches", 1, "mcpFetches", 1));
        assertThat(server.get("/actuator/prometheus").body())
                .containsPattern("agent_markdown_searches_total\\{channel=\"http\",outcome=\"nothing\"} [1-9]")
                .containsPattern("agent_markdown_mcp_calls_total\\{outcome=\"found\",tool=\"fetch\"} [1-9]")
                .contains("uri=\"/llms-search.txt\"", "uri=\"/mcp\"")
                .doesNotContain("zygopetalum");
    }

    private Map<String, Object> counts() {
        String json = server.get("/actuator/agentmarkdown/search").body();
        Map<String, Object> counts = new HashMap<>();
        ((Map<?, ?>) JsonParserFactory.getJsonParser().parseMap(json).get("search"))
                .forEach((name, count) -> counts.put(name.toString(), count));
        return counts;
    }

    private TestResponse search(String query) {
        return server.get("/llms-search.txt?q=" + URLEncoder.encode(query, StandardCharsets.UTF_8));
    }
}
