package io.github.agentmarkdown.markdown.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.commonmark.node.Heading;
import org.commonmark.node.Node;
import org.commonmark.parser.Parser;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SectionsTest {

    @Test
    void aSectionRunsToTheNextHeadingThatIsNotUnderIt() {
        Sections sections = read("# Ferns\n\n## Care\n\nShade.\n\n### Water\n\nOften.\n\nPests\n-----\n\nFew.");

        assertThat(sections.all()).extracting(Section::id).containsExactly("ferns", "care", "water", "pests");
        assertThat(text(sections, "care")).isEqualTo("## Care\n\nShade.\n\n### Water\n\nOften.\n");
        assertThat(text(sections, "pests")).isEqualTo("Pests\n-----\n\nFew.\n");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "```sh\n# comment\n```",
                "~~~\n```\n# comment\n~~~",
                "    # code",
                "> # Quoted",
                "- item\n\n  ## In the item",
                "<!--\n# Draft\n-->",
                "<pre>\n# comment\n</pre>",
                "\\# Escaped",
                "#hashtag",
                "- item\n---",
                "| a |\n---"
            })
    void whatOnlyLooksLikeAHeadingIsNoSection(String markdown) {
        assertThat(read(markdown + "\n\n# Real").all()).extracting(Section::id).containsExactly("real");
    }

    @Test
    void equalHeadingsGetDistinctIds() {
        assertThat(read("## Example\n## Example\n## Example 1\n## ?\n## !").all())
                .extracting(Section::id)
                .containsExactly("example", "example-1", "example-1-1", "section", "section-1");
    }

    @Test
    void aSectionAnswersToItsIdInTheHtmlItsSlugAndItsWords() {
        Sections sections =
                Sections.of("## Don't `panic`\n\n## 水やり", List.of(new HeadingAnchor("Don't panic ¶", "s1")));

        assertThat(sections.all()).extracting(Section::id).containsExactly("s1", "水やり");
        assertThat(List.of("s1", "dont-panic", "Don't Panic"))
                .allSatisfy(name ->
                        assertThat(sections.find(name)).contains(sections.all().get(0)));
        assertThat(sections.find("")).isEmpty();
        assertThat(sections.find("s2")).isEmpty();
    }

    @Test
    void anIdInTheHtmlWinsOverAnotherHeadingsSlug() {
        Sections sections = Sections.of("# Install\n\n## Install", List.of(new HeadingAnchor("Install", "install")));

        assertThat(sections.find("install")).contains(sections.all().get(1));
        assertThat(sections.find("install-1")).contains(sections.all().get(1));
        assertThat(sections.all()).extracting(Section::id).doesNotHaveDuplicates();
    }

    @Test
    void anAuthorsOwnIdIsKept() {
        Sections sections = read("## Care {#looking-after}\n\n## Pests<a name=\"bugs\"></a> ##");

        assertThat(sections.all()).extracting(Section::id).containsExactly("looking-after", "bugs");
        assertThat(sections.all()).extracting(Section::title).containsExactly("Care", "Pests");
    }

    @Test
    void aSectionTakesAlongTheDefinitionsThatItUses() {
        Sections sections = read("""
                ## One

                A [link][1] and a note[^a].

                ## Two

                [Another][2].

                [^a]: See [this][3].

                    More.

                [1]: /one
                [2]: /two
                [3]: /three
                [^b]: A note that nothing cites.""");

        assertThat(text(sections, "one")).endsWith("\n\n[^a]: See [this][3].\n\n    More.\n[1]: /one\n[3]: /three\n");
        assertThat(text(sections, "two"))
                .isEqualTo("## Two\n\n[Another][2].\n\n[2]: /two\n[^b]: A note that nothing cites.\n");
    }

    @Test
    void plainTextHasTheWordsAndNoTargets() {
        assertThat(PlainText.ofBlocks("""
                        > - **Bold** [link](/a_(b) "t") ![alt](/i.png) `a*b*` snake_case _it_ 2 * 3 \\[x\\] &amp;

                        | a | b |
                        |---|---|

                        ```java
                        int[] *p;
                        ```
                        [1]: /target"""))
                .isEqualTo("Bold link alt a*b* snake_case it 2 * 3 [x] &\na, b\nint[] *p;\n");
    }

    @Test
    void plainTextHasATablesCellsWithoutItsBars() {
        assertThat(PlainText.ofBlocks("""
                        | Fern | Light | Notes |
                        |:--|--:|---|
                        | **Boston** | | `a \\| b` |
                        | Holly | Shade | x \\| y |

                        > Size | Price
                        > --- | ---
                        > S | 4

                        Run ls | wc.""")).isEqualTo("""
                        Fern, Light, Notes;
                        Boston, a | b;
                        Holly, Shade, x | y
                        Size, Price;
                        S, 4
                        Run ls | wc.
                        """);
    }

    @ParameterizedTest
    @ValueSource(strings = {"[", "](", "`", "<a", "_", "* ", "[a]", "\\", "#", "{#", "- ", "# a\n", "[^a]: [^a]\n"})
    void longRunsOfMarkupAreRead(String piece) {
        String markdown = "# " + piece.repeat(50_000) + "\n" + piece.repeat(50_000);
        Sections sections = read(markdown);

        assertThat(sections.markdownOf(sections.all().get(0))).startsWith("# ");
        assertThat(PlainText.ofBlocks(markdown).length()).isLessThanOrEqualTo(markdown.length());
    }

    @Property(seed = "1", tries = 300)
    void theHeadingsAreThoseThatCommonMarkSeesAtTheTopLevel(@ForAll("documents") String markdown) {
        List<Integer> levels = new ArrayList<>();
        for (Node node = Parser.builder().build().parse(markdown).getFirstChild();
                node != null;
                node = node.getNext()) {
            if (node instanceof Heading heading) {
                levels.add(heading.getLevel());
            }
        }

        assertThat(read(markdown).all()).extracting(Section::level).isEqualTo(levels);
        assertThat(read(markdown).all()).extracting(Section::id).doesNotHaveDuplicates();
    }

    @Provide
    Arbitrary<String> documents() {
        return Arbitraries.of(
                        "# A",
                        "## A",
                        " ### B",
                        "text",
                        "",
                        "",
                        "===",
                        "---",
                        "- item",
                        "1. item",
                        "  ## C",
                        "> # D",
                        "```\n# E\n```",
                        "<!--\n# F\n-->",
                        "***")
                .list()
                .ofMaxSize(8)
                .map(lines -> String.join("\n\n", lines).replace("text\n\n", "text\n"));
    }

    private static Sections read(String markdown) {
        return Sections.of(markdown, List.of());
    }

    private static String text(Sections sections, String id) {
        return sections.markdownOf(sections.find(id).orElseThrow());
    }
}
