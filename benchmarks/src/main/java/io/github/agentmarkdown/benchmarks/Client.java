package io.github.agentmarkdown.benchmarks;

import java.util.Map;

/** Who asks for a page. */
public enum Client {
    /** Chrome, navigating. */
    BROWSER(Map.of(
            "User-Agent",
            "Mozilla/5.0 (X11; Linux x86_64) AppleWebKit/537.36 (KHTML, like Gecko) Chrome/140.0.0.0 Safari/537.36",
            "Accept",
            "text/html,application/xhtml+xml,application/xml;q=0.9,image/avif,image/webp,image/apng,*/*;q=0.8,"
                    + "application/signed-exchange;v=b3;q=0.7",
            "Sec-Fetch-Dest",
            "document",
            "Sec-Fetch-Mode",
            "navigate")),

    /** An agent in the catalog. */
    AGENT(Map.of(
            "User-Agent",
            "Mozilla/5.0 AppleWebKit/537.36 (KHTML, like Gecko; compatible; ClaudeBot/1.0; +claudebot@anthropic.com)",
            "Accept",
            "*/*")),

    /** A bot that only the last layer of detection finds. */
    UNKNOWN_BOT(Map.of("User-Agent", "Mozilla/5.0 (compatible; FernBot/2.1; +https://bot.example/)", "Accept", "*/*"));

    @SuppressWarnings("ImmutableEnumChecker") // Map.of is immutable
    final Map<String, String> headers;

    Client(Map<String, String> headers) {
        this.headers = headers;
    }

    /** Returns the media type of the answer that a measurement must be of. */
    String expectedType() {
        return this == BROWSER ? "text/html" : "text/markdown";
    }
}
