package io.github.agentmarkdown.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.agentmarkdown.cli.LoopbackServer.CannedResponse;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CtxCommandTest {

    @AutoClose
    private final LoopbackServer site = new LoopbackServer();

    @AutoClose
    private final LoopbackServer other = new LoopbackServer();

    @TempDir
    Path dir;

    @Test
    void anIndexAsPeopleWriteItIsExpanded() {
        site.serve("/docs/a.md", CannedResponse.of("text/markdown", "---\ntitle: A\n---\n\nAlpha *text*\n"));
        site.serve("/b", CannedResponse.html("<nav>Menu</nav><main><h1>Beta</h1></main>"));
        site.serve("/docs/c.md", CannedResponse.of("text/plain", "Gamma"));
        String url = site.serve(
                "/docs/llms.txt",
                CannedResponse.of(
                        "text/plain",
                        "\uFEFF# Shop\r\n> Ferns\r\n\r\n## Docs\r\nRead these.\r\n* [A](a.md): first\r\n* [B](/b)\r\n## Optional\r\n- [C](c.md)"));
        assertThat(Run.of("ctx", url)).isEqualTo(new Run(0, """
                <project title="Shop" summary="Ferns">
                <docs>
                Read these.
                <doc title="A" desc="first" source="%s">
                Alpha *text*
                </doc>
                <doc title="B" source="%s">
                # Beta
                </doc>
                </docs>
                </project>
                """.formatted(site.url("/docs/a.md"), site.url("/b")), ""));
        assertThat(site.requests).noneMatch(request -> request.path().endsWith("c.md"));
        assertThat(Run.of("ctx", "--optional", url).out()).contains("<optional>", "Gamma");
    }

    @Test
    void noLineOfTheIndexIsLost() throws IOException {
        Files.writeString(dir.resolve("a.md"), "Alpha");
        Files.writeString(dir.resolve("c.md"), "Gamma");
        Path index = Files.writeString(dir.resolve("llms.txt"), """
                # Kiln

                ## Guides

                - First step: [A](a.md)
                ### Later
                - [C](c.md)
                - [D](d.md

                ## About

                Fire slowly, and never open a hot kiln.
                - [A again](a.md): Read it twice
                """);
        Run run = Run.of("ctx", index);
        assertThat(run.out()).isEqualTo("""
                <project title="Kiln">
                <guides>
                <doc title="A" desc="First step" source="a.md">
                Alpha
                </doc>
                ### Later
                <doc title="C" source="c.md">
                Gamma
                </doc>
                - [D](d.md
                </guides>
                <about>
                Fire slowly, and never open a hot kiln.
                - [A again](a.md): Read it twice
                </about>
                </project>
                """);
        assertThat(run.err()).hasLineCount(1).contains("warning: ", "line 8 ", "- [D](d.md");
        assertThat(run.status()).isZero();
    }

    @Test
    void aFailedLinkIsNamedAndTheRestIsWritten() {
        site.serve("/a.md", CannedResponse.of("text/markdown", "Alpha"));
        site.serve("/a.pdf", CannedResponse.of("application/pdf", "%PDF-1.7"));
        Run run = Run.of("ctx", remoteIndex("gone.md", "a.pdf", "a.md"));
        assertThat(run.status()).isEqualTo(1);
        assertThat(run.err()).contains("/gone.md: answered with status 404", "/a.pdf: is binary");
        assertThat(run.out()).contains("Alpha").endsWith("</project>\n");
    }

    @Test
    void aRemoteIndexCannotReadLocalFiles() throws IOException {
        Path secret = file("secret.md", "Secret");
        site.serve("/jump", CannedResponse.redirect(secret.toUri().toString()));
        Run run = Run.of(
                "ctx",
                "--allow-other-hosts",
                remoteIndex(secret.toUri(), secret, "jar:" + secret.toUri() + "!/", "jump"));
        assertThat(run.err().lines()).hasSize(4);
        assertThat(run.out()).doesNotContain("Secret");
    }

    @Test
    void otherHostsAreFetchedOnlyWhenAllowed() {
        String elsewhere = other.serve("/a.md", CannedResponse.of("text/markdown", "Elsewhere"));
        site.serve("/jump", CannedResponse.redirect(elsewhere));
        String url = remoteIndex(elsewhere, "jump");
        String host = other.url("").substring("http://".length());
        assertThat(Run.of("ctx", url).err()).contains("--allow-host " + host, "/jump: redirects to");
        assertThat(other.requests).isEmpty();
        assertThat(Run.of("ctx", "--allow-host", host, url).out()).contains("Elsewhere");
        assertThat(Run.of("ctx", "--allow-other-hosts", url).status()).isZero();
    }

    @Test
    void aLocalIndexReadsItsOwnFolderAndNoMore() throws IOException {
        Files.write(file("site/a b.md", ""), "Café".getBytes(UTF_16));
        file("site/guide/index.html", "<p>A <b>guide</b>");
        Files.createSymbolicLink(dir.resolve("site/link.md"), file("secret.md", "Secret"));
        Run run = Run.of(
                "ctx",
                file("site/llms.txt", index("a%20b.md#top", "/guide/", "../secret.md", "link.md", other.url("/a"))));
        assertThat(run.out()).contains("Café", "A **guide**").doesNotContain("Secret");
        assertThat(run.err()).contains("../secret.md: lies outside", "link.md: lies outside", "another host");
        assertThat(other.requests).isEmpty();
    }

    @Test
    void linksBelowTheBaseUrlAreReadFromTheFolderOrElseFetched() throws IOException {
        file("a.md", "On disk");
        Path index = file(
                "llms.txt",
                index(site.url("/docs/a.md"), site.serve("/docs/b.md", CannedResponse.of("text/plain", "Served"))));
        assertThat(Run.of("ctx", "--base-url", site.url("/docs"), index).out()).contains("On disk", "Served");
        assertThat(site.requests).hasSize(1);
    }

    @Test
    void aGuessedCharsetIsOwnedUpTo() throws IOException {
        Run run = Run.of("ctx", Files.writeString(dir.resolve("llms.txt"), "# Café\n", ISO_8859_1));
        assertThat(run.out()).contains("title=\"Café\"");
        assertThat(run.err()).contains("read as windows-1252");
    }

    @Test
    void timeAndTokensAreBounded() {
        site.serve("/a.md", CannedResponse.of("text/plain", "word ".repeat(1000)));
        Run run = Run.of(
                "ctx",
                "--timeout=1",
                "--time-limit=1",
                "--max-tokens=300",
                remoteIndex("a.md", site.trickle("/slow"), "b.md", "c.md"));
        assertThat(run.err()).contains("/slow: no whole answer", "stopped by --time-limit at link 3 of 4");
        assertThat(run.out()).contains("Left out to stay within 300 tokens").doesNotContain("word");
    }

    @Test
    void whatIsNoIndexIsBadUsage() {
        Run page = Run.of("ctx", site.serve("/llms.txt", CannedResponse.html("<!doctype html>\n# Shop")));
        assertThat(page.status()).isEqualTo(2);
        assertThat(page.err()).contains("is not an llms.txt");
        assertThat(Run.of("ctx", dir.resolve("gone.txt")).err()).contains("gone.txt: no such file");
    }

    private String remoteIndex(Object... links) {
        return site.serve("/llms.txt", CannedResponse.of("text/plain", index(links)));
    }

    private static String index(Object... links) {
        StringBuilder text = new StringBuilder("# Shop\n\n## Docs\n\n");
        for (Object link : links) {
            text.append("- [Link](").append(link).append(")\n");
        }
        return text.toString();
    }

    private Path file(String name, String content) throws IOException {
        return TestFiles.write(dir.resolve(name), content);
    }
}
