package io.github.agentmarkdown.spring.actuate.internal.console;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import io.github.agentmarkdown.convert.MarkdownConverter;
import io.github.agentmarkdown.site.internal.content.ListedPage;
import io.github.agentmarkdown.spring.actuate.internal.console.StripAdvice.RepeatedBlock;
import java.net.URI;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import org.jsoup.Jsoup;
import org.junit.jupiter.api.Test;

class StripAdviceTest {

    private static final String OFFER = "Every order travels free this month.";

    private static final String BY_WORDS = "p:contains(Every order travels free this month)";

    private static final MarkdownConverter CONVERTER =
            MarkdownConverter.builder().build();

    private final List<URI> read = new ArrayList<>();

    @Test
    void aBoxOfSeveralLinesIsOneBlockWithTheSelectorOfTheWhole() {
        List<RepeatedBlock> blocks = advice(
                4,
                page ->
                        "<div class=box><h3>Offer</h3><p>Every order travels <b>free</b> this month.<p>Ask us about pots.</div>");

        assertThat(blocks)
                .extracting(RepeatedBlock::text, RepeatedBlock::pages, RepeatedBlock::selector)
                .containsExactly(tuple("Offer " + OFFER + " Ask us about pots.", 4, "div.box"));
    }

    @Test
    void aSelectorNamesTheWordsWhereItsClassHoldsAnotherPagesOwnText() {
        List<RepeatedBlock> blocks =
                advice(4, page -> "<p class=tip>" + (page < 3 ? OFFER : "This fern is toxic to cats."));

        assertThat(blocks)
                .extracting(RepeatedBlock::text, RepeatedBlock::selector)
                .containsExactly(tuple(OFFER, BY_WORDS));
    }

    @Test
    void aPlaceAloneIsNeverTrusted() {
        assertThat(advice(4, page -> "<p>" + OFFER))
                .extracting(RepeatedBlock::selector)
                .containsExactly(BY_WORDS);
        assertThat(advice(4, page -> "<p>Call us, day or night (it's free)."))
                .extracting(RepeatedBlock::selector)
                .containsExactly("p:contains(Call us):contains(day or night):contains(it):contains(s free)");
    }

    @Test
    void noSelectorIsGivenForTextThatSharesItsElementWithThePagesOwn() {
        assertThat(advice(4, page -> "<p class=tip>" + OFFER + "<br>Only " + page + " are left."))
                .extracting(RepeatedBlock::text, RepeatedBlock::selector)
                .containsExactly(tuple(OFFER, null));
    }

    @Test
    void textOnHalfOfThePagesIsNotListed() {
        assertThat(advice(4, page -> page < 2 ? "<p>" + OFFER : "")).isEmpty();
        assertThat(advice(1, page -> "<p>" + OFFER)).isEmpty();
    }

    @Test
    void headingsTablesAndCodeRepeatBecausePagesAreAlike() {
        assertThat(advice(4, page -> """
                        <h2>How to care for it</h2><pre>import ferns.watering</pre>
                        <table><tr><th>Height in summer<th>Spread<tr><td>Up to a metre<td>Wide</table>""")).isEmpty();
    }

    @Test
    void aLargeSiteCostsFewRequests() {
        assertThat(advice(200, page -> "<p class=tip>" + OFFER))
                .extracting(RepeatedBlock::pages, RepeatedBlock::selector)
                .containsExactly(tuple(200, "p.tip"));
        assertThat(read).hasSizeLessThanOrEqualTo(12).doesNotHaveDuplicates();
    }

    private List<RepeatedBlock> advice(int count, IntFunction<String> shared) {
        Map<URI, String> html = new HashMap<>();
        List<ListedPage> pages = new ArrayList<>();
        for (int page = 0; page < count; page++) {
            URI url = URI.create("https://shop.example/" + page);
            html.put(
                    url,
                    "<main><h1>Fern %d</h1><p>It has %<d fronds.</p>%s</main>".formatted(page, shared.apply(page)));
            String body = CONVERTER.convert(html.get(url), url).body();
            pages.add(new ListedPage(url, null, "", "", "", url, null, ListedPage.Role.MAIN, null, body, List.of()));
        }
        return new StripAdvice(pages, url -> {
                    read.add(url);
                    return Optional.of(Jsoup.parse(html.get(url)));
                })
                .blocks();
    }
}
