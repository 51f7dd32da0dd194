package io.github.agentmarkdown.convert.internal.extract;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.agentmarkdown.convert.internal.visibility.LoadedPage;
import java.net.URI;
import java.util.List;
import org.jsoup.Jsoup;
import org.junit.jupiter.api.Test;

class OwnerControlsTest {

    private static final String PAGE = """
            <header>Header <nav><a href=/>Nav</a></nav></header>
            <main><h1>Title</h1><p class=a>One <b>bold</b></p><div class=ad-slot>Ad</div><p class=a>Two</p>
              <p data-markdown-ignore>Ignored <i>always</i></p></main>
            <footer>Footer <address>Address</address></footer>""";

    @Test
    void ignoreAttributeAndStripApplyWithExtractionOff() {
        assertThat(extract(new ExtractionOptions(false, null, List.of(".a"), List.of(), false, false, false), PAGE))
                .isEqualTo("Header Nav Title Ad Footer Address");
    }

    @Test
    void contentSelectorGivesEveryMatchWholeAndNothingElse() {
        assertThat(select(".a", List.of(), List.of())).isEqualTo("One bold Two");
        assertThat(select("main", List.of("b"), List.of())).isEqualTo("Title One Ad Two");
        assertThat(select("html", List.of("main"), List.of())).isEqualTo("Header Nav Footer Address");
    }

    @Test
    void contentSelectorThatMatchesNothingFallsBack() {
        assertThat(select("#missing", List.of(), List.of())).isEqualTo("Title One bold Two");
        assertThat(select("head", List.of(), List.of())).isEqualTo("Title One bold Two");
    }

    @Test
    void keepRescuesAnElementWithoutItsSurroundings() {
        assertThat(select(null, List.of(), List.of("address", ".ad-slot"))).isEqualTo("Title One bold Ad Two Address");
        assertThat(select("h1", List.of(), List.of("address"))).isEqualTo("Title Address");
    }

    @Test
    void theInnerOfKeepAndStripWins() {
        assertThat(select(null, List.of(".a"), List.of("b"))).isEqualTo("Title bold");
        assertThat(select(null, List.of("address"), List.of("footer"))).isEqualTo("Title One bold Two Footer");
    }

    @Test
    void nothingOverridesTheIgnoreAttribute() {
        assertThat(select("i", List.of(), List.of("i"))).isEmpty();
        assertThat(extract(ExtractionOptions.DEFAULTS, "<body data-markdown-ignore>Text"))
                .isEmpty();
        assertThat(extract(ExtractionOptions.DEFAULTS, "<html data-markdown-ignore>Text"))
                .isEmpty();
    }

    @Test
    void switchesKeepTheirLandmarksWhole() {
        assertThat(keeping(true, false, false)).isEqualTo("Header Nav Title One bold Two");
        assertThat(keeping(false, true, false)).isEqualTo("Title One bold Two Footer Address");
        assertThat(keeping(false, false, true)).isEqualTo("Nav Title One bold Two");
    }

    @Test
    void strippedCellLeavesItsColumn() {
        ExtractionOptions options = new ExtractionOptions(true, null, List.of(".x"), List.of(), false, false, false);
        assertThat(new ContentExtractor(options)
                        .extract(LoadedPage.assemble(Jsoup.parse("<table><tr><td class=x>1<td>2")), URI.create(""))
                        .content()
                        .select("td"))
                .extracting(cell -> cell.text())
                .containsExactly("", "2");
    }

    @Test
    void removedBlockStillSeparatesWords() {
        assertThat(extract(ExtractionOptions.DEFAULTS, "one<div data-markdown-ignore>x</div>two"))
                .isEqualTo("one two");
    }

    private static String keeping(boolean header, boolean footer, boolean nav) {
        return extract(new ExtractionOptions(true, null, List.of(), List.of(), header, footer, nav), PAGE);
    }

    private static String select(String content, List<String> strip, List<String> keep) {
        return extract(new ExtractionOptions(true, content, strip, keep, false, false, false), PAGE);
    }

    private static String extract(ExtractionOptions options, String html) {
        return new ContentExtractor(options)
                .extract(LoadedPage.assemble(Jsoup.parse(html)), URI.create(""))
                .content()
                .text();
    }
}
