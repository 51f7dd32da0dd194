package io.github.agentmarkdown.it.production;

import static io.github.agentmarkdown.it.TestServer.CLAUDE;
import static io.github.agentmarkdown.it.TestServer.MARKDOWN;
import static io.github.agentmarkdown.it.production.HeavySite.LAST_WORDS;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import io.github.agentmarkdown.it.Daemon;
import io.github.agentmarkdown.it.TestResponse;
import io.github.agentmarkdown.it.TestServer;
import java.io.IOException;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The limits, in a JVM that has a 512 MB heap and exits at its first OutOfMemoryError, caught or not. */
class SmallHeapTest {

    private static final int MEGABYTE = 1024 * 1024;

    @Nested
    class OnPlatformThreads extends Limits {

        @BeforeAll
        void start(@TempDir Path directory) throws IOException {
            start(Jdks.CURRENT, false, directory);
        }

        @ParameterizedTest
        @ValueSource(
                strings = {
                    "<div>x",
                    "<ul><li>x",
                    "<blockquote>x",
                    "<table><tr><td>x",
                    "<dl><dd>x",
                    "<details><summary>x</summary>",
                    "<b><i>x",
                    "<pre>x"
                })
        void twentyThousandLevelsKeepTheirText(String level) {
            TestResponse reply = repeated(level, 20_000);

            assertThat(reply.type()).isEqualTo("text/markdown");
            assertThat(reply.body().chars().filter(c -> c == 'x').count()).isGreaterThanOrEqualTo(20_000);
            assertThat(reply.body().contains(LAST_WORDS)).isTrue();
        }

        @Test
        void absurdSpansAreClamped() {
            String table = "<table><tr><th colspan=2000000000 rowspan=2000000000>Fern<th>Price<tr><td>1<td>2</table>";

            TestResponse reply = repeated(table, 500);

            assertThat(reply.type()).isEqualTo("text/markdown");
            assertThat(reply.bytes().length).isLessThan(20 * 500 * table.length());
            assertThat(reply.body().contains("Fern") && reply.body().contains(LAST_WORDS))
                    .isTrue();
        }

        @ParameterizedTest
        @ValueSource(strings = {"<p>x</p>", "<a href=a>x"})
        void nearlyTwoMegabytesOfShortElementsAreConverted(String markup) {
            TestResponse reply = repeated(markup, 1_900_000 / markup.length());

            assertThat(reply.type()).isEqualTo("text/markdown");
            assertThat(reply.body().contains(LAST_WORDS)).isTrue();
        }

        /** Memory goes by elements, not by bytes, and no page has more elements to the byte than these. */
        @ParameterizedTest
        @ValueSource(strings = {"<p>x", "<table><td>x</table>"})
        void theDensestPagesWithinTheSizeLimitAreAnswered(String markup) {
            List<TestResponse> replies = Crowd.of(2, i -> repeated(markup, 5 * MEGABYTE / markup.length() - 100 - i));

            assertThat(replies)
                    .allMatch(reply -> reply.status() == 200 && reply.body().contains(LAST_WORDS));
        }

        private TestResponse repeated(String markup, int times) {
            return app.get(
                    "/repeated/" + times + "?markup=" + URLEncoder.encode(markup, StandardCharsets.UTF_8), MARKDOWN);
        }
    }

    @Nested
    class OnVirtualThreads extends Limits {

        @BeforeAll
        void start(@TempDir Path directory) throws IOException {
            start(Jdks.atLeast(21), true, directory);
        }
    }

    @TestInstance(TestInstance.Lifecycle.PER_CLASS)
    abstract static class Limits {

        Daemon app;

        void start(Path jdk, boolean virtual, Path directory) throws IOException {
            int port = Daemon.freePort();
            app = Daemon.run(
                    List.of(
                            jdk.resolve("bin/java").toString(),
                            "-Xmx512m",
                            "-XX:+ExitOnOutOfMemoryError",
                            "-XX:TieredStopAtLevel=1",
                            "-XX:+UseSerialGC",
                            // The number of conversions at once follows the cores; a small heap often has many.
                            "-XX:ActiveProcessorCount=32",
                            "-cp",
                            System.getProperty("java.class.path"),
                            HeavySite.class.getName(),
                            "server.port=" + port,
                            "spring.threads.virtual.enabled=" + virtual,
                            "management.endpoints.web.exposure.include=agentmarkdown",
                            // Nobody is turned away, which is the harder case for the heap.
                            "agent-markdown.limits.max-wait=1m"),
                    directory,
                    port);
            assertThat(app.get("/jvm/thread").body()).startsWith(virtual ? "VirtualThread[" : "Thread[");
        }

        @AfterAll
        void stop() {
            if (app != null) {
                app.close();
                assertThat(app.log().get()).doesNotContain("OutOfMemoryError", "StackOverflowError");
            }
        }

        @ParameterizedTest
        @ValueSource(strings = {"/stock/20480", "/stock/20480.md"})
        void aPageOfTwentyMegabytesArrivesWholeAsHtml(String path) {
            StringBuilder page = new StringBuilder();
            HeavySite.writeStock(20_480, page::append);

            TestResponse reply = app.get(path, CLAUDE);

            assertThat(reply.type()).isEqualTo("text/html");
            assertThat(Arrays.mismatch(reply.bytes(), page.toString().getBytes(StandardCharsets.UTF_8)))
                    .as("the first byte that differs")
                    .isEqualTo(-1);
        }

        @Test
        void fortyPagesOfTwoMegabytesAtOnceAllArrive() {
            assertThat(typesOfWholePages(40, 2048)).containsOnly("text/markdown");
        }

        @Test
        void morePagesAtOnceThanTheHeapCouldHoldAllArrive() {
            assertThat(typesOfWholePages(120, 4600)).isSubsetOf("text/markdown", "text/html");
        }

        @Test
        void clientsThatHangUpLeaveNothingBehind() throws IOException {
            app.get("/stock/1024", MARKDOWN);
            long before = retained();

            for (int i = 0; i < 40; i++) {
                // Before the conversion, during the Markdown, and during HTML that is past the size limit.
                new RawRequest(app.port(), "/stock/20?copy=" + i, "Accept: text/markdown").hangUpAfter(0);
                new RawRequest(app.port(), "/stock/1024", "Accept: text/markdown").hangUpAfter(100);
                if (i % 5 == 0) {
                    new RawRequest(app.port(), "/stock/6000", "Accept: text/markdown").hangUpAfter(100);
                }
            }

            assertThat(retained() - before).isLessThan(10 * MEGABYTE);
            assertThat(app.get("/stock/20?copy=last", MARKDOWN).type()).isEqualTo("text/markdown");
        }

        private List<String> typesOfWholePages(int clients, int kilobytes) {
            return Crowd.of(clients, i -> {
                TestResponse reply =
                        app.get("/crowded/%d?clients=%d&copy=%d".formatted(kilobytes, clients, i), MARKDOWN);
                return reply.status() == 200 && reply.body().contains(LAST_WORDS) ? reply.type() : "incomplete";
            });
        }

        /** Returns the heap in use once no request runs and nothing is cached. */
        private long retained() {
            await().atMost(Duration.ofMinutes(1))
                    .until(() -> app.get("/jvm/other-requests").body().equals("0"));
            TestServer.send("DELETE", app.url("/actuator/agentmarkdown/cache"));
            return Long.parseLong(app.get("/jvm/retained").body());
        }
    }
}
