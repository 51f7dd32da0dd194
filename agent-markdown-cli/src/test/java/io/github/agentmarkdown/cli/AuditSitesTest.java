package io.github.agentmarkdown.cli;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.agentmarkdown.cli.LoopbackServer.CannedResponse;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Sites that are laid out in other ways than the model site, on which one check must give the right verdict. */
class AuditSitesTest {

    private static final List<String> ENGLISH = List.of("/docs/", "/docs/kilns", "/docs/glazes");

    @AutoClose
    private final LoopbackServer server = new LoopbackServer();

    @ParameterizedTest
    @ValueSource(strings = {"/sitemap.xml", "/sitemap_index.xml", "/docs/sitemap-index.xml", "/maps/linked.xml"})
    void aSitemapIsFoundWhereSitesPutIt(String path) {
        site("<link rel=sitemap href=/maps/linked.xml>", "Pottery");
        server.serve("/part.xml", sitemap(Stream.concat(ENGLISH.stream(), Stream.of("/blog/", "/shop/"))));
        server.serve(path, xml("<sitemapindex><sitemap><loc>" + server.url("/part.xml") + "</loc></sitemap>"));

        assertThat(check("find.sitemap-xml")).contains("pass");
        assertThat(check("find.llms-txt-coverage")).contains("pass");
    }

    @Test
    void aSitemapOfAnotherSiteOnTheHostDoesNotCount() {
        site("", "Pottery");
        server.serve("/sitemap.xml", sitemap(Stream.of("/blog/")));

        assertThat(check("find.sitemap-xml")).contains("fail", "/docs/sitemap.xml answers 404");
    }

    @Test
    void aSitemapMayBeAListOfUrlsOrSavedAsUtf16() {
        site("", "Pottery");
        server.serve(
                "/docs/sitemap.txt",
                CannedResponse.of("text/plain", server.url("/docs/\r\n") + server.url("/docs/clay")));
        assertThat(check("find.llms-txt-coverage")).contains("lacks 1 of the sitemap's 2 pages");

        CannedResponse plain = sitemap(ENGLISH.stream());
        server.serve(
                "/docs/sitemap.xml",
                new CannedResponse(200, plain.headers(), plain.text().getBytes(StandardCharsets.UTF_16)));
        assertThat(check("find.sitemap-xml")).contains("pass");
    }

    @ParameterizedTest
    @CsvSource({
        "/docs/de/%s, de, pass",
        "/docs/pt-br/%s, pt-BR, pass",
        "/docs/en-gb/%s, en-GB, pass",
        "/docs/%s?lang=ja, ja, pass",
        "/docs/deutsch/%s, de, pass",
        "/docs/de/%s, '', pass",
        "/docs/it/%s, en, fail",
        "/docs/old/%s, en-US, fail",
        "/docs/old/%s, '', fail"
    })
    void coverageIsMeasuredInTheLanguageOfTheIndex(String pattern, String language, String verdict) {
        site("", "Pottery");
        List<String> others =
                Stream.of("", "kilns", "glazes").map(pattern::formatted).toList();
        others.forEach(path -> server.serve(path, page(language, "", "Keramik")));
        server.serve("/docs/sitemap.xml", sitemap(Stream.concat(ENGLISH.stream(), others.stream())));

        assertThat(check("find.llms-txt-coverage")).contains("\"status\": \"" + verdict);
    }

    @Test
    void translationsDoNotHideAPageThatIsMissing() {
        site("", "Pottery");
        server.serve("/docs/de/", page("de", "", "Keramik"));
        server.serve("/docs/clay", page("en", "", "Clay"));
        server.serve(
                "/docs/sitemap.xml", sitemap(Stream.concat(ENGLISH.stream(), Stream.of("/docs/de/", "/docs/clay"))));

        assertThat(check("find.llms-txt-coverage"))
                .contains("lacks 1 of the sitemap's 4 pages in its language, such as /docs/clay");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            <nav><a href=/>Home</a></nav><h2>Welcome</h2><img src=pets.png> | pass
            <h1>Opening hours</h1><p>Daily, 9 to 5.</p>                     | pass
            <div id=app><p>We are closed today.</p></div>                   | pass
            <div id=root></div>                                             | fail
            <h2>Pottery</h2><app-root></app-root>                           | fail
            <div class=spinner>Loading...</div>                             | fail
            <div id=x></div><noscript>Sorry, but this application does not work properly without JavaScript. Please turn it on in the settings of your browser to continue.</noscript> | fail
            <div id=x></div><footer>Pottery Limited, 1 Kiln Lane, Stoke. All rights reserved. Read our terms of sale, our privacy notice and our returns policy.</footer> | fail
            """)
    void aShortPageIsNotAShell(String body, String verdict) {
        site("<script src=/app.js></script>", body);

        assertThat(check("read.server-rendered")).contains("\"status\": \"" + verdict);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Last name Find                                | loses the action /owners and the field lastName of a form
            GET /owners Last name Find                    | loses the field lastName of a form
            Last name (`lastName`) Find                   | loses the action /owners of a form
            GET /owners with `lastName`: Last name. Find  | "pass"
            """)
    void aFormKeepsItsActionAndFields(String markdown, String verdict) {
        site("", """
                <nav><form action=/search><input name=q></form></nav>
                <main><h1>Owners</h1><form action=/owners><label>Last name <input name=lastName></label>
                <input type=hidden name=_csrf value=1><input name=website hidden><button>Find</button></form></main>
                """);
        server.serve("/docs/index.md", CannedResponse.of("text/markdown", "# Owners\n\n" + markdown));

        assertThat(check("read.parity")).contains(verdict);
    }

    @Test
    void linksThatActAreNotFollowed() {
        server.serve("/docs/", page("en", "", """
                <a href=/about>About</a> <a href=/admin/7/delete>Tidy</a> <a href=/x/7 data-confirm=Sure>Tidy</a>"""));
        server.serve(
                "/docs/index.md",
                CannedResponse.of("text/markdown", "[About](/about) [Tidy](/admin/7/delete) [Tidy](/x/7)"));

        check("read.links");

        assertThat(server.requests)
                .extracting(LoopbackServer.Request::path)
                .contains("/about")
                .noneMatch(path -> path.contains("/7"));
    }

    private void site(String head, String body) {
        ENGLISH.forEach(path -> server.serve(path, page("en", head, body)));
        String links = ENGLISH.stream()
                .map(path -> "- [Page](" + server.url(path) + ")\n")
                .collect(Collectors.joining());
        server.serve("/docs/llms.txt", CannedResponse.of("text/plain", "# Kiln\n\n## Pages\n\n" + links));
    }

    private static CannedResponse page(String language, String head, String body) {
        return CannedResponse.html(
                "<!doctype html><html lang='%s'><head>%s</head><body>%s".formatted(language, head, body));
    }

    private CannedResponse sitemap(Stream<String> paths) {
        return xml(paths.map(path -> "<url><loc>" + server.url(path) + "</loc><lastmod>2026-04-25</lastmod></url>")
                .collect(Collectors.joining("", "<urlset>", "</urlset>")));
    }

    private static CannedResponse xml(String text) {
        return CannedResponse.of("application/xml", text);
    }

    private String check(String id) {
        return Run.of("audit", "--json", server.url("/docs/"))
                .out()
                .lines()
                .filter(line -> line.contains("\"id\": \"" + id + "\""))
                .findFirst()
                .orElseThrow();
    }
}
