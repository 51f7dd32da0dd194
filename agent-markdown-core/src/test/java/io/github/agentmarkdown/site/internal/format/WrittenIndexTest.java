package io.github.agentmarkdown.site.internal.format;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.agentmarkdown.site.LlmsTxt;
import io.github.agentmarkdown.site.LlmsTxt.Link;
import io.github.agentmarkdown.site.internal.format.WrittenIndex.Prose;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class WrittenIndexTest {

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            - First step: [A](a.md)                | A | a.md | First step
            - **New** – [A](a.md): Clay            | A | a.md | New: Clay
            - See [A](a.md) for more.              | A | a.md | See A for more.
            - [x] [A](a.md)                        | A | a.md | [x]
            -[A](a.md)                             | A | a.md | ''
            • [A](a.md): see also [B](b.md)        | A | a.md | see also [B](b.md)
            - A: https://kiln.example/a.md         | A | https://kiln.example/a.md | ''
            - A: <https://kiln.example/a.md>: Clay | A | https://kiln.example/a.md | Clay
            """)
    void anEntryMayHaveWordsAroundItsLink(String line, String title, String url, String note) {
        WrittenIndex written = WrittenIndex.parse("# Kiln\n## Guides\n" + line);

        assertThat(written.index().links()).containsExactly(new Link(title, url, note));
        assertThat(written.warnings()).isEmpty();
    }

    @Test
    void aRowOfLinksIsSeveralEntries() {
        assertThat(LlmsTxt.parse("# Kiln\n## Guides\n- Steps: [A](a), [B](b) and [C](c)")
                        .links())
                .extracting(Link::url)
                .containsExactly("a", "b", "c");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "- [A](a.md",
                "- [A] (a.md)",
                "- [A][a]",
                "- a.md",
                "| [A](a.md) |",
                "- ![A](a.png)",
                "<a href=a.md>A</a>"
            })
    void aLineThatIsNoEntryIsKeptAndNamed(String line) {
        WrittenIndex written = WrittenIndex.parse("---\na: b\n---\n\n# Kiln\n## Guides\n" + line);

        assertThat(written.passages()).containsExactly(new Prose(0, 0, line));
        assertThat(written.warnings())
                .singleElement()
                .asString()
                .startsWith("line 7 ")
                .endsWith(line);
    }

    @Test
    void proseKeepsItsPlaceWhenALinkIsDropped() {
        WrittenIndex written = WrittenIndex.parse("# Kiln\n## Guides\n- [A](a)\n- [B](b)\n\n### Glaze\n\n- [C](c)");

        assertThat(written.withLinks(link ->
                                Optional.of(link).filter(kept -> !kept.url().equals("a")))
                        .passages())
                .containsExactly(new Prose(0, 1, "### Glaze"));
        assertThat(written.warnings()).isEmpty();
    }
}
