package io.github.agentmarkdown.cli.internal.audit;

import io.github.agentmarkdown.cli.internal.io.Http;
import java.util.HashMap;
import java.util.Map;

/** The kinds of client that the audit asks as. Each also gives the audit's own name, for the site's logs. */
enum Visitor {
    BROWSER(
            "a browser",
            "Mozilla/5.0 (Windows NT 10.0; Win64; x64) AppleWebKit/537.36 (KHTML, like Gecko) Chrome/145.0.0.0"
                    + " Safari/537.36",
            "text/html,application/xhtml+xml,application/xml;q=0.9,*/*;q=0.8"),
    NEGOTIATOR("Accept: text/markdown", "", "text/markdown, text/html;q=0.9, */*;q=0.8"),
    PLAIN("a plain client", "", "*/*"),
    CLAUDE("Claude-User", "Mozilla/5.0 AppleWebKit/537.36 (KHTML, like Gecko; compatible; Claude-User/1.0)", "*/*"),
    CHATGPT("ChatGPT-User", "Mozilla/5.0 AppleWebKit/537.36 (KHTML, like Gecko; compatible; ChatGPT-User/1.0)", "*/*"),
    SEARCH_ENGINE("Googlebot", "Mozilla/5.0 (compatible; Googlebot/2.1; +http://www.google.com/bot.html)", "*/*"),
    LINK_PREVIEW("Slackbot", "Slackbot-LinkExpanding 1.0 (+https://api.slack.com/robots)", "*/*");

    private final String label;

    private final String userAgent;

    private final String accept;

    Visitor(String label, String userAgent, String accept) {
        this.label = label;
        this.userAgent = (userAgent + " " + Http.USER_AGENT).strip();
        this.accept = accept;
    }

    String label() {
        return label;
    }

    Map<String, String> headers() {
        Map<String, String> headers = new HashMap<>(Map.of("User-Agent", userAgent, "Accept", accept));
        if (this == BROWSER) {
            headers.putAll(Map.of("Sec-Fetch-Mode", "navigate", "Sec-Fetch-Dest", "document"));
        }
        return headers;
    }
}
