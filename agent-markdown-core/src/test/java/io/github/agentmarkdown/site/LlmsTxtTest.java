package io.github.agentmarkdown.site;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.agentmarkdown.site.LlmsTxt.Link;
import io.github.agentmarkdown.site.LlmsTxt.Section;
import java.util.ArrayList;
import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.commonmark.node.AbstractVisitor;
import org.commonmark.parser.Parser;
import org.commonmark.renderer.text.TextContentRenderer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LlmsTxtTest {

    @Test
    void writesTheFormat() {
        LlmsTxt index = new LlmsTxt(
                "Shop",
                "Plants\nby post",
                "Prices are in *euros*.",
                List.of(new Section(
                        "Plants", List.of(new Link("Ferns", "/ferns.md", "Shade"), new Link("Moss", "/m (1)", "")))));

        assertThat(index.write()).isEqualTo("""
                # Shop

                > Plants by post

                Prices are in *euros*.

                ## Plants

                - [Ferns](/ferns.md): Shade
                - [Moss](/m%20%281%29)
                """);
    }

    @Test
    void readsFilesAsPeopleWriteThem() {
        LlmsTxt index = LlmsTxt.parse("\uFEFF" + """
                # Shop #
                > Plants
                > by post

                Notes.
                ```
                ## not a section
                ```
                ## C#
                Some prose with [a link](/prose).
                * [Ferns [new]](ferns.md): Shade
                ### More
                  + **[Moss](<a b.md>)** - Soft
                1. [Ivy](https://shop.example/Ivy_(plant) "Title")
                - no link
                - [broken](
                ## optional
                [Terms](/terms)
                """.replace("\n", "\r\n"));

        assertThat(index.title()).isEqualTo("Shop");
        assertThat(index.summary()).isEqualTo("Plants by post");
        assertThat(index.notes()).isEqualTo("Notes.\n```\n## not a section\n```");
        assertThat(index.sections()).extracting(Section::name).containsExactly("C#", "optional");
        assertThat(index.sections()).extracting(Section::isOptional).containsExactly(false, true);
        assertThat(index.links())
                .containsExactly(
                        new Link("Ferns [new]", "ferns.md", "Shade"),
                        new Link("Moss", "a b.md", "Soft"),
                        new Link("Ivy", "https://shop.example/Ivy_(plant)", ""),
                        new Link("Terms", "/terms", ""));
    }

    @Test
    void aFileWithoutSectionsKeepsItsLinks() {
        LlmsTxt index = LlmsTxt.parse("# Shop\nRead these:\n- [Ferns](/ferns.md)");

        assertThat(index.notes()).isEqualTo("Read these:");
        assertThat(index.links()).containsExactly(new Link("Ferns", "/ferns.md", ""));
    }

    @Test
    void whatIsNotAnIndexIsEmpty() {
        LlmsTxt index = LlmsTxt.parse("<html><body>Not found</body></html>");

        assertThat(index.title()).isEmpty();
        assertThat(index.links()).isEmpty();
    }

    @Test
    void notesCanNeitherStartNorSwallowASection() {
        List<Section> sections = List.of(new Section("Real", List.of(new Link("Ferns", "/ferns", ""))));

        String text = new LlmsTxt("Shop", "", "## Fake\n```\ncode", sections).write();

        assertThat(LlmsTxt.parse(text).sections()).isEqualTo(sections);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"[", "](", "(", " ", "#", "`", "\\", "- ", "> ", "*", "1", "\n", "---\n", "- [a](b)\n", "&a"})
    void longRunsOfAnyMarkupAreReadAndWritten(String unit) {
        String run = unit.repeat(100_000);

        LlmsTxt index = LlmsTxt.parse("# Shop\n" + run + "\n## Plants\n- [a](" + run + "\n- [" + run);

        assertThat(index.write()).startsWith("# Shop\n");
    }

    @Property(tries = 500, seed = "1")
    void anyTextSurvivesWritingAndParsing(@ForAll("text") String text) {
        LlmsTxt index = indexOf(text);

        assertThat(LlmsTxt.parse(index.write())).isEqualTo(index);
    }

    @Property(tries = 500, seed = "2")
    void textCannotBreakOutOfItsLink(@ForAll("text") String text) {
        LlmsTxt index = indexOf(text);
        List<String> links = new ArrayList<>();

        Parser.builder().build().parse(index.write()).accept(new AbstractVisitor() {
            @Override
            public void visit(org.commonmark.node.Link link) {
                links.add(TextContentRenderer.builder().build().render(link.getFirstChild()) + link.getDestination());
            }
        });

        assertThat(links).containsExactly(index.links().get(0).title() + "/ferns");
    }

    @Provide
    Arbitrary<String> text() {
        return Arbitraries.of(
                        "[",
                        "]",
                        "(",
                        ")",
                        "\\",
                        "\n",
                        "\r",
                        " ",
                        "#",
                        ">",
                        "<",
                        "`",
                        "*",
                        "_",
                        "-",
                        ":",
                        "1",
                        ".",
                        "a",
                        "&amp;",
                        "!",
                        "é",
                        "](/evil)",
                        "<http://evil.example>",
                        "\u2028",
                        "~~~")
                .list()
                .ofMaxSize(12)
                .map(parts -> String.join("", parts));
    }

    private static LlmsTxt indexOf(String text) {
        return new LlmsTxt(text, text, "", List.of(new Section(text, List.of(new Link(text + "x", "/ferns", text)))));
    }
}
