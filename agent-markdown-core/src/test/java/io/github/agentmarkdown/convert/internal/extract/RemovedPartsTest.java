package io.github.agentmarkdown.convert.internal.extract;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.agentmarkdown.convert.internal.visibility.LoadedPage;
import java.net.URI;
import java.util.List;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;

class RemovedPartsTest {

    private static final String PAGE = """
            <nav><a href=/>Home</a></nav>
            <main><h1>Ferns</h1><p>They grow in shade.</p><p class=promo>Sale</p><p hidden>Sold out</p>
            <div data-markdown-ignore>For people</div>
            <div><div class=ad-slot>Pots</div><div class=ad-slot>Soil</div></div></main>
            <footer id=legal>Open daily</footer>""";

    @Test
    void namesEachPartWithItsRuleInPageOrder() {
        String advertisement = RemovalRule.WIDGET.description;
        assertThat(extractor(null, List.of()).removedParts(LoadedPage.assemble(Jsoup.parse(PAGE)), URI.create("")))
                .containsExactly(
                        new RemovedPart("Home", "Navigation or the site's search", "nav", true),
                        new RemovedPart("Sale", "Matches the strip selector .promo", "p.promo", true),
                        new RemovedPart("Sold out", "Hidden on the page", "main > p:nth-child(4)", false),
                        new RemovedPart(
                                "For people", "Marked with data-markdown-ignore", "main > div:nth-child(5)", false),
                        new RemovedPart("Pots", advertisement, "main > div:nth-child(6) > div:nth-child(1)", true),
                        new RemovedPart("Soil", advertisement, "main > div:nth-child(6) > div:nth-child(2)", true),
                        new RemovedPart("Open daily", "The site's footer", "#legal", true));
    }

    @Test
    void eachSelectorBringsItsPartBack() {
        assertThat(extractor(null, List.of()).removedParts(LoadedPage.assemble(Jsoup.parse(PAGE)), URI.create("")))
                .filteredOn(RemovedPart::keepable)
                .hasSize(5)
                .allSatisfy(part -> assertThat(extractor(null, List.of(part.selector()))
                                .removedParts(LoadedPage.assemble(Jsoup.parse(PAGE)), URI.create("")))
                        .hasSize(6)
                        .doesNotContain(part));
    }

    @Test
    void namesTheContentSelector() {
        assertThat(extractor("main", List.of()).removedParts(LoadedPage.assemble(Jsoup.parse(PAGE)), URI.create("")))
                .contains(new RemovedPart("Home", "Outside the content selector main", "nav", true));
    }

    @Test
    void leavesTheDocumentAsItWas() {
        Document document = Jsoup.parse(PAGE);
        extractor(null, List.of()).removedParts(LoadedPage.assemble(document), URI.create(""));
        assertThat(document.html()).isEqualTo(Jsoup.parse(PAGE).html());
    }

    @Test
    void everySelectorMatchesItsElementAlone() {
        Document document = Jsoup.parse("""
                <p id=a class='md:flex X'>1<p id=a class=x>2<o:p>3</o:p><o:p class=y>4</o:p>
                <ul class=post-12345><li><b>5</b><li><b id='1 2'>6</b></ul><svg><linearGradient/></svg>""");
        SelectorWriter writer = new SelectorWriter(document);
        assertThat(document.body().getAllElements())
                .allSatisfy(element ->
                        assertThat(document.select(writer.selectorOf(element))).containsExactly(element));
    }

    private static ContentExtractor extractor(String content, List<String> keep) {
        return new ContentExtractor(new ExtractionOptions(true, content, List.of(".promo"), keep, false, false, false));
    }
}
