package io.github.agentmarkdown.it.production;

import static io.github.agentmarkdown.it.TestServer.CLAUDE;
import static io.github.agentmarkdown.it.TestServer.MARKDOWN;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import io.github.agentmarkdown.it.TestResponse;
import io.github.agentmarkdown.it.TestServer;
import java.net.URI;
import java.util.List;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** The cache in memory, watched through an endpoint on a management port of its own. */
class ConversionCacheTest {

    private static final String SECTION = "/actuator/agentmarkdown/cache";

    private static TestServer server;

    private static CountingNursery nursery;

    @BeforeAll
    static void start() {
        server = TestServer.of(CountingNursery.class)
                .properties(
                        "agent-markdown.cache.max-size=200KB",
                        "management.server.address=127.0.0.1",
                        "management.server.port=0",
                        "management.endpoints.web.exposure.include=agentmarkdown")
                .start();
        nursery = server.bean(CountingNursery.class);
    }

    @AfterAll
    static void stop() {
        server.close();
    }

    @BeforeEach
    void startAfresh() {
        manage("DELETE", SECTION);
        nursery.conversions.set(0);
        nursery.renderings.set(0);
        nursery.duringConversion = () -> {};
    }

    @Test
    void aPageAndItsTwinAreConvertedOnceAndRenderedEachTime() {
        TestResponse first = server.get("/plants/fern", MARKDOWN);

        assertThat(server.get("/plants/fern", CLAUDE).body()).isEqualTo(first.body());
        assertThat(server.get("/plants/fern.md").body()).isEqualTo(first.body());
        assertThat(nursery.conversions).hasValue(1);
        assertThat(nursery.renderings).hasValue(3);
    }

    @Test
    void aPageThatChangesIsNeverStale() {
        nursery.news = "Ferns are in.";
        TestResponse before = server.get("/news.md");
        nursery.news = "Ferns are out.";

        TestResponse after = server.get("/news.md", "If-None-Match", before.header("ETag"));

        assertThat(after.body()).contains("Ferns are out.");
        assertThat(after.header("ETag")).isNotEqualTo(before.header("ETag"));
    }

    @Test
    void usersOfOneUrlEachGetTheirOwnPage() {
        for (String user : List.of("ann", "bob", "ann", "bob")) {
            assertThat(server.get("/account.md", "Cookie", "user=" + user).body())
                    .contains("Hello, user=" + user);
        }
        assertThat(nursery.conversions).hasValue(2);
    }

    @Test
    void aForgedHostSpoilsNobodyElsesLinks() {
        assertThat(server.get("/plants/fern.md", "Host", "forged.example").body())
                .contains("(http://forged.example/pots)");

        assertThat(server.get("/plants/fern.md").body())
                .contains("(" + server.url("/pots") + ")")
                .doesNotContain("forged");
    }

    @Test
    void simultaneousMissesConvertOnce() {
        long misses = figures().get("misses").asLong();
        nursery.duringConversion =
                () -> await().until(() -> figures().get("misses").asLong() == misses + 12);

        List<TestResponse> replies = Crowd.of(12, i -> server.get("/plants/moss", MARKDOWN));

        assertThat(replies).allMatch(reply -> reply.body().contains("# Plant moss"));
        assertThat(nursery.conversions).hasValue(1);
    }

    @Test
    void aFailureReachesAllWhoWaitedAsHtmlAndIsNotCached() {
        long misses = figures().get("misses").asLong();
        nursery.duringConversion = () -> {
            await().until(() -> figures().get("misses").asLong() == misses + 3);
            throw new IllegalStateException("A rule that fails on purpose");
        };

        List<TestResponse> replies = Crowd.of(3, i -> server.get("/plants/ivy", MARKDOWN));
        nursery.duringConversion = () -> {};

        assertThat(replies).allMatch(reply -> reply.body().endsWith("</html>"));
        assertThat(server.get("/plants/ivy", MARKDOWN).type()).isEqualTo("text/markdown");
    }

    @Test
    void itIsBoundedByWeight() {
        long evictions = figures().get("evictions").asLong();

        for (int words = 4_000; words < 4_020; words++) {
            assertThat(server.get("/essay.md?words=" + words).type()).isEqualTo("text/markdown");
        }

        JsonNode figures = figures();
        assertThat(figures.get("bytes").asLong()).isBetween(1L, 200 * 1024L);
        assertThat(figures.get("entries").asLong()).isBetween(1L, 200 * 1024L / (4_000 * "Frond ".length()));
        assertThat(figures.get("evictions").asLong() - evictions)
                .isEqualTo(20 - figures.get("entries").asLong());
    }

    @Test
    void aPageLargerThanTheCacheIsServedAndNotKept() {
        assertThat(server.get("/essay.md?words=50000").type()).isEqualTo("text/markdown");

        assertThat(figures().get("entries").asLong()).isZero();
    }

    @Test
    void theEndpointShowsItAndClearsIt() {
        long hits = figures().get("hits").asLong();
        server.get("/plants/fern.md");
        server.get("/plants/fern.md");
        assertThat(figures().get("entries").asLong()).isOne();
        assertThat(figures().get("hits").asLong()).isEqualTo(hits + 1);

        assertThat(manage("DELETE", SECTION).status()).isEqualTo(204);

        assertThat(figures().get("entries").asLong()).isZero();
        server.get("/plants/fern.md");
        assertThat(nursery.conversions).hasValue(2);
    }

    @Test
    void theManagementPortAndThePagesPortKeepApart() {
        assertThat(server.get(SECTION).status()).isEqualTo(404);
        assertThat(manage("GET", SECTION, CLAUDE).type()).endsWith("json");
        for (String path : List.of("/plants/fern.md", "/llms.txt", SECTION + ".md")) {
            assertThat(manage("GET", path, CLAUDE).status()).as(path).isEqualTo(404);
        }
        assertThat(server.get("/llms.txt").body()).contains(server.url("/plants/fern.md"));
    }

    private static JsonNode figures() {
        return JsonMapper.shared().readTree(manage("GET", SECTION).body()).get("cache");
    }

    private static TestResponse manage(String method, String path, String... headers) {
        String port = server.context().getEnvironment().getRequiredProperty("local.management.port");
        return TestServer.send(method, URI.create("http://127.0.0.1:" + port + path), headers);
    }
}
