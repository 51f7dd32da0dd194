package io.github.agentmarkdown.cli;

import io.github.agentmarkdown.cli.LoopbackServer.CannedResponse;
import io.github.agentmarkdown.cli.LoopbackServer.Request;
import io.github.agentmarkdown.detect.RequestHeaders;
import io.github.agentmarkdown.negotiate.Decision;
import io.github.agentmarkdown.negotiate.Negotiator;
import io.github.agentmarkdown.negotiate.Twins;
import java.util.List;
import java.util.stream.Collectors;

/** A site that does everything right, for tests to break. */
record ModelSite(LoopbackServer server) {

    static final List<String> PAGES = List.of("/", "/ferns", "/guides/light.html");

    private static final String TEXT =
            "Ferns grow best in damp shade, away from the wind. Water them weekly, feed them in"
                    + " spring, and cut the old fronds back once the last frost has passed.";

    private static final Negotiator NEGOTIATOR = Negotiator.defaults();

    CannedResponse answer(Request request) {
        String path = request.path();
        RequestHeaders headers = name -> request.headers().containsKey(name) ? request.header(name) : null;
        Decision decision = path.endsWith(".md") ? NEGOTIATOR.decideTwin(headers) : NEGOTIATOR.decide(headers);
        String type = decision.format() == Decision.Format.PLAIN_TEXT ? "text/plain" : "text/markdown";
        String page = PAGES.stream()
                .filter(known -> Twins.twinOf(known).equals(path))
                .findFirst()
                .orElse(null);
        if (page != null) {
            return markdown(page, type).with("Link", "<" + server.url(page) + ">; rel=\"canonical\"");
        }
        if (PAGES.contains(path)) {
            return decision.isMarkdown() ? negotiated(path, type) : html(path);
        }
        CannedResponse file = file(path);
        if (file != null) {
            return file.with("Cache-Control", "max-age=60");
        }
        if (path.startsWith("/admin")) {
            return CannedResponse.redirect("/login");
        }
        return (decision.isMarkdown()
                        ? CannedResponse.of(type, "Not found. See " + server.url("/llms.txt"))
                        : CannedResponse.html("Not found"))
                .status(404);
    }

    CannedResponse negotiated(String page, String type) {
        return markdown(page, type)
                .with("Cache-Control", "private")
                .with("Vary", "accept-encoding,ACCEPT , User-Agent");
    }

    CannedResponse html(String page) {
        return CannedResponse.html("""
                <!doctype html><html><head><title>Ferns</title>
                <meta name="description" content="How to grow ferns in the shade, and keep them for many years.">
                <link rel="canonical" href="%s">
                <link rel="alternate" type="text/markdown" href="%s">
                <script type="application/ld+json">{"@type": "Article"}</script>
                </head><body><div data-markdown-ignore>Agents: see /llms.txt</div>
                <nav><a href="/ferns">Shop</a> <a href="https://elsewhere.invalid/">Friends</a></nav>
                <main><h1>Ferns</h1><p>%s</p></main></body></html>
                """.formatted(server.url(page), Twins.twinOf(page), TEXT))
                .with("Vary", "Accept")
                .with("Cache-Control", "max-age=60");
    }

    private CannedResponse markdown(String page, String type) {
        return CannedResponse.of(type + ";charset=UTF-8", """
                ---
                title: "Ferns"
                description: "How to grow ferns — briefly"
                canonical_url: "%s"
                last_updated: "2026-04-25"
                ---

                > Site index: %s

                # Ferns

                %s [More](%s)
                """.formatted(
                        server.url(page), server.url("/llms.txt"), TEXT, server.url("/ferns")));
    }

    private CannedResponse file(String path) {
        return switch (path) {
            case "/llms.txt", "/llms-full.txt", "/sitemap.md" ->
                CannedResponse.of(
                        "text/plain",
                        PAGES.stream()
                                .map(page -> "- [Page](" + server.url(Twins.twinOf(page)) + ")\n")
                                .collect(Collectors.joining("", "# Shop\n\n> Ferns by post\n\n## Pages\n\n", "")));
            case "/sitemap.xml" ->
                CannedResponse.of(
                        "application/xml",
                        PAGES.stream()
                                .map(page ->
                                        "<url><loc>" + server.url(page) + "</loc><lastmod>2026-04-25</lastmod></url>")
                                .collect(Collectors.joining("", "<urlset>", "</urlset>")));
            case "/robots.txt" ->
                CannedResponse.of("text/plain", "User-agent: GPTBot\nDisallow: /\n\nUser-agent: *\nAllow: /\n");
            case "/login" -> CannedResponse.html("<form><input type=password></form>");
            default -> null;
        };
    }
}
