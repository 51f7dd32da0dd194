package io.github.agentmarkdown.detect;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import java.util.Optional;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class HeuristicTest {

    private static final String CHROME = "Mozilla/5.0 (Macintosh; Intel Mac OS X 10_15_7) AppleWebKit/537.36"
            + " (KHTML, like Gecko) Chrome/142.0.0.0 Safari/537.36";

    private static final AgentDetector DETECTOR = AgentDetector.builder().build();

    private static final AgentDetector WIDER =
            AgentDetector.builder().requireAiSign(false).build();

    @ParameterizedTest
    @ValueSource(
            strings = {
                "AcmeResearchAgent/0.3",
                "acme-llm-reader",
                "AcmeAIBot/1.0",
                "AcmeGPT/2",
                "Acme-User/1.0",
                "AcmeAI-SearchBot/1.0",
                "Acme/1.0 (+https://acme.ai/about)",
                "AcmeBot/1.0 (collects training data)",
                CHROME + " (compatible; AcmeAI/1.0)"
            })
    void aSignOfAiMakesAnAgent(String userAgent) {
        assertThat(DETECTOR.detect(from(userAgent))).hasValueSatisfying(detection -> {
            assertThat(detection.layer()).isEqualTo(DetectionLayer.HEURISTIC);
            assertThat(detection.agent().name()).isEqualTo("unknown");
        });
    }

    @ParameterizedTest
    @ValueSource(strings = {"quuxbot/2", "Acme Crawler", "MailAgent/1.0", "ThaiSpider/1.0", CHROME + " QuuxBot/1"})
    void aBotLikeNameAloneIsAnAgentOnlyByTheWiderRule(String userAgent) {
        assertThat(DETECTOR.detect(from(userAgent))).isEmpty();
        assertThat(DETECTOR.detectUnknownBot(from(userAgent))).isPresent();
        assertThat(WIDER.detect(from(userAgent))).isPresent();
    }

    @ParameterizedTest
    @ValueSource(strings = {"FrondWatchBot", "FrankBot", "WorkshopCrawler", "AIPriceBot"})
    void aBotWithAnEverydayWordInItsNameGetsHtmlAndIsReported(String name) {
        assertThat(WIDER.detect(from(name + "/2.0"))).isEmpty();
        assertThat(DETECTOR.detectUnknownBot(from(name + "/2.0")).map(Detection::productToken))
                .hasValue(name);
    }

    @Test
    void theWiderRuleSparesTheBotsThatAreListedForIt() {
        assertThat(AgentCatalog.defaults().sparedByWiderRule())
                .allSatisfy(token ->
                        assertThat(WIDER.detect(from(token + "/1.0 (a bot)"))).isEmpty());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "AcmeUptimeBot/1.0",
                "Acme AI Monitor/1.0",
                "AcmeAIBot/1.0 (link preview)",
                "AcmeBot/1.0 (+https://acme-seo.ai)",
                "Acme RSS Agent",
                "AcmeArchiveCrawler/3",
                "Acme-Ads-Bot",
                "Acme Search Spider (+https://acme.ai)",
                "Acme/1.0 (+https://acme.example/bot.html; bot@acme.example)",
                "Mozilla/5.0 (compatible; bingbot/2.0)"
            })
    void aClientThatNeedsHtmlIsNeitherAnAgentNorUnknown(String userAgent) {
        assertLeftAlone(from(userAgent));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Dalvik/2.1.0 (Linux; U; Android 9; CUBOT_X19 Build/PPR1)",
                "User-Agent: Mozilla/5.0 (Windows NT 10.0)",
                "Mozilla/5.0 (Linux; Android 13; ASUS_AI2201) Chrome/120.0.0.0",
                "Mozilla/5.0 (Linux; Android 14; Acme AI Phone) Chrome/120.0.0.0 Mobile",
                "ChatGPT/1.2026.1 (iOS 19.1; iPhone17,2)",
                CHROME + " Claude/1.4.0 Electron/39.2.0",
                CHROME + " OpenCode/2.2.0 Electron/39.2.0",
                CHROME + " OpenCode/2.2.0"
            })
    void aPersonIsLeftAloneEvenWithoutSecFetchHeaders(String userAgent) {
        assertLeftAlone(from(userAgent));
    }

    @Test
    void onlySecFetchDestMarksABrowser() {
        assertThat(DETECTOR.detect(RequestHeaders.of(Map.of("User-Agent", "QuuxAI", "Sec-Fetch-Mode", "cors"))))
                .isPresent();
        assertLeftAlone(RequestHeaders.of(Map.of("User-Agent", "QuuxAIBot", "Sec-Fetch-Dest", "empty")));
    }

    @Test
    void withoutTheHeuristicNoBotIsUnknown() {
        AgentDetector listedOnly =
                AgentDetector.builder().layer(DetectionLayer.HEURISTIC, false).build();

        assertThat(listedOnly.detectUnknownBot(from("QuuxBot"))).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
                    Mozilla/5.0 (compatible; QuuxBot/2.0; +https://quux.example/?key=1) | QuuxBot
                    Quux Crawler 3.1 (ann@quux.example)                                 | Quux Crawler
                    QuuxBot -1                                                          | QuuxBot
                    Mozilla/5.0 (compatible; Quux/1.0; +https://quux.ai)                | Quux
                    """)
    void aClientIsNamedByItsProductTokenAlone(String userAgent, String token) {
        assertThat(tokenOf(userAgent)).contains(token);
    }

    @Test
    void aProductTokenLeavesOutWhatFollowsTheName() {
        assertThat(tokenOf("QuuxBot run=81f2 for acme")).contains("QuuxBot");
        assertThat(tokenOf("Quux Web Crawler customer 1234x")).contains("Quux Web Crawler");
    }

    @Property(seed = "4", tries = 2_000)
    void aProductTokenIsShortPlainAndPartOfTheHeader(@ForAll("names") String userAgent) {
        tokenOf(userAgent).ifPresent(token -> {
            assertThat(token).matches("[A-Za-z0-9][A-Za-z0-9._ -]{0,39}");
            assertThat(userAgent).contains(token.split(" "));
        });
    }

    @Provide
    Arbitrary<String> names() {
        return Arbitraries.of(
                        "Bot", "AI", "Abcdefghijklmnop", " ", "-", "_", "1", "v", ".", "/", "(", "<", "é", "@", "\n")
                .list()
                .ofMaxSize(12)
                .map(parts -> String.join("", parts));
    }

    private static Optional<String> tokenOf(String userAgent) {
        return DETECTOR.detect(from(userAgent))
                .or(() -> DETECTOR.detectUnknownBot(from(userAgent)))
                .map(Detection::productToken);
    }

    private static void assertLeftAlone(RequestHeaders headers) {
        assertThat(DETECTOR.detect(headers)).isEmpty();
        assertThat(DETECTOR.detectUnknownBot(headers)).isEmpty();
        assertThat(WIDER.detect(headers)).isEmpty();
    }

    private static RequestHeaders from(String userAgent) {
        return RequestHeaders.of(Map.of("User-Agent", userAgent));
    }
}
