package io.github.agentmarkdown.it.search;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import io.github.agentmarkdown.it.TestResponse;
import io.github.agentmarkdown.it.TestServer;
import jakarta.servlet.Filter;
import jakarta.servlet.http.HttpServletRequest;
import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Import;

/** Calls that come while the site is being crawled for the first time. */
class FirstCrawlTest {

    private static final int CALLS = 4;

    private static final CompletableFuture<Void> HOME_PAGE = new CompletableFuture<>();

    @Test
    void toolCallsWaitWithoutAThreadAndWhatNeedsNoPagesDoesNotWait() {
        try (TestServer server = Glasshouse.with(SlowHomePage.class)
                .withSecurity()
                .properties("server.tomcat.threads.max=3", "agent-markdown.site.crawl.request-timeout=60s")
                .start()) {
            List<CompletableFuture<TestResponse>> calls;
            try {
                assertThat(server.get("/nowhere", TestServer.MARKDOWN).body()).contains("/llms-search.txt?q=");
                calls = Stream.generate(() -> CompletableFuture.supplyAsync(
                                () -> Rpc.call(server, "search", "{'query':'stalks'}"),
                                call -> new Thread(call).start()))
                        .limit(CALLS)
                        .toList();
                await().atMost(Duration.ofSeconds(60))
                        .until(() -> Collections.frequency(server.bean(Glasshouse.class).requests, "/mcp") == CALLS);

                assertThat(Rpc.post(server.url("/mcp"), Rpc.request("tools/list", "{}"))
                                .body())
                        .contains("fetch");
                assertThat(server.get("/llms-search.txt").status()).isEqualTo(200);
                assertThat(server.get("/llms-search.txt?q=" + "a".repeat(501)).status())
                        .isEqualTo(400);
                assertThat(calls).noneMatch(CompletableFuture::isDone);
            } finally {
                HOME_PAGE.complete(null);
            }
            assertThat(calls).allMatch(call -> call.join().body().contains("Maidenhair"));
        }
    }

    @Import(StaffOnly.class)
    static class SlowHomePage {

        @Bean
        Filter slowHomePage() {
            return (request, response, chain) -> {
                if (((HttpServletRequest) request).getRequestURI().equals("/")) {
                    HOME_PAGE.join();
                }
                chain.doFilter(request, response);
            };
        }
    }
}
