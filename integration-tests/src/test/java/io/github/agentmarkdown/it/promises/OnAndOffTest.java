package io.github.agentmarkdown.it.promises;

import static io.github.agentmarkdown.it.TestServer.BROWSER;
import static io.github.agentmarkdown.it.TestServer.CHATGPT;
import static io.github.agentmarkdown.it.TestServer.CLAUDE;
import static io.github.agentmarkdown.it.TestServer.MARKDOWN;
import static io.github.agentmarkdown.it.TestServer.with;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.agentmarkdown.it.TestResponse;
import io.github.agentmarkdown.it.TestServer;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Seeded mixes of guard, cache, handler and client, put to one application with the starter on and with it off. */
class OnAndOffTest {

    private static final long SEED = 20_261_224L;
    private static final int MIXES = 200;
    private static final List<String[]> CLIENTS = List.of(
            BROWSER,
            MARKDOWN,
            CLAUDE,
            CHATGPT,
            new String[] {"Accept", "text/html, text/markdown;q=0.9"},
            new String[] {"Accept", "application/json", "User-Agent", "GPTBot/1.2"},
            new String[0]);
    private static final List<String> FORMS =
            List.of("", "", ".md", ".md", "/index.md", ".md?md-section=page", ";a=b", ".md;a=b");

    private static TestServer on;
    private static TestServer off;

    @BeforeAll
    static void start() {
        on = TestServer.of(MixedSite.class)
                .properties("agent-markdown.twins.cache-control=public, max-age=300")
                .withSecurity()
                .start();
        off = TestServer.of(MixedSite.class)
                .properties("agent-markdown.enabled=false")
                .withSecurity()
                .start();
    }

    @AfterAll
    static void stop() {
        on.close();
        off.close();
    }

    static Stream<Arguments> mixes() {
        Random random = new Random(SEED);
        return IntStream.range(0, MIXES)
                .mapToObj(id -> Arguments.of(
                        "/%s/%s/%s/%d"
                                .formatted(
                                        pick(MixedSite.GUARDS, random),
                                        pick(MixedSite.CACHES, random),
                                        pick(MixedSite.HANDLERS, random),
                                        id),
                        random.nextLong()));
    }

    @ParameterizedTest
    @MethodSource("mixes")
    void agentsChangeNothingForABrowserAndReadNothingThatIsGuarded(String page, long seed) {
        Random random = new Random(seed);
        for (int visit = 0; visit < 4; visit++) {
            String[] client = pick(CLIENTS, random);
            String url = page + pick(FORMS, random);
            String method = random.nextInt(8) == 0 ? "HEAD" : "GET";
            boolean member = random.nextInt(4) == 0;
            TestResponse reply = on.send(method, url, member ? with(client, MixedSite.MEMBER) : client);

            if (!member && reply.body().contains(MixedSite.GUARDED_TEXT)) {
                // A guard that reads Accept lets some clients in by itself. The probe has a URL of its own, past the
                // caches.
                assertThat(off.get(page + "-probe-" + visit, client).body())
                        .as("%s for %s", url, List.of(client))
                        .contains(MixedSite.GUARDED_TEXT);
            }
        }
        for (String[] browser : List.of(BROWSER, with(BROWSER, MixedSite.MEMBER))) {
            TestResponse with = on.get(page, browser);
            TestResponse without = off.get(page, browser);

            assertThat(with.status()).isEqualTo(without.status());
            assertThat(with.header("Content-Type")).isEqualTo(without.header("Content-Type"));
            assertThat(undated(with)).isEqualTo(undated(without));
        }
        TestResponse twin = on.get(page + ".md", MixedSite.MEMBER);
        assertThat(twin.type()).isEqualTo("text/markdown");
        assertThat(twin.body()).containsAnyOf(MixedSite.GUARDED_TEXT, MixedSite.OPEN_TEXT);
        assertThat(on.get("/tickets/" + seed + ".md", pick(CLIENTS, random)).status())
                .isEqualTo(404);
        assertThat(on.bean(MixedSite.class).acted).doesNotContain("/tickets/" + seed);
    }

    @ParameterizedTest
    @ValueSource(strings = {"/llms-full.txt", "/llms-ctx-full.txt", "/llms-ctx.txt"})
    void siteFilesHoldWhatAStrangerMayRead(String file) {
        assertThat(on.get(file, MixedSite.MEMBER).body())
                .contains(MixedSite.OPEN_TEXT)
                .doesNotContain(MixedSite.GUARDED_TEXT);
        assertThat(on.bean(MixedSite.class).acted).isEmpty();
    }

    /** Spring Boot's error page tells the time. */
    private static String undated(TestResponse reply) {
        return new String(reply.bytes(), StandardCharsets.ISO_8859_1).replaceFirst("<div id='created'>.*?</div>", "");
    }

    private static <T> T pick(List<T> choices, Random random) {
        return choices.get(random.nextInt(choices.size()));
    }
}
