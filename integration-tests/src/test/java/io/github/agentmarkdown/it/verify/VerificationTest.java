package io.github.agentmarkdown.it.verify;

import static io.github.agentmarkdown.it.TestServer.with;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.sun.net.httpserver.HttpServer;
import io.github.agentmarkdown.it.TestResponse;
import io.github.agentmarkdown.it.TestServer;
import io.github.agentmarkdown.spring.web.Verification;
import jakarta.servlet.http.HttpServletRequest;
import java.net.InetSocketAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RestController;

/** Web Bot Auth, from the request's headers to the application, the endpoint and the meter. */
class VerificationTest {

    private static final String ENDPOINT = "/shop/actuator/agentmarkdown";

    private static final String VERIFIED = "verified by signer.example";

    private static final CompletableFuture<Void> DIRECTORY_ANSWERS = new CompletableFuture<>();

    private static Signer signer;

    private static Signer remote;

    private static String keys;

    private static HttpServer directory;

    private static TestServer server;

    private static String authority;

    @BeforeAll
    static void start(@TempDir Path folder) throws Exception {
        signer = Signer.at("signer.example");
        keys = "agent-markdown.verification.keys[signer.example]="
                + Files.writeString(folder.resolve("keys.json"), signer.keySet())
                        .toUri();
        remote = Signer.at("remote.example");
        directory = HttpServer.create(new InetSocketAddress("127.0.0.1", 0), 0);
        directory.createContext("/", exchange -> {
            try (exchange) {
                DIRECTORY_ANSWERS.join();
                exchange.sendResponseHeaders(200, 0);
                exchange.getResponseBody().write(remote.keySet().getBytes(UTF_8));
            }
        });
        directory.start();
        server = shop().properties(
                        "agent-markdown.verification.keys[remote.example]=http://127.0.0.1:"
                                + directory.getAddress().getPort() + "/keys",
                        "server.forward-headers-strategy=framework",
                        "management.endpoints.web.exposure.include=agentmarkdown,prometheus")
                .start();
        authority = "127.0.0.1:" + server.port();
    }

    @AfterAll
    static void stop() {
        DIRECTORY_ANSWERS.complete(null);
        server.close();
        directory.stop(0);
    }

    @Test
    void theApplicationReadsTheVerdictWhateverTheMethod() throws Exception {
        String[] signed = signer.sign("@authority", authority, "@method", "POST", "@path", "/shop/who");

        assertThat(server.send("POST", "/shop/who", signed).body()).contains(VERIFIED);
        assertThat(server.send("PUT", "/shop/who", signed).body()).contains("invalid by null");
        assertThat(server.get("/shop/who").body()).contains("unverified by null");
    }

    @Test
    void aTwinIsJudgedAsItWasSentAndNotAsItIsPresented() throws Exception {
        String target = "/shop/who.md?a=%7e";
        String[] signed = signer.sign("@target-uri", server.url(target), "accept", "text/markdown");

        TestResponse reply = server.get(target, with(signed, "Accept", "text/markdown"));

        assertThat(reply.type()).isEqualTo("text/markdown");
        assertThat(reply.body()).contains(VERIFIED);
    }

    @Test
    void aVerdictChangesNeitherStatusNorFormat() throws Exception {
        String[] malformed = {"Signature-Agent", "\"https://", "Signature-Input", "(".repeat(3000), "Signature", ":"};

        assertThat(List.of(signer.sign("@authority", authority), signer.sign("@authority", "a.example"), malformed))
                .allSatisfy(headers -> {
                    TestResponse reply = server.get("/shop/who", headers);
                    assertThat(reply.status()).isEqualTo(200);
                    assertThat(reply.type()).isEqualTo("text/html");
                });
        assertThat(server.get("/shop/who", malformed).body()).contains("invalid");
    }

    @Test
    void oneSignersKeyDoesNotSpeakForAnother() throws Exception {
        Signer pretender = new Signer("remote.example", signer.pair());

        assertThat(server.get("/shop/who", pretender.sign("@authority", authority))
                        .body())
                .contains("unverified");
    }

    @Test
    void aTrustedProxyGivesTheAuthority() throws Exception {
        String[] signed = signer.sign("@target-uri", "https://shop.example/shop/who");

        assertThat(server.get("/shop/who", signed).body()).contains("invalid");
        assertThat(server.get(
                                "/shop/who",
                                with(signed, "X-Forwarded-Host", "Shop.Example", "X-Forwarded-Proto", "https"))
                        .body())
                .contains(VERIFIED);
    }

    @Test
    void withABaseUrlOnlySignaturesForItHold() throws Exception {
        try (TestServer behindProxy = shop().properties("agent-markdown.base-url=https://shop.example:443/plants/")
                .start()) {
            String[] forSite = signer.sign("@authority", "shop.example", "@path", "/plants/who");
            String[] forHostHeader = signer.sign("@authority", "127.0.0.1:" + behindProxy.port());

            assertThat(behindProxy.get("/shop/who", forSite).body()).contains(VERIFIED);
            assertThat(behindProxy.get("/shop/who", forHostHeader).body()).contains("invalid");
        }
    }

    @Test
    void noRequestWaitsForASlowDirectory() throws Exception {
        String[] signed = remote.sign("@authority", authority);

        assertThat(server.get("/shop/who", signed).body()).contains("unverified");

        DIRECTORY_ANSWERS.complete(null);
        await().untilAsserted(() -> {
            server.send("DELETE", ENDPOINT + "/verification");
            assertThat(server.get("/shop/who", signed).body()).contains("verified by remote.example");
        });
    }

    @Test
    void theEndpointAndTheMeterShowVerdictsButNoStrangersName() throws Exception {
        server.send("DELETE", ENDPOINT + "/verification");
        server.get("/shop/who", signer.sign("@authority", authority));
        server.get("/shop/who", signer.sign("@authority", "a.example"));
        server.get("/shop/who", Signer.at("stranger.example").sign("@authority", authority));

        await().untilAsserted(() -> assertThat(server.get(ENDPOINT).body())
                .contains(
                        "\"verdicts\":{\"invalid\":1,\"unverified\":1,\"verified\":1}",
                        "\"findings\":{\"mismatch\":1,\"unknown-signer\":1,\"verified\":1}",
                        "\"host\":\"signer.example\"",
                        "\"verification\":\"verified\"",
                        "\"verification\":\"invalid\"")
                .doesNotContain("stranger"));
        assertThat(server.get("/shop/actuator/prometheus").body())
                .contains(
                        "agent_markdown_verifications_total{signer=\"signer.example\",verdict=\"verified\"}",
                        "agent_markdown_verifications_total{signer=\"unknown\",verdict=\"unverified\"}")
                .doesNotContain("stranger");
    }

    @Test
    void anUnknownBotGetsHtmlAndShowsInTheEndpoint() {
        assertThat(server.get("/shop/who", "User-Agent", "QuuxBot/2.0 (+https://quux.example)")
                        .type())
                .isEqualTo("text/html");

        await().untilAsserted(
                        () -> assertThat(server.get(ENDPOINT + "/unknownBots").body())
                                .contains("\"token\":\"QuuxBot\"", "\"requests\":1", "\"markdown\":false")
                                .doesNotContain("quux.example"));
    }

    private static TestServer.Builder shop() {
        return TestServer.of(Who.class)
                .properties(
                        "server.servlet.context-path=/shop",
                        "agent-markdown.verification.enabled=true",
                        "agent-markdown.verification.catalog-signers=false",
                        keys);
    }

    @RestController
    static class Who {

        @RequestMapping(path = "/who", produces = "text/html")
        String who(HttpServletRequest request) {
            Verification verification = Verification.of(request);
            return "<!doctype html><title>Who</title><main><h1>Who</h1><p>This request is "
                    + verification.verdict().id() + " by " + verification.signer() + "</p></main>";
        }
    }
}
