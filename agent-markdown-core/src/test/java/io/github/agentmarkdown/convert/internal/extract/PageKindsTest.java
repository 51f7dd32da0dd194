package io.github.agentmarkdown.convert.internal.extract;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.agentmarkdown.convert.internal.visibility.LoadedPage;
import java.net.URI;
import org.jsoup.Jsoup;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PageKindsTest {

    private static final String SENTENCE =
            "<p>Ferns grow best in moist soil and open shade, and most of them need no feeding at all.</p>";

    private static final String ARTICLE = "<h1>Ferns</h1>" + SENTENCE.repeat(40);

    private static final String CARD = "<div><img src=m.png><h3><a href=/moss>Moss on walls</a></h3>In May</div>";

    @ParameterizedTest
    @ValueSource(
            strings = {
                "<div><h2>Ready to grow?</h2><a class=btn href=/join>Start your free trial</a></div>",
                "<div><h2>More from the garden</h2>" + CARD + CARD + "</div>",
                "<h2>Related guides</h2><div>" + CARD + CARD + "</div>",
                "<div class=post-tags>Filed under <a href=/shade>shade</a></div>",
                "<div class=author-card>Writes about plants.</div>",
                "<div><h3>Who is online</h3><p>Four guests</p></div>",
                "<div><span>Show more</span></div>",
                "<div><h2>Related <em>articles</em></h2><div class=c><b>Moss</b> <p>Soft</div>"
                        + "<div class=c><b>Ivy</b> <p>Tall</div><div class=c><b>Yew</b> <p>Old</div></div>",
                "<h2>Comments</h2><div id=filled-by-script></div>"
            })
    void dropsWhatTrailsLongText(String chrome) {
        assertThat(extract("<main>" + ARTICLE + chrome + "</main>")).isEqualTo(text(ARTICLE));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "<div><h2>Can I return one?</h2><p>Yes. <a href=/c>Contact us</a> first.</p></div>",
                "<div><h2>Grower</h2>$9 <a class=btn href=/join>Buy now</a></div>",
                "<div><h2>Visit</h2><p>Open from 9</p><a class=btn href=/book>Book now</a></div>",
                "<div><h2>Ask</h2><a href=mailto:a@example.org>Mail</a><p><a class=btn href=/b>Book now</a></div>",
                "<div><h2>Related work</h2><p><a href=/a>On spores</a><p><a href=/b>On fronds</a></div>",
                "<div><h3>Subscribe to our newsletter</h3><p>$4 a month</p></div>",
                "<div><div><h3>Care</h3></div>Water weekly</div>",
                "<div class=author-card>Botanist</div><div class=author-card>Gardener</div>",
                "<h2>Gallery</h2><img src=f.png alt=Frond>",
                "<div><h2>Related content</h2><ul><li class=r>Rule one<li class=r>Rule two<li class=r>Rule three</ul></div>",
                "<div><h2>About the author</h2><p>A botanist.</p></div>",
                "<div><button aria-controls=care>Show more</button><div id=care hidden>Hardy</div></div>"
            })
    void keepsContentThatEndsLongText(String content) {
        assertThat(extract("<main>" + ARTICLE + content + "</main>")).isEqualTo(text(ARTICLE + content));
    }

    @Test
    void keepsTheSameBoxesInSmallApplication() {
        String page = """
                <h1>Library</h1><p>The member that you asked for</p><div class=user-title>Librarian</div>
                <div>Posts: 12</div><div class=author-card>Botanist</div><div class=tags-list><a href=/t>New</a></div>
                <div><h2>Rooms</h2><a class=btn href=/book>Book now</a></div><h2>Loans</h2>""";
        assertThat(extract(page)).isEqualTo(text(page));
    }

    @Test
    void keepsProductsAboveTheTitle() {
        String product = "<li><a href=/f><img src=f.png></a><a href=/f>Lady fern</a> <a href=/r>Reviews</a> <b>$9</b>";
        String page = "<main><ol>" + product.repeat(3) + "</ol>" + ARTICLE + "</main>";
        assertThat(extract(page)).isEqualTo(text(page));
    }

    @Test
    void dropsFiltersWhoseCountsOutweighTheirChoices() {
        String filters = "<div class=filters>" + "<div><a href=?c>Green</a></div><div>12 items</div>".repeat(5);
        assertThat(extract(ARTICLE + filters + "</div>" + SENTENCE)).isEqualTo(text(ARTICLE + SENTENCE));
    }

    @Test
    void dropsTheSortOrderOfShopButNotItsSizes() {
        String product = "<h1>Ferns</h1><p>$9</p><div><select name=size><option>Large</select></div>";
        assertThat(extract(product + "<div><select name=sort_by><option>Newest</select></div>"))
                .isEqualTo(text(product));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "<div class=desktop-only>%1$s</div><p>In stock</p><div class=mobile-only>%1$s</div>",
                "<div>%1$s</div><p>In stock</p><div class=md:hidden>%1$s</div>",
                "<div class=slide>%1$s</div><p>In stock</p><div class='slide slick-cloned'>%1$s</div>"
            })
    void dropsTheCopyOfATextForAnotherScreen(String layout) {
        assertThat(extract(layout.formatted(SENTENCE))).isEqualTo(text(SENTENCE + "<p>In stock</p>"));
    }

    @Test
    void keepsATextThatIsMeantTwice() {
        String page =
                "<h1>Plans</h1><div class=mobile-plan><h2>Small</h2>%1$s</div><div class=mobile-plan><h2>Large</h2>%1$s</div>"
                        .formatted(SENTENCE);
        assertThat(extract(page)).isEqualTo(text(page));
    }

    @Test
    void dropsDatedHeadlinesAfterALongTextButNotAsAListing() {
        String cards = "<div>"
                + "<div><h3><a href=/moss>How moss grows on old walls</a></h3><p>3 May 2026</p></div>".repeat(3)
                + "</div>";
        assertThat(extract("<main>" + ARTICLE + cards + "</main>")).isEqualTo(text(ARTICLE));
        assertThat(extract("<h1>News</h1>" + cards)).isEqualTo(text("<h1>News</h1>" + cards));
    }

    @Test
    void dropsSuggestedProductsHoweverManyTheyAre() {
        String product = "<h1>Lady fern</h1><p>$9</p>" + SENTENCE.repeat(3);
        String others = "<li><a href=/m><img src=m.png>Cushion moss</a> $4, with free delivery".repeat(30);
        assertThat(extract(product + "<div><h2>Customers also bought</h2><ul>" + others + "</ul></div>"))
                .isEqualTo(text(product));
    }

    @Test
    void aShopsGridLosesItsFacetsSwatchesAndIconButtons() {
        String card = "<li><a href=/f><img src=f.png>Lady fern in a pot</a> $9 %s";
        String controls = """
                <div class=swatches><a href=/g><img src=g.png>Green</a></div>
                <button><span class=sr-only>Save this fern</span></button>""";
        String facets = "<div>" + "<label><input type=checkbox>Tall</label>".repeat(8) + "</div>";
        assertThat(extract("<h1>Ferns</h1>" + facets + "<ul>"
                        + card.formatted(controls).repeat(4) + "</ul>"))
                .isEqualTo(text("<h1>Ferns</h1><ul>" + card.formatted("").repeat(4) + "</ul>"));
    }

    @Test
    void dropsUnnamedBreadcrumbsBelowTheTitle() {
        String trail = "<div><a href=/>Home</a> » <a href=/plants>Plants</a> » Ferns</div>";
        assertThat(extract(ARTICLE.replace("</h1>", "</h1>" + trail))).isEqualTo(text(ARTICLE));
    }

    @Test
    void dropsASignatureButNotTheBylineOfAPost() {
        String post = "<div class=post>" + SENTENCE
                + "<div class=post-signature>Asked on 3 May 2026 by <a href=/u>frondfan</a></div>%s</div>";
        assertThat(extract("<h1>Ferns</h1>"
                        + post.formatted("<div class=signature>Keep it green</div>")
                                .repeat(3)))
                .isEqualTo(text("<h1>Ferns</h1>" + post.formatted("").repeat(3)));
    }

    @Test
    void keepsTheAuthorOfPostWithoutTheirStatistics() {
        String post = """
                <div class=message><aside><a href=/u><img src=u.png></a><a href=/u>frondfan</a> <a href=/w>Website</a>
                %s</aside><div>%s</div></div>""";
        String statistics = """
                <div class=user-title>Regular</div><div>Join date: May 2019</div><dl><dt>Posts<dd>52</dl>""";
        String reply = SENTENCE + "<p>Posts: 4</p>";
        assertThat(extract("<h1>Ferns</h1>" + post.formatted(statistics, reply).repeat(3)))
                .isEqualTo(text("<h1>Ferns</h1>" + post.formatted("", reply).repeat(3)));
    }

    @Test
    void dropsAColumnOfLinksAfterTheColumnWithTheText() {
        String column =
                "<div class=col-4><h3>Guides</h3>" + "<div><a href=/moss>Moss on walls</a></div>".repeat(8) + "</div>";
        String text = SENTENCE.repeat(40);
        assertThat(extract("<h1>Ferns</h1><div><div>" + text + "</div>" + column + "</div>"))
                .isEqualTo(text(ARTICLE));
    }

    @Test
    void dropsTheHeadingOfATableOfContentsWithIt() {
        String contents = "<h2>Table of contents</h2><nav><a href=#soil>Soil</a> <a href=#shade>Shade</a></nav>";
        assertThat(extract(ARTICLE.replace("</h1>", "</h1>" + contents))).isEqualTo(text(ARTICLE));
    }

    @Test
    void keepsWhatFollowsSuggestedProductsInTheirBox() {
        String others = "<li><a href=/m><img src=m.png>Cushion moss</a> $4".repeat(9);
        String facts = "<div><h2>About this item</h2>Item number 12</div>";
        assertThat(extract("<h1>Lady fern</h1>" + SENTENCE.repeat(3) + "<div><div><h2>Customers also bought</h2><ul>"
                        + others + "</ul></div>" + facts + "</div>"))
                .endsWith("Item number 12")
                .doesNotContain("moss");
    }

    @Test
    void keepsThePriceAndTheSellerAboveTheTitle() {
        String offer =
                "<div><div>$9</div><a href=/s>Understory Nurseries</a> <a href=/r>4.7 from 176 ratings</a></div>";
        assertThat(extract("<main>" + offer + "<div>" + ARTICLE + "</div></main>"))
                .isEqualTo(text(offer + ARTICLE));
    }

    @Test
    void keepsTheSellersInAColumnOfOffersWithoutAMainRegion() {
        String offers =
                "<div><h2>Other sellers of this fern</h2><div><a href=/s>Understory</a></div><p>$9, with free delivery</p></div>";
        assertThat(extract(offers + "<div>" + ARTICLE + "</div>")).isEqualTo(text(offers + ARTICLE));
    }

    @Test
    void aHeadingInALateAnswerIsNotTheTitle() {
        String question =
                "<title>How do I water a fern?</title><div><h1><a href=/q>How do I water a fern?</a></h1></div>";
        assertThat(extract(question + "<main>" + SENTENCE.repeat(30) + "<h1>Water</h1>" + SENTENCE + "</main>"))
                .startsWith("How do I water a fern?");
    }

    @Test
    void keepsThePreviewOfALinkInAPost() {
        String post = "<h1>Ferns</h1><div class=post>" + SENTENCE.repeat(3)
                + "<aside><a href=/i>moss.example</a> <h4><a href=/i>Spores fail</a></h4> <a href=/u>frondfan</a></aside></div>";
        assertThat(extract(post)).isEqualTo(text(post));
    }

    @Test
    void keepsADialogThatCanOnlyBeClosed() {
        String policy = "<div class=modal>" + SENTENCE.repeat(2) + "%s</div>";
        assertThat(extract(ARTICLE + policy.formatted("<button>Close</button>")))
                .isEqualTo(text(ARTICLE + policy.formatted("")));
    }

    @Test
    void dropsAPromptThatLiesOverThePage() {
        String prompt = "<div class=modal>" + SENTENCE.repeat(2) + "<button>Stay here</button></div>";
        assertThat(extract(ARTICLE + prompt)).isEqualTo(text(ARTICLE));
    }

    private static String extract(String html) {
        return new ContentExtractor(ExtractionOptions.DEFAULTS)
                .extract(LoadedPage.assemble(Jsoup.parse(html)), URI.create(""))
                .content()
                .text();
    }

    private static String text(String html) {
        return Jsoup.parse(html).body().text();
    }
}
