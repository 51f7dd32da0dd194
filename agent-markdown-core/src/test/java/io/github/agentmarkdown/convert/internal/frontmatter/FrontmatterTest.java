package io.github.agentmarkdown.convert.internal.frontmatter;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.agentmarkdown.convert.PageMetadata;
import io.github.agentmarkdown.convert.internal.frontmatter.Frontmatter.Merged;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.yaml.snakeyaml.LoaderOptions;
import org.yaml.snakeyaml.Yaml;

class FrontmatterTest {

    private static final PageMetadata FERNS = titled("Ferns", "Shade plants", List.of());

    @Test
    void writesWhatIsStatedInAFixedOrder() {
        PageMetadata all = new PageMetadata(
                "Ferns",
                "Shade",
                "https://a.example/",
                "2026-04-25",
                "Shop",
                "https://a.example/f.png",
                "en",
                "Product",
                List.of("a", "b"));
        assertThat(Frontmatter.write(all, Map.of("section", "plants"))).isEqualTo("""
                ---
                title: "Ferns"
                description: "Shade"
                canonical_url: "https://a.example/"
                last_updated: "2026-04-25"
                author: "Shop"
                image: "https://a.example/f.png"
                language: "en"
                schema_type: "Product"
                tags: ["a", "b"]
                section: "plants"
                ---

                """);
    }

    @Test
    void writesNothingWhenNothingIsStated() {
        assertThat(Frontmatter.write(titled(null, null, List.of()), Map.of())).isEmpty();
    }

    @Test
    void configuredFieldReplacesThePagesValue() {
        assertThat(parse(Frontmatter.write(FERNS, Map.of("title", "Ours")))).containsEntry("title", "Ours");
    }

    @Test
    void overlongKeyStaysAKey() {
        String key = "k".repeat(2000);
        assertThat(parse(Frontmatter.write(FERNS, Map.of(key, "v")))).containsEntry(key, "v");
    }

    @Property(seed = "3", tries = 400)
    void parsesAsYamlToTheOriginalValues(
            @ForAll("text") String title,
            @ForAll("text") String tag,
            @ForAll("text") String key,
            @ForAll("text") String value) {
        Map<String, Object> expected = new HashMap<>(Map.of("title", title, "tags", List.of(tag, value)));
        expected.put(key, value);
        String block = Frontmatter.write(titled(title, null, List.of(tag, value)), Map.of(key, value));
        assertThat(parse(block)).isEqualTo(expected);
        assertThat(block.lines().filter("---"::equals)).hasSize(2);
    }

    @Provide
    Arbitrary<String> text() {
        Arbitrary<String> syntax = Arbitraries.of(
                "\n---\n",
                "\"",
                "\\",
                "'",
                ": ",
                " #",
                "no",
                "null",
                "1e3",
                "<<",
                "*a",
                "&a",
                "!!x",
                "[",
                "{",
                " ",
                "\t",
                "\r",
                "\0",
                "\u0085",
                "\u2028",
                "\u00A0",
                "\uFEFF",
                "\uFFFF",
                "\uD83C",
                "🌿",
                "2026-04-25");
        return Arbitraries.oneOf(syntax, Arbitraries.strings().all().ofMaxLength(4))
                .list()
                .ofMaxSize(4)
                .map(parts -> String.join("", parts));
    }

    @Test
    void authorsKeysWinAndTheirTextIsKept() {
        String own =
                "# reviewed\ntitle: 'Bob''s ferns' # short\nnav:\n  description: nested\ntags:\n- shade\n- \"a, b\"\n";
        Merged merged = Frontmatter.merge("---\n" + own + "---\n\n    code\n\n---\n", FERNS, Map.of("title", "Ours"));
        assertThat(merged.frontmatter()).isEqualTo("---\n" + own + "description: \"Shade plants\"\n---\n\n");
        assertThat(merged.body()).isEqualTo("    code\n\n---\n");
        assertThat(merged.metadata()).isEqualTo(titled("Bob's ferns", "Shade plants", List.of("shade", "a, b")));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "---\ntitle: My ferns\n---\nText",
                "\uFEFF---\r\ntitle: My ferns\r\n---\r\n\r\nText",
                "--- \n\"title\": \"My\\u0020ferns\"\n...\nText",
                "---\n  title : My\n    ferns\n---\nText",
                "---\ntitle: >-\n  My\n  ferns\n---\nText"
            })
    void addsToFrontmatterInAnyStyle(String source) {
        Merged merged = Frontmatter.merge(source, FERNS, Map.of());
        assertThat(parse(merged.frontmatter())).isEqualTo(Map.of("title", "My ferns", "description", "Shade plants"));
        assertThat(merged.metadata().title()).isEqualTo("My ferns");
        assertThat(merged.body()).isEqualTo("Text");
    }

    @Test
    void readsTagsInBrackets() {
        Merged merged = Frontmatter.merge("---\ntags: [shade, 'a, b', \"c\"]\n---", FERNS, Map.of());
        assertThat(merged.metadata().tags()).containsExactly("shade", "a, b", "c");
        assertThat(merged.body()).isEmpty();
    }

    @Test
    void leavesAMappingInBracesAsItIs() {
        assertThat(Frontmatter.merge("---\n{title: Mine}\n---\nText", FERNS, Map.of())
                        .frontmatter())
                .isEqualTo("---\n{title: Mine}\n---\n\n");
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "# Ferns\n", "---\nProse between rules\n---\nText", "---\ntitle: never closed\n"})
    void sourceWithoutFrontmatterIsAllBody(String source) {
        assertThat(Frontmatter.merge(source, FERNS, Map.of()))
                .isEqualTo(new Merged(Frontmatter.write(FERNS, Map.of()), source, FERNS));
    }

    private static Map<String, Object> parse(String block) {
        LoaderOptions strict = new LoaderOptions();
        strict.setAllowDuplicateKeys(false);
        assertThat(block).startsWith("---\n").endsWith("\n---\n\n");
        return new Yaml(strict).load(block.substring(4, block.length() - 5));
    }

    private static PageMetadata titled(String title, String description, List<String> tags) {
        return new PageMetadata(title, description, null, null, null, null, null, null, tags);
    }
}
