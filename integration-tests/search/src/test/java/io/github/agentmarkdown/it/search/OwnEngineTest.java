package io.github.agentmarkdown.it.search;

import static io.github.agentmarkdown.it.TestServer.BROWSER;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.agentmarkdown.it.Html;
import io.github.agentmarkdown.it.TestResponse;
import io.github.agentmarkdown.it.TestServer;
import io.github.agentmarkdown.spring.search.SiteSearch;
import java.net.URI;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.springframework.context.annotation.Bean;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RestController;

/** An application with its own engine, a context path, a base URL and a page at every name. */
class OwnEngineTest {

    private static final CompletableFuture<Void> ENTERED = new CompletableFuture<>();

    private static final CompletableFuture<Void> RELEASED = new CompletableFuture<>();

    private static TestServer server;

    @BeforeAll
    static void start() {
        server = Glasshouse.with(Shop.class)
                .properties(
                        "server.servlet.context-path=/shop",
                        "agent-markdown.base-url=https://ferns.example/shop",
                        "agent-markdown.search.max-concurrent-calls=1")
                .start();
    }

    @AfterAll
    static void stop() {
        server.close();
    }

    @Test
    void itsResultsAreServedAndLinkToMarkdownWhereThePageIsKnown() {
        TestResponse reply = server.get("/shop/llms-search.txt?q=anything");

        assertThat(reply.body())
                .contains("- [Care](https://ferns.example/shop/care.md): About anything.")
                .contains("- [Archive](https://archive.example/1)\n");
        assertThat(reply.header("Cache-Control")).contains("public");
        assertThat(callSearch().body()).contains("About x.");
    }

    @Test
    void aSearchTooManyIsToldToComeBack() throws Exception {
        CompletableFuture<TestResponse> slow =
                CompletableFuture.supplyAsync(() -> server.get("/shop/llms-search.txt?q=slow"));
        try {
            ENTERED.get(60, TimeUnit.SECONDS);
            TestResponse refused = server.get("/shop/llms-search.txt?q=x");

            assertThat(refused.status()).isEqualTo(503);
            assertThat(refused.header("Retry-After")).isEqualTo("1");
            assertThat(refused.header("Cache-Control")).isEqualTo("no-store");
            assertThat(callSearch().body()).contains("Try again shortly.");
        } finally {
            RELEASED.complete(null);
        }
        assertThat(slow.get().status()).isEqualTo(200);
    }

    @Test
    void aFailureTellsTheCallerNothingOfItsCause() {
        TestResponse reply = server.get("/shop/llms-search.txt?q=fail");

        assertThat(reply.status()).isEqualTo(500);
        assertThat(reply.body()).isEqualTo("The call failed. Try again later.\n");
        assertThat(server.get("/shop/llms-search.txt?q=x").status()).isEqualTo(200);
    }

    @Test
    void aPageThatIsCalledMcpIsStillThere() {
        assertThat(server.get("/shop/mcp", BROWSER).body()).contains("The article on mcp.");
        assertThat(server.get("/shop/mcp.md").body()).contains("The article on mcp.");
        assertThat(server.get("/shop/mcp", "Accept", "text/event-stream").status())
                .isEqualTo(405);
        assertThat(server.get("/shop/mcp/server-card").body()).contains("https://ferns.example/shop/mcp");
    }

    private static TestResponse callSearch() {
        return Rpc.post(server.url("/shop/mcp"), Rpc.toolCall("search", "{'query':'x'}"));
    }

    @RestController
    static class Shop {

        private final Catalogue catalogue = (query, limit) -> {
            if (query.equals("fail")) {
                throw new IllegalStateException("The engine's own words");
            }
            if (query.equals("slow")) {
                ENTERED.complete(null);
                RELEASED.join();
            }
            return List.of(
                    new Hit("/shop/care", "Care", "About " + query + "."),
                    new Hit("https://archive.example/1", "Archive", ""));
        };

        @Bean
        SiteSearch siteSearch() {
            return (query, limit) -> catalogue.findPublic(query, limit).stream()
                    .map(hit -> new SiteSearch.Result(URI.create(hit.path()), hit.title(), hit.excerpt()))
                    .toList();
        }

        @GetMapping(path = "/{slug}", produces = "text/html")
        String article(@PathVariable String slug) {
            return Html.page("Article", "The article on " + slug + ".");
        }
    }

    interface Catalogue {
        List<Hit> findPublic(String query, int limit);
    }

    record Hit(String path, String title, String excerpt) {}
}
