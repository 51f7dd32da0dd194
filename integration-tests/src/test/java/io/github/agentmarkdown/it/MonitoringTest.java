package io.github.agentmarkdown.it;

import static io.github.agentmarkdown.it.TestServer.BROWSER;
import static io.github.agentmarkdown.it.TestServer.CHATGPT;
import static io.github.agentmarkdown.it.TestServer.CLAUDE;
import static io.github.agentmarkdown.it.TestServer.with;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import io.micrometer.core.instrument.MeterRegistry;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** The meters and the endpoint, from the request to the JSON and the Prometheus text. */
class MonitoringTest {

    private static final String ENDPOINT = "/actuator/agentmarkdown";

    private static TestServer server;

    @BeforeAll
    static void start() {
        server = TestServer.of(ShopSite.class)
                .properties(
                        "management.endpoints.web.exposure.include=agentmarkdown,prometheus",
                        "spring.jackson.property-naming-strategy=SNAKE_CASE",
                        "agent-markdown.detection.agents[0].name=AcmeReader",
                        "agent-markdown.detection.remove=Bytespider")
                .start();
    }

    @AfterAll
    static void stop() {
        server.close();
    }

    @BeforeEach
    void forgetEarlierTraffic() {
        assertThat(server.send("DELETE", ENDPOINT + "/traffic").status()).isEqualTo(204);
    }

    @Test
    void theEndpointShowsWhoReadWhatAndNothingPersonal() {
        server.get("/view", BROWSER);
        server.get("/view?likes=secret", with(CLAUDE, "Cookie", "session=secret"));
        server.get("/view.md", CLAUDE);
        server.get("/plants/missing", CHATGPT);

        assertThat(trafficOnceItHas("\"total\":3"))
                .contains(
                        "\"byAgent\":{\"ClaudeBot\":2,\"ChatGPT-User\":1}",
                        "\"byOutcome\":{\"converted\":2,\"not-found\":1}",
                        "\"topPages\":[{\"path\":\"/view\",\"count\":2}]",
                        "\"topMissingPages\":[{\"path\":\"/plants/missing\",\"count\":1}]",
                        "\"reason\":\"twin\"")
                .containsPattern("\"start\":\"\\d{4}-\\d\\d-\\d\\dT\\d\\d:\\d\\d:00Z\"")
                .doesNotContain("secret", "127.0.0.1");
    }

    @Test
    void aVisitFromAnAssistantIsAReferral() {
        server.get("/view", with(BROWSER, "Referer", "https://chatgpt.com/"));

        assertThat(trafficOnceItHas("\"byAssistant\":{\"ChatGPT\":1}")).contains("\"byAgent\":{}");
        await().untilAsserted(
                        () -> assertThat(server.get("/actuator/prometheus").body())
                                .contains("agent_markdown_referrals_total{assistant=\"ChatGPT\"} 1"));
    }

    @Test
    void prometheusGetsEveryMeter() {
        server.get("/string", "User-Agent", "AcmeReader/1.0");

        await().untilAsserted(
                        () -> assertThat(server.get("/actuator/prometheus").body())
                                .contains(
                                        "agent_markdown_requests_total{agent=\"AcmeReader\",detection=\"ua-match\","
                                                + "outcome=\"converted\",purpose=\"unknown\"} 1",
                                        "agent_markdown_conversion_seconds_count",
                                        "agent_markdown_tokens_total{format=\"html\"}",
                                        "agent_markdown_tokens_total{format=\"markdown\"}")
                                .containsPattern("cache_gets_total\\{cache=\"agent-markdown\",.*result=\"miss\"} [1-9]")
                                .containsPattern("agent_markdown_cache_used_bytes [1-9]"));
    }

    @Test
    void aFloodOfPathsAndUserAgentsAddsOneMeter() {
        for (int i = 0; i < 100; i++) {
            server.get("/flood/" + i, "User-Agent", "Flood" + i + "Bot");
        }

        assertThat(trafficOnceItHas("\"byAgent\":{\"unknown\":100}")).doesNotContain("Flood");
        assertThat(server.bean(MeterRegistry.class)
                        .find("agent.markdown.requests")
                        .counters())
                .filteredOn(counter -> "heuristic".equals(counter.getId().getTag("detection")))
                .hasSize(1);
    }

    @Test
    void theCacheIsShownAndCleared() {
        server.get("/produces", CLAUDE);
        trafficOnceItHas("\"total\":1");
        assertThat(server.get(ENDPOINT).body()).contains("\"traffic\":").containsPattern("\"entries\":[1-9]");

        assertThat(server.send("POST", ENDPOINT + "/cache").status()).isEqualTo(204);
        assertThat(server.get(ENDPOINT + "/cache").body()).contains("\"entries\":0");
    }

    @Test
    void theCatalogIsShownAsConfigured() {
        assertThat(server.get(ENDPOINT + "/catalog").body())
                .contains("\"name\":\"AcmeReader\"", "\"name\":\"GPTBot\"", "\"Googlebot\"", "\"Perplexity\"")
                .doesNotContain("\"name\":\"Bytespider\"");
    }

    @Test
    void anUnknownSectionIsRefused() {
        assertThat(server.get(ENDPOINT + "/nothing").status()).isEqualTo(404);
        assertThat(server.send("DELETE", ENDPOINT + "/catalog").status()).isEqualTo(400);
    }

    // An event may be published after its response has left.
    private static String trafficOnceItHas(String text) {
        return await().until(() -> server.get(ENDPOINT + "/traffic").body(), body -> body.contains(text));
    }
}
