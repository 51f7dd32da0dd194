package io.github.agentmarkdown.detect;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class AgentDetectorTest {

    private static final AgentDetector DETECTOR = AgentDetector.builder().build();

    @Test
    void everyCataloguedTokenFindsItsOwnAgentInAnyLetterCase() {
        for (Agent agent : AgentCatalog.defaults().agents()) {
            for (String token : agent.tokens()) {
                assertThat(byUserAgent("Mozilla/5.0 (compatible; " + token.toUpperCase(Locale.ROOT) + " 1.0)"))
                        .as(token)
                        .contains(new Detection(DetectionLayer.UA_MATCH, agent));
            }
        }
    }

    @Test
    void noBotThatNeedsHtmlIsAnAgent() {
        assertThat(AgentCatalog.defaults().htmlBots())
                .allSatisfy(token -> assertThat(byUserAgent(token + "/1.0 (a bot)"))
                        .as(token)
                        .isEmpty());
    }

    @ParameterizedTest
    @ValueSource(strings = {"NotClaude-User/1.0", "Claude-Users/1.0", "Claude/1.0", "Raider/2.0", "Devin's phone"})
    void aTokenMatchesOnlyWhole(String userAgent) {
        assertThat(byUserAgent(userAgent)).isEmpty();
    }

    @Test
    void theEarlierEntryWinsWhereverItsTokenStands() {
        assertThat(byUserAgent("Claude-User (claude-code/2.1.300)").map(Detection::agent))
                .hasValueSatisfying(agent -> assertThat(agent.purpose()).isEqualTo(Purpose.CODING));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "\"https://chatgpt.com\"",
                "\"HTTPS://ChatGPT.com:443/\"",
                "sig1=\"https://chatgpt.com/keys.json\";type=jwks_uri",
                "a=\"https://proxy.example\";note=\"x\\\",y\", b=\"https://chatgpt.com\""
            })
    void aSignerIsFoundInEitherForm(String header) {
        assertThat(bySignature(header)).hasValueSatisfying(detection -> {
            assertThat(detection.layer()).isEqualTo(DetectionLayer.SIGNATURE_AGENT);
            assertThat(detection.agent().operator()).isEqualTo("OpenAI");
        });
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "\"https://chatgpt.com.example\"",
                "\"https://www.chatgpt.com\"",
                "\"https://chatgpt.com@other.example\"",
                "\"https://chatgpt.com:443@other.example\"",
                "\"https://other.example/https://chatgpt.com\"",
                "\"http://chatgpt.com\"",
                "sig1=\"https://other.example\";via=\"https://chatgpt.com\"",
                "\"https://chatgpt.com",
                "\"\\",
                ""
            })
    void aSignerMustBeNamedExactly(String header) {
        assertThat(bySignature(header)).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"quuxbot/2", "AcmeResearchAgent/0.3", "acme-llm-reader", "Acme AI (+https://acme.example)"})
    void aBotLikeNameIsAnUnknownAgent(String userAgent) {
        assertThat(byUserAgent(userAgent)).hasValueSatisfying(detection -> {
            assertThat(detection.layer()).isEqualTo(DetectionLayer.HEURISTIC);
            assertThat(detection.agent().name()).isEqualTo("unknown");
        });
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "AcmeUptimeBot/1.0",
                "AcmeBot/1.0 (link preview)",
                "AcmeBot/1.0 (+https://acme-seo.example)",
                "Acme RSS Agent",
                "AcmeArchiveCrawler/3",
                "Acme-Ads-Bot",
                "Acme Search Spider",
                "Acme/1.0 (+https://acme.example/bot.html; bot@acme.example)",
                "Dalvik/2.1.0 (Linux; U; Android 9; CUBOT_X19 Build/PPR1)",
                "User-Agent: Mozilla/5.0 (Windows NT 10.0)",
                "Mozilla/5.0 (Linux; Android 13; ASUS_AI2201) Chrome/120.0.0.0"
            })
    void unlistedClientsThatShowSignsOfNeedingHtmlAreLeftAlone(String userAgent) {
        assertThat(byUserAgent(userAgent)).isEmpty();
    }

    @Test
    void theHeuristicLeavesFetchApisAlone() {
        assertThat(DETECTOR.detect(RequestHeaders.of(Map.of("user-agent", "QuuxBot", "sec-fetch-mode", "cors"))))
                .isEmpty();
    }

    @ParameterizedTest
    @CsvSource({
        "true, true, true, UA_MATCH",
        "false, true, true, SIGNATURE_AGENT",
        "false, false, true, HEURISTIC",
        "false, false, false,"
    })
    void theFirstLayerThatIsOnAnswers(boolean tokens, boolean signers, boolean heuristic, DetectionLayer expected) {
        AgentDetector detector = AgentDetector.builder()
                .layer(DetectionLayer.UA_MATCH, tokens)
                .layer(DetectionLayer.SIGNATURE_AGENT, signers)
                .layer(DetectionLayer.HEURISTIC, heuristic)
                .build();
        RequestHeaders headers =
                RequestHeaders.of(Map.of("User-Agent", "GPTBot", "Signature-Agent", "\"https://chatgpt.com\""));

        assertThat(detector.detect(headers).map(Detection::layer)).isEqualTo(Optional.ofNullable(expected));
    }

    private static Optional<Detection> byUserAgent(String userAgent) {
        return DETECTOR.detect(RequestHeaders.of(Map.of("User-Agent", userAgent)));
    }

    private static Optional<Detection> bySignature(String header) {
        return DETECTOR.detect(RequestHeaders.of(Map.of("Signature-Agent", header)));
    }
}
