package io.github.agentmarkdown.fuzz;

import static org.assertj.core.api.Assertions.assertThat;

import com.code_intelligence.jazzer.junit.DictionaryEntries;
import com.code_intelligence.jazzer.junit.FuzzTest;
import io.github.agentmarkdown.detect.AgentCatalog;
import io.github.agentmarkdown.detect.RequestHeaders;
import io.github.agentmarkdown.negotiate.Decision;
import io.github.agentmarkdown.negotiate.Negotiator;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

class HeadersFuzzTest {

    private static final List<String> NAMES = List.of("Accept", "User-Agent", "Signature-Agent", "Referer");

    private static final Negotiator NEGOTIATOR = Negotiator.defaults();

    private static final AgentCatalog CATALOG = AgentCatalog.defaults();

    /** Each line of the input is one header's value. */
    @FuzzTest
    @DictionaryEntries({"text/markdown", "text/html", "text/*", "*/*", ";q=0.", "GPTBot", "bot", "https://chatgpt.com"})
    void aBrowserGetsMarkdownOnlyByNamingIt(byte[] input) {
        String[] lines = new String(input, StandardCharsets.ISO_8859_1).split("\n", NAMES.size());
        Map<String, String> headers = new HashMap<>();
        for (int i = 0; i < lines.length; i++) {
            headers.put(NAMES.get(i), lines[i]);
        }

        CATALOG.referringAssistant(headers.get("Referer"));
        assertThat(NEGOTIATOR.decideTwin(RequestHeaders.of(headers)).isMarkdown())
                .isTrue();
        assertThat(NEGOTIATOR.decide(RequestHeaders.of(headers)).vary()).contains("Accept");

        headers.put("Sec-Fetch-Dest", "document");
        Decision forBrowser = NEGOTIATOR.decide(RequestHeaders.of(headers));
        if (forBrowser.isMarkdown()) {
            assertThat(headers.get("Accept")).containsIgnoringCase("markdown");
        }
    }
}
