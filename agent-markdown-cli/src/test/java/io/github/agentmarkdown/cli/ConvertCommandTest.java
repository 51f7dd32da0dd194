package io.github.agentmarkdown.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.agentmarkdown.cli.LoopbackServer.CannedResponse;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ConvertCommandTest {

    private static final String PAGE = "<title>Café</title><h1>Café</h1><p>See the <a href='menu'>menu</a>.";

    @AutoClose
    private static final LoopbackServer SERVER = new LoopbackServer();

    @TempDir
    Path dir;

    @Test
    void standardInputGoesToStandardOutput() {
        Run run = Run.withInput(PAGE.getBytes(UTF_16), "convert", "--no-frontmatter");
        assertThat(run).isEqualTo(new Run(0, "# Café\n\nSee the [menu](menu).\n", ""));
    }

    @Test
    void outputIsUtf8UnderAnAsciiLocale() throws Exception {
        assertThat(Run.inAsciiLocale("convert", file("a.html", PAGE)).out()).contains("# Café");
    }

    @Test
    void bytesThatDoNotFitTheCharsetAreWarnedOf() {
        String html = "<meta charset=utf-8>\n<p>Café";
        Run run = Run.withInput((html + " noir").getBytes(ISO_8859_1), "convert");
        assertThat(run.status()).isZero();
        assertThat(run.err()).contains("warning: standard input: line 2 is not valid UTF-8");
        assertThat(Run.withInput((html + "\uFFFD").getBytes(UTF_8), "convert").err())
                .isEmpty();
    }

    @Test
    void theBaseUrlIsThePageOrTheFolderOfSeveral() throws IOException {
        Path one = file("one.html", PAGE);
        assertThat(Run.of("convert", "--base-url", "https://shop.example/a/b", one)
                        .out())
                .contains("canonical_url: \"https://shop.example/a/b\"", "(https://shop.example/a/menu)");
        assertThat(Run.of("convert", "--base-url", "https://shop.example/a", one, file("t w#o.html", PAGE))
                        .out())
                .contains("\"https://shop.example/a/one.html\"", "\"https://shop.example/a/t%20w%23o.html\"");
    }

    @Test
    void aBadInputIsNamedAndTheOthersAreConverted() throws IOException {
        Path image = Files.write(dir.resolve("logo.png"), new byte[] {(byte) 0x89, 'P', 'N', 'G', 0, 0, 0, 13});
        Path out = dir.resolve("out");
        Run run = Run.of("convert", "--out-dir", out, dir.resolve("gone.html"), image, dir, file("B.HTM", PAGE));
        assertThat(run.status()).isEqualTo(1);
        assertThat(run.err()).contains("gone.html: no such file", "logo.png: is binary data", "is a directory");
        assertThat(out.toFile().list()).containsExactly("B.md");
    }

    @Test
    void outputsOverwriteNeitherEachOtherNorAnInput() throws IOException {
        Path input = file("notes.md", "<p>Mine");
        Run run = Run.of(
                "convert",
                "--out-dir",
                dir,
                file("a/index.html", "<p>First"),
                file("b/index.html", "<p>Second"),
                file("notes.html", PAGE),
                input);
        assertThat(run.status()).isEqualTo(1);
        assertThat(run.err()).contains("index.md was just written for", "notes.md is itself an input");
        assertThat(dir.resolve("index.md")).content().contains("First");
        assertThat(input).hasContent("<p>Mine");
    }

    @Test
    void aPagePastTheLimitIsRefusedUnlessTheLimitIsRaised() throws IOException {
        Path large = file("large.html", PAGE + " ".repeat(5 << 20));
        assertThat(Run.of("convert", large).err()).contains("limit of 5 MB", "--max-size");
        assertThat(Run.of("convert", "--max-size", "6mb", large).out()).contains("# Café");
    }

    @Test
    void aUrlIsReadInItsCharsetFromWhereItRedirects() {
        Map<String, String> headers =
                Map.of("Content-Type", "text/html; charset=koi8-r", "Last-Modified", "Sat, 25 Apr 2026 10:00:00 GMT");
        SERVER.serve(
                "/new/page",
                new CannedResponse(200, headers, "<a href=x>Привет</a>".getBytes(Charset.forName("KOI8-R"))));
        Run run = Run.of("convert", "--out-dir", dir, SERVER.serve("/old.html", CannedResponse.redirect("new/page")));
        assertThat(run.err()).isEmpty();
        assertThat(dir.resolve("old.md")).content(UTF_8).contains("[Привет](" + SERVER.url("/new/x)"), "2026-04-25");
    }

    @Test
    void fetchingIsBounded() throws IOException {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (OutputStream gzip = new GZIPOutputStream(packed)) {
            gzip.write(new byte[100_000]);
        }
        Run run = Run.of(
                "convert",
                "--max-size=1KB",
                "--timeout=1",
                SERVER.trickle("/slow"),
                SERVER.serve("/large", CannedResponse.html("x".repeat(1025))),
                SERVER.serve(
                        "/packed", new CannedResponse(200, Map.of("Content-Encoding", "gzip"), packed.toByteArray())),
                SERVER.serve("/loop", CannedResponse.redirect("/loop")),
                SERVER.serve(
                        "/local",
                        CannedResponse.redirect(file("a.html", PAGE).toUri().toString())),
                SERVER.serve("/data", CannedResponse.of("application/json", "{}")),
                SERVER.url("/gone"));
        assertThat(run.out()).isEmpty();
        assertThat(run.err())
                .contains(
                        "/slow: no whole answer within 1 s",
                        "/large: larger than the limit of 1 KB",
                        "/packed: larger than the limit of 1 KB",
                        "/loop: redirects more than 5 times",
                        "/local: redirects to file:",
                        "/data: is application/json, not HTML",
                        "/gone: answered with status 404");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
                    --no-extract               | <nav>Menu</nav><main>Text</main>       | Menu
                    --keep-nav                 | <nav>Menu</nav><main>Text</main>       | Menu
                    --strip=b                  | <p>one <b>two</b> three                | one three
                    --heading-style=setext     | <h1>Title</h1>                         | ===
                    --bullet=+                 | <ul><li>one</ul>                       | + one
                    --thematic-break=___       | a<hr>b                                 | ___
                    --fence=~                  | <pre>code</pre>                        | ~~~
                    --emphasis=_               | <em>word</em>                          | _word_
                    --strong=_                 | <strong>word</strong>                  | __word__
                    --link-style=reference     | <a href=/a>word</a>                    | ]: /a
                    --images=alt               | <p>a <img src=b.png alt=fern> c        | a fern c
                    --forms=labels             | <form><select name=s><option>S<option>L | S, L
                    --keep-html=abbr           | <p>An <abbr>API</abbr>                 | <abbr>API</abbr>
                    --frontmatter-field=a=b=c  | <p>Text                                | a: "b=c"
                    """)
    void optionsReachTheConverter(String option, String html, String expected) {
        assertThat(Run.withInput(html.getBytes(UTF_8), "convert").out()).doesNotContain(expected);
        assertThat(Run.withInput(html.getBytes(UTF_8), "convert", option).out()).contains(expected);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
                    --bullet=x              | bullet must be one of
                    --strip=[               | needs a CSS selector
                    --images=some           | --images
                    --max-size=lots         | 'lots' is not a size
                    --timeout=0             | --timeout must be at least 1
                    --base-url=shop.example | not an http or https URL
                    --no-extrct             | --no-extract
                    """)
    void badUsageNamesTheCause(String option, String expected) {
        Run run = Run.of("convert", option);
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains(expected).doesNotContain("Exception");
    }

    @Test
    void helpAndVersionAreThere() {
        assertThat(Run.of("--version").out()).matches("agent-markdown \\d+\\.\\d+\\.\\d+\\S*\\R");
        assertThat(Run.of("convert", "--help").out()).contains("--out-dir", "--heading-style", "Exit status");
        assertThat(Run.of().status()).isEqualTo(2);
    }

    private Path file(String name, String content) throws IOException {
        return TestFiles.write(dir.resolve(name), content);
    }
}
