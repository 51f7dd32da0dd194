package io.github.agentmarkdown.it.production;

import static io.github.agentmarkdown.it.TestServer.MARKDOWN;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import io.github.agentmarkdown.it.Daemon;
import io.github.agentmarkdown.it.TestResponse;
import io.github.agentmarkdown.it.TestServer;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestMethodOrder;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.cache.annotation.EnableCaching;
import org.springframework.data.redis.core.StringRedisTemplate;

/** Two instances of one application, which share a Redis. */
@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
class ReplicasTest {

    @TempDir
    private static Path directory;

    private static Daemon redis;

    private static TestServer one;

    private static TestServer two;

    @BeforeAll
    static void start() throws IOException {
        redis = startRedis(Daemon.freePort());
        one = startReplica();
        two = startReplica();
    }

    @AfterAll
    static void stop() throws Exception {
        for (AutoCloseable server : new AutoCloseable[] {one, two, redis}) {
            if (server != null) {
                server.close();
            }
        }
    }

    @Test
    void aPageIsConvertedOnceBetweenThemAndHasOneETag() {
        int before = conversions();

        TestResponse first = one.get("/plants/aloe", MARKDOWN);
        awaitStored("Plant aloe");
        TestResponse second = two.get("/plants/aloe", MARKDOWN);

        assertThat(conversions() - before).isOne();
        assertThat(second.body()).isEqualTo(first.body()).contains("# Plant aloe");
        for (String header : List.of("ETag", "Link", "X-Markdown-Tokens", "X-Original-Tokens")) {
            assertThat(second.header(header)).isNotNull().isEqualTo(first.header(header));
        }
        assertThat(two.get("/plants/aloe.md", "If-None-Match", first.header("ETag"))
                        .status())
                .isEqualTo(304);
    }

    @Test
    void theSiteIsCrawledOnceBetweenThem() {
        TestResponse first = one.get("/llms-full.txt");
        awaitStored("We sell");
        int renderings = two.bean(CountingNursery.class).renderings.get();

        TestResponse second = two.get("/llms-full.txt");

        assertThat(second.body()).isEqualTo(first.body()).contains("Plant fern");
        assertThat(second.header("ETag")).isNotNull().isEqualTo(first.header("ETag"));
        assertThat(two.bean(CountingNursery.class).renderings).hasValue(renderings);
        assertThat(keys()).anyMatch(key -> key.contains(":site:"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"Cookie", "Authorization", "X-Api-Key"})
    void nothingFromARequestWithCredentialsIsStored(String header) {
        TestResponse first = one.get("/account.md", header, "secret=ann");

        assertThat(first.body()).contains("Hello, secret=ann");
        assertThat(two.get("/account.md", header, "secret=ann").header("ETag")).isEqualTo(first.header("ETag"));
        assertNotStored("secret=ann");
    }

    @ParameterizedTest
    @ValueSource(strings = {"header=Set-Cookie&value=id%3D1", "header=Cache-Control&value=private"})
    void nothingFromAResponseForOneUserIsStored(String query) {
        assertThat(one.get("/welcome.md?" + query).body()).contains("for you alone");

        assertNotStored("for you alone");
    }

    @Test
    void keysCarryAFormatVersionAndNoUrl() {
        one.get("/plants/yucca.md");
        awaitStored("Plant yucca");

        assertThat(keys()).allMatch(key -> key.matches("markdown::agent-markdown:(conversion|site):v\\d+:[0-9a-f]+"));
    }

    @Test
    void anEntryThatCannotBeReadIsConvertedAgain() {
        TestResponse first = one.get("/plants/cactus.md");
        awaitStored("Plant cactus");
        keys().stream()
                .filter(key -> client().opsForValue().get(key).contains("Plant cactus"))
                .forEach(key -> client().opsForValue().set(key, "written by something else"));
        TestServer third = startReplica();

        try (third) {
            assertThat(third.get("/plants/cactus.md").body()).isEqualTo(first.body());
        }
    }

    /** The Redis client would wait a minute for each of these requests. */
    @Test
    @Order(Integer.MAX_VALUE)
    @Timeout(55)
    void markdownIsServedWhileRedisIsDownAndSharedAgainOnceItIsBack() throws IOException {
        redis.close();

        for (int i = 0; i < 20; i++) {
            assertThat(one.get("/plants/outage-" + i + ".md").body()).contains("# Plant outage-" + i);
        }

        redis = startRedis(redis.port());
        await().atMost(Duration.ofSeconds(40)).until(() -> {
            one.get("/plants/recovery-" + System.nanoTime() + ".md");
            return values().anyMatch(value -> value.contains("Plant recovery"));
        });
    }

    private static Daemon startRedis(int port) throws IOException {
        return Tool.REDIS.start(directory, port, "--bind", Daemon.HOST, "--port", "" + port, "--save", "");
    }

    private static TestServer startReplica() {
        return TestServer.of(CountingNursery.class, Caching.class)
                .properties(
                        "agent-markdown.base-url=https://shop.example",
                        "agent-markdown.cache.name=markdown",
                        // A busy test machine must not pass for an outage.
                        "agent-markdown.cache.timeout=3s",
                        "spring.cache.redis.time-to-live=1h",
                        "spring.data.redis.host=" + Daemon.HOST,
                        "spring.data.redis.port=" + redis.port())
                .start();
    }

    private static void awaitStored(String text) {
        await().until(() -> values().anyMatch(value -> value.contains(text)));
    }

    /** Writes may lag, so this first waits for a later one. */
    private static void assertNotStored(String text) {
        String marker = "marker-" + System.nanoTime();
        one.get("/plants/" + marker + ".md");
        awaitStored(marker);
        assertThat(values()).noneMatch(value -> value.contains(text));
    }

    private static int conversions() {
        return one.bean(CountingNursery.class).conversions.get()
                + two.bean(CountingNursery.class).conversions.get();
    }

    private static Stream<String> values() {
        return keys().stream().map(client().opsForValue()::get);
    }

    private static Set<String> keys() {
        return client().keys("*");
    }

    private static StringRedisTemplate client() {
        return two.bean(StringRedisTemplate.class);
    }

    @EnableCaching
    static class Caching {}
}
