package io.github.agentmarkdown.it.production;

import static io.github.agentmarkdown.it.TestServer.BROWSER;
import static io.github.agentmarkdown.it.TestServer.CHATGPT;
import static io.github.agentmarkdown.it.TestServer.CLAUDE;
import static io.github.agentmarkdown.it.TestServer.MARKDOWN;
import static io.github.agentmarkdown.it.TestServer.with;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import io.github.agentmarkdown.it.Daemon;
import io.github.agentmarkdown.it.TestResponse;
import io.github.agentmarkdown.it.TestServer;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.AfterParameterizedClassInvocation;
import org.junit.jupiter.params.BeforeParameterizedClassInvocation;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** No cache can hand Markdown to a browser, or one user's page to another, whether or not it follows the recipe. */
class CachingProxiesTest {

    private static final String[] FORGED = {
        "X-Forwarded-Host", "forged.example",
        "X-Forwarded-Port", "666",
        "X-Forwarded-Prefix", "/forged",
        "Forwarded", "host=forged.example"
    };

    // Its Accept is a browser's, so that Vary alone would not keep the two apart.
    private static final String[] AGENT_LIKE_A_BROWSER = {"User-Agent", "ClaudeBot/1.0", "Accept", BROWSER[3]};

    private static TestServer server;

    @BeforeAll
    static void start() {
        server = TestServer.of(CountingNursery.class)
                .properties(
                        "server.forward-headers-strategy=framework",
                        "agent-markdown.twins.cache-control=public, max-age=600",
                        "agent-markdown.exclude-paths=/reports")
                .start();
    }

    @AfterAll
    static void stop() {
        server.close();
    }

    @ParameterizedTest
    @EnumSource(names = {"NGINX", "VARNISH"})
    void theRecipeKeepsForgedHeadersOutOfACachedTwin(Tool tool, @TempDir Path directory) throws IOException {
        try (Daemon proxy = new Proxies(directory, server.port()).start(tool, true, true)) {
            proxy.get("/plants/fern.md", FORGED);

            assertThat(proxy.get("/plants/fern.md").body()).contains("[pot](" + proxy.url("/pots") + ")");
        }
    }

    @Test
    void linksAreRightBehindAProxyThatEndsTls(@TempDir Path directory) throws Exception {
        SelfSigned certificate = SelfSigned.in(directory);
        Proxies proxies = new Proxies(directory, server.port());
        String tls = "ssl_certificate %1$s; ssl_certificate_key %1$s;".formatted(certificate.pem());
        HttpClient client =
                HttpClient.newBuilder().sslContext(certificate.trust()).build();

        try (Daemon nginx = proxies.nginx("ssl", tls + proxies.include("nginx.conf"))) {
            String origin = "https://127.0.0.1:" + nginx.port();
            TestResponse twin = get(client, origin + "/plants/fern.md");

            assertThat(twin.body()).contains("[pot](" + origin + "/pots)", origin + "/llms.txt");
            assertThat(twin.header("Link")).contains("<" + origin + "/plants/fern>");
            assertThat(get(client, origin + "/llms.txt").body()).contains("(" + origin + "/plants/fern.md)");
        }
    }

    @Test
    void aPathRuleInTheProxyCoversTheMarkdownOnlyOnceThePathIsExcluded(@TempDir Path directory) throws IOException {
        Proxies proxies = new Proxies(directory, server.port());
        String rules = "location = /reports { deny all; } location = /news { deny all; }";

        try (Daemon nginx = proxies.nginx("", rules + proxies.include("nginx.conf"))) {
            assertThat(nginx.get("/news").status()).isEqualTo(403);
            assertThat(nginx.get("/news.md").status()).as("the documented gap").isEqualTo(200);

            assertThat(nginx.get("/reports", MARKDOWN).status()).isEqualTo(403);
            for (String path : List.of("/reports.md", "/reports/index.md", "/reports/index.html.md")) {
                assertThat(nginx.get(path).status()).as(path).isEqualTo(404);
            }
            assertThat(nginx.get("/llms-full.txt").body()).contains("We sell").doesNotContain("Takings");
        }
    }

    private static TestResponse get(HttpClient client, String url) throws IOException, InterruptedException {
        HttpRequest request = HttpRequest.newBuilder(URI.create(url)).build();
        return new TestResponse(client.send(request, HttpResponse.BodyHandlers.ofByteArray()));
    }

    private static <T> List<List<T>> everyOrder(List<T> items) {
        if (items.isEmpty()) {
            return List.of(List.of());
        }
        List<List<T>> orders = new ArrayList<>();
        for (T first : items) {
            for (List<T> rest :
                    everyOrder(items.stream().filter(item -> item != first).toList())) {
                orders.add(Stream.concat(Stream.of(first), rest.stream()).toList());
            }
        }
        return orders;
    }

    @Nested
    @ParameterizedClass(name = "{0}, with the recipe: {1}, honouring Vary: {2}")
    @CsvSource({
        "NGINX, true, true",
        "NGINX, true, false",
        "NGINX, false, true",
        "NGINX, false, false",
        "VARNISH, true, true",
        "VARNISH, true, false",
        "VARNISH, false, true",
        "VARNISH, false, false"
    })
    class BehindACache {

        private static Daemon proxy;

        private final boolean withRecipe;

        BehindACache(Tool tool, boolean withRecipe, boolean honoursVary) {
            this.withRecipe = withRecipe;
        }

        @BeforeParameterizedClassInvocation
        static void start(Tool tool, boolean withRecipe, boolean honoursVary, @TempDir Path directory)
                throws IOException {
            proxy = new Proxies(directory, server.port()).start(tool, withRecipe, honoursVary);
        }

        @AfterParameterizedClassInvocation
        static void stop() {
            if (proxy != null) {
                proxy.close();
            }
        }

        @Test
        void aBrowserGetsHtmlWhoeverCameBefore() {
            for (List<String[]> order : everyOrder(List.of(BROWSER, MARKDOWN, AGENT_LIKE_A_BROWSER, CHATGPT))) {
                String page = freshPage();
                for (String[] client : order) {
                    TestResponse reply = proxy.get(page, client);
                    if (client == BROWSER) {
                        assertThat(reply.body()).startsWith("<!DOCTYPE html>");
                    } else if (withRecipe) {
                        assertThat(reply.body()).contains("# Plant");
                    }
                }
                assertThat(proxy.get(page, BROWSER).body()).startsWith("<!DOCTYPE html>");
            }
        }

        @Test
        void aBrowsersPageIsStillCached() {
            String page = freshPage();

            assertThat(awaitHit(page, BROWSER).type()).isEqualTo("text/html");
        }

        @Test
        void oneCachedTwinServesEveryClient() {
            String twin = freshPage() + ".md";
            // Its plain text must not become what the others get.
            assertThat(proxy.get(twin, CHATGPT).type()).isEqualTo("text/plain");
            awaitHit(twin, CLAUDE);
            int renderings = server.bean(CountingNursery.class).renderings.get();

            for (String[] client : List.of(BROWSER, MARKDOWN, AGENT_LIKE_A_BROWSER)) {
                TestResponse reply = proxy.get(twin, client);

                assertThat(reply.header("X-Cache")).isEqualTo("HIT");
                assertThat(reply.type()).isEqualTo("text/markdown");
            }
            assertThat(server.bean(CountingNursery.class).renderings).hasValue(renderings);
        }

        @ParameterizedTest
        @CsvSource({"/account, Cookie", "/account, Authorization", "/account.md, Cookie", "/account.md, Authorization"})
        void nobodyGetsAnotherUsersPage(String path, String credential) {
            for (List<String> order : everyOrder(List.of("user=ann", "user=bob", "stranger"))) {
                String url = path + "?visit=" + UUID.randomUUID();
                for (String user : order) {
                    String[] client = user.equals("stranger") ? MARKDOWN : with(MARKDOWN, credential, user);

                    // Left to itself, nginx answers a request with credentials from what a stranger was sent.
                    assertThat(proxy.get(url, client).body())
                            .containsAnyOf("Hello, " + user, "Hello, " + (withRecipe ? user : "stranger"));
                }
            }
        }

        private TestResponse awaitHit(String path, String[] client) {
            return await().pollDelay(Duration.ZERO)
                    .until(() -> proxy.get(path, client), reply -> "HIT".equals(reply.header("X-Cache")));
        }

        private String freshPage() {
            return "/plants/" + UUID.randomUUID();
        }
    }
}
