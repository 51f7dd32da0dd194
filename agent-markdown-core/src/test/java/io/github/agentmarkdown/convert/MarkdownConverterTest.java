package io.github.agentmarkdown.convert;

import static org.assertj.core.api.Assertions.assertThat;

import com.vladsch.flexmark.html2md.converter.HtmlNodeRendererFactory;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.net.URI;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MarkdownConverterTest {

    private static final MarkdownConverter CONVERTER =
            MarkdownConverter.builder().build();

    @Test
    void aPageIsFrontmatterThenTheSiteIndexThenTheBody() {
        HtmlPage html = HtmlPage.of("<title>Ferns</title><h1>Ferns</h1><p>They like shade.", Conversions.URL)
                .withSiteIndex(URI.create("https://shop.example/llms.txt"));

        MarkdownPage page =
                CONVERTER.toBuilder().frontmatterField("shop", "Green").build().convert(html);

        assertThat(page.body()).isEqualTo("# Ferns\n\nThey like shade.\n");
        assertThat(page.markdown())
                .startsWith("---\ntitle: \"Ferns\"\n")
                .endsWith("shop: \"Green\"\n---\n\n> Site index: https://shop.example/llms.txt\n\n" + page.body());
        assertThat(page.tokens()).isEqualTo(CONVERTER.tokenCounter().count(page.markdown()));
        assertThat(page.contentHash())
                .hasSize(32)
                .isNotEqualTo(CONVERTER.convert(html).contentHash());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "<p>Text; # Ferns||Text|",
                "<p>Ferns<p>Text; # Ferns||Text|",
                "<h1>Our ferns</h1><p>Text; # Our ferns||Text|",
                "<h2>Ferns</h2><p>Text; ## Ferns||Text|",
                "<h1>Ferns</h1><p>Text<h1>Ferns</h1><p>More; # Ferns||Text||More|"
            })
    void theTitleStandsOnceInTheBody(String html, String body) {
        assertThat(CONVERTER
                        .convert("<title>Ferns</title>" + html, Conversions.URL)
                        .body())
                .isEqualTo(body.replace('|', '\n'));
    }

    @Test
    void withoutExtractionNoTitleIsAdded() {
        assertThat(Conversions.convert("<title>Ferns</title><p>Text")).isEqualTo("Text\n");
    }

    @Test
    void anEmptyPageHasAnEmptyBody() {
        assertThat(CONVERTER.convert("", URI.create("")).markdown()).isEmpty();
    }

    @Test
    void anAuthorsMarkdownKeepsItsBodyAndGainsFrontmatter() {
        MarkdownPage page =
                CONVERTER.adopt("Ferns\n=====\n", HtmlPage.of("<title>Ferns</title><p>Other", Conversions.URL));

        assertThat(page.body()).isEqualTo("Ferns\n=====\n");
        assertThat(page.markdown()).startsWith("---\ntitle: \"Ferns\"\n");
    }

    @Test
    void everySetterChangesTheFingerprintAndSurvivesACopy() throws ReflectiveOperationException {
        for (Method setter : MarkdownConverter.Builder.class.getDeclaredMethods()) {
            if (Modifier.isPublic(setter.getModifiers()) && setter.getParameterCount() > 0) {
                Set<String> fingerprints = new HashSet<>(Set.of(CONVERTER.fingerprint()));
                for (Object value : valuesFor(setter)) {
                    MarkdownConverter.Builder builder = CONVERTER.toBuilder();
                    setter.invoke(
                            builder,
                            Collections.nCopies(setter.getParameterCount(), value)
                                    .toArray());
                    fingerprints.add(builder.build().toBuilder().build().fingerprint());
                }
                assertThat(fingerprints).as(setter.getName()).hasSize(2);
            }
        }
    }

    private static List<?> valuesFor(Method setter) {
        Class<?> type = setter.getParameterTypes()[0];
        if (type.isEnum()) {
            return List.of(type.getEnumConstants()[1]);
        }
        return switch (type.getSimpleName()) {
            case "boolean" -> List.of(true, false);
            case "int" -> List.of(7);
            case "char" ->
                List.of(
                        setter.getName().equals("bullet")
                                ? '+'
                                : setter.getName().equals("fence") ? '~' : '_');
            case "String" -> List.of(setter.getName().equals("thematicBreak") ? "***" : "p");
            case "Collection" -> List.of(List.of("a.example"));
            case "ConversionRule" -> List.of(ConversionRule.removing("p"));
            case "TokenCounter" -> List.of((TokenCounter) String::length);
            default -> List.of((HtmlNodeRendererFactory) options -> Set::of);
        };
    }

    @Test
    void rulesThatLookAlikeShareAFingerprintButAreNotTheSame() {
        MarkdownConverter first = CONVERTER.toBuilder()
                .rule(ConversionRule.matching("p", (element, content) -> "a"))
                .build();
        MarkdownConverter second = CONVERTER.toBuilder()
                .rule(ConversionRule.matching("p", (element, content) -> "b"))
                .build();

        assertThat(first.fingerprint()).isEqualTo(second.fingerprint());
        assertThat(first.hasSameExtensions(second)).isFalse();
        assertThat(first.hasSameExtensions(first.toBuilder().bullet('*').build()))
                .isTrue();
    }

    @Test
    void aBuilderDoesNotChangeWhatItHasBuilt() {
        MarkdownConverter.Builder builder = Conversions.plain();
        MarkdownConverter converter = builder.build();

        builder.strip("p").rule(ConversionRule.removing("p"));

        assertThat(converter.convert("<p>a", Conversions.URL).body()).isEqualTo("a\n");
    }
}
