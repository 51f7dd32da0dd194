package io.github.agentmarkdown.convert.internal.metadata;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.agentmarkdown.convert.PageMetadata;
import io.github.agentmarkdown.convert.internal.visibility.LoadedPage;
import java.net.URI;
import java.net.URL;
import java.time.Instant;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Chars;
import org.jsoup.Jsoup;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class MetadataReaderTest {

    private static final String URL = "https://www.plants.example/ferns?page=2";

    @Test
    void readsTheHeadAndOpenGraph() {
        assertThat(read("""
                <html lang="en_GB"><title> Ferns
                  &amp; moss </title><link rel="Canonical" href="/ferns#top">
                <meta property="og:description" content="Second"><meta name="Description" content="First">
                <meta property="article:modified_time" content="2026-04-25T23:30:00-08:00">
                <meta name="author" content="Plant desk"><meta property="og:image" content="/a b.png">
                <meta name="keywords" content="shade, , moss,shade">"""))
                .isEqualTo(new PageMetadata(
                        "Ferns & moss",
                        "First",
                        "https://www.plants.example/ferns",
                        "2026-04-25",
                        "Plant desk",
                        "https://www.plants.example/a%20b.png",
                        "en-GB",
                        null,
                        List.of("shade", "moss")));
    }

    @Test
    void readsTheSubjectOfAGraphAndFollowsReferences() {
        assertThat(read(jsonLd("""
                {"@graph": [{"@type": "Organization", "name": "Shop", "description": "Not this"},
                  {"@type": "WebPage", "inLanguage": "de"}, {"@type": "Person", "@id": "#p", "name": "Desk"},
                  {"@type": ["https://schema.org/Article"], "headline": "F\\u00e4rne &amp; \\"Moos\\"", "wordCount": 12,
                   "author": [{"@id": "#p"}, "Guest"], "image": {"url": "/f.png"}, "keywords": ["a", "b"],
                   "comment": {"description": "Nor this }"}, "dateModified": "2026-01-02"}]}""")))
                .isEqualTo(new PageMetadata(
                        "Färne & \"Moos\"",
                        null,
                        URL,
                        "2026-01-02",
                        "Desk, Guest",
                        "https://www.plants.example/f.png",
                        "de",
                        "Article",
                        List.of("a", "b")));
    }

    @Test
    void itemOfAListingDoesNotSpeakForIt() {
        PageMetadata metadata = read(jsonLd("{\"@type\": \"Product\", \"description\": \"One fern\"}")
                .repeat(3));
        assertThat(metadata.description()).isNull();
        assertThat(metadata.schemaType()).isNull();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', textBlock = """
            Ferns | Shop                  # <h1>Ferns</h1>                                        # Ferns
            Shop - Ferns                  # <main><h1>ferns ¶</h1></main>                         # Ferns
            Ferns - a guide — Shop        # <meta property=og:site_name content=Shop>             # Ferns - a guide
            Ferns · Shop                  # <meta property=og:title content=Ferns>                # Ferns
            Ferns :: Plants               # <p>                                                   # Ferns
            Ferns - a guide               # <p>                                                   # Ferns - a guide
            Ferns | Shop                  # <header><h1>Shop</h1></header>                        # Ferns | Shop
            Shop                          # <meta name=application-name content=Shop><h1>Ferns    # Ferns
            Clinic :: a demonstration     # <h2>Owners</h2>                                       # Owners
            Clinic :: a demonstration     # <p>                                                   # Clinic :: a demonstration
            Ferns - a guide               # <h2>Where ferns grow</h2>                             # Ferns - a guide
            Library                       # <a class=navbar-brand>Library</a><h2>Loans</h2>       # Loans
            Library                       # <header><h1>Library</h1><nav></nav></header><h2>Loans # Loans
            Pricing                       # <h1>Plans for everyone</h1>                           # Pricing
            ''                            # <svg><title>Icon</title></svg><h1>Ferns</h1>          # Ferns
            ''                            # <div hidden><h1>Error</h1></div><h1>Ferns</h1>        # Ferns
            ''                            # <h1>Ferns <span hidden>draft</span></h1>              # Ferns
            ''                            # <h1>Ferns <b data-markdown-ignore>for Kim</b></h1>    # Ferns
            """)
    void titleLosesTheSitesNameOnlyWhereThePageShowsIt(String title, String rest, String expected) {
        assertThat(read("<title>" + title + "</title>" + rest).title()).isEqualTo(expected);
    }

    @Test
    void inventsNothing() {
        String html = """
                <html lang="{{lang}}"><meta property="article:published_time" content="2020-01-01">
                <meta property="article:modified_time" content="03/04/2026"><meta property="og:updated_time" content="2026-02-30">
                <meta property="article:author" content="https://social.example/desk">
                <meta property="og:image" content="data:image/png;base64,AAAA"><link rel=canonical href="javascript:x">
                <p>Text <time datetime="2026-01-01">then</time><link rel=canonical href="https://other.example/">""";
        assertThat(new MetadataReader(LoadedPage.assemble(Jsoup.parse(html))).metadata(URI.create(""), null, null))
                .isEqualTo(new PageMetadata(null, null, null, null, null, null, null, null, List.of()));
    }

    @Test
    void lastModifiedHeaderStandsInForAMissingDate() {
        Instant header = Instant.parse("2026-05-01T23:59:59Z");
        String stated = "<meta http-equiv=Last-Modified content='Sat, 25 Apr 2026 10:00:00 GMT'>";
        assertThat(reader("").metadata(URI.create(URL), header, null).lastUpdated())
                .isEqualTo("2026-05-01");
        assertThat(reader(stated).metadata(URI.create(URL), header, null).lastUpdated())
                .isEqualTo("2026-04-25");
    }

    @Test
    void ownUrlIsGivenWithoutCredentialsAndOnlyForTheWeb() {
        assertThat(reader("")
                        .metadata(URI.create("https://u:p@a.example/@x#y"), null, null)
                        .canonicalUrl())
                .isEqualTo("https://a.example/@x");
        assertThat(reader("")
                        .metadata(URI.create("file:///srv/a.html"), null, null)
                        .canonicalUrl())
                .isNull();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "{\"@type\": \"Recipe\",, \"a\": null, \"description\": \"Two\nlines\",}",
                "//<![CDATA[\n{\"@type\": \"Recipe\", \"description\": \"Two\\nlines\"};\n//]]>",
                "[{\"@type\": \"Recipe\", \"description\": \"Two lines\", \"name\": \"cut o"
            })
    void readsJsonAsPagesWriteIt(String json) {
        PageMetadata metadata = read(jsonLd(json));
        assertThat(metadata.schemaType()).isEqualTo("Recipe");
        assertThat(metadata.description()).isEqualTo("Two lines");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "{\"@graph\": [{\"@type\": [\"Florist\", \"Organization\"]}, %s]}",
                "{\"@type\": \"WebPage\", \"mainEntity\": %s}"
            })
    void findsTheSubjectBehindItsPublisherOrInsideItsPage(String around) {
        PageMetadata metadata = read(jsonLd(around.formatted("{\"@type\": \"BlogPosting\", \"author\": \"Desk\"}")));

        assertThat(metadata.schemaType()).isEqualTo("BlogPosting");
        assertThat(metadata.author()).isEqualTo("Desk");
    }

    @Test
    void passesOverAbsurdNesting() {
        String deep = "[{\"author\":".repeat(50_000) + "1" + "}]".repeat(50_000);
        assertThat(read(jsonLd("{\"author\":" + deep + ", \"@type\": \"Book\"}"))
                        .schemaType())
                .isEqualTo("Book");
    }

    @Property(seed = "3", tries = 500)
    void brokenJsonCostsNothingElse(@ForAll @Chars({'{', '}', '[', ']', '"', '\\', ':', ',', 'u', '1'}) String json) {
        assertThat(read("<title>Ferns</title>" + jsonLd("{\"@graph\":" + json)).title())
                .isEqualTo("Ferns");
    }

    @Test
    void givesTheJsonLdBlocksAsWritten() {
        assertThat(reader(jsonLd(" {\"a\": 1} ") + "<script>x()</script><p>" + jsonLd("[]") + jsonLd(" "))
                        .jsonLd())
                .containsExactly("{\"a\": 1}", "[]");
    }

    private static String jsonLd(String json) {
        return "<script type='application/ld+json'>" + json + "</script>";
    }

    private static PageMetadata read(String html) {
        return reader(html).metadata(URI.create(URL), null, null);
    }

    private static MetadataReader reader(String html) {
        return new MetadataReader(LoadedPage.assemble(Jsoup.parse(html, URL)));
    }
}
