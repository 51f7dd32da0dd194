package io.github.agentmarkdown.convert.internal.extract;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.agentmarkdown.convert.MarkdownConverter;
import java.net.URI;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ControlsAndCopiesTest {

    private static final MarkdownConverter CONVERTER =
            MarkdownConverter.builder().frontmatter(false).build();

    private static final String CARD =
            "<li><img src=f.png alt=Frond>%s<h3><a href=/f>Lady fern in a pot</a></h3><p>$9</p></li>";

    private static final String PAGER = "<nav><a href=?p=1>1</a> <a href=?p=2>2</a> <a href=?p=2>Next</a></nav>";

    @ParameterizedTest
    @ValueSource(
            strings = {
                "<div><a href=/f>View options</a></div>",
                "<div><a class=button>Quick view</a></div>",
                "<div><span>Quick shop</span></div>",
                "<div class=btn>Compare</div>",
                "<div><button><span class=sr-only>Add this fern to</span> Compare</button></div>",
                "<div><a href=/f aria-label=Share><i></i></a></div>",
                "<div><button>×</button></div>",
                "<div><a href=/f>Lady fern in a pot</a></div>",
                "<div>Lady fern in a pot</div>"
            })
    void aCardLosesWhatOnlyOperatesOrRepeatsIt(String part) {
        assertThat(convert(grid(part))).isEqualTo(convert(grid("")));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "<div><span>Report</span></div>",
                "<div><button>Sold out</button></div>",
                "<div class=btn>Save $2</div>",
                "<div><a href=/care>Learn more</a></div>",
                "<div><a href=/f/edit aria-label=Edit><i></i></a></div>",
                "<div><a href=/wiki>Lady fern in a pot</a></div>"
            })
    void aCardKeepsItsFactsAndTheOnlyWayToAPage(String part) {
        assertThat(convert(grid(part)).length()).isGreaterThan(convert(grid("")).length());
    }

    @Test
    void equalLinesThatAreNeitherHeadingNorLinkAreBothMeant() {
        assertThat(convert("<h1>Song</h1><p>Row your boat</p><p>Row your boat</p>"))
                .isEqualTo("# Song\n\nRow your boat\n\nRow your boat\n");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "<div role=table><div role=row><div role=cell><a href=/f>Lady fern</a></div><div role=cell><a href=/f>Lady fern</a></div></div></div>",
                "<table><tr><td><div><a href=/f>Lady fern</a></div><td><div><a href=/f>Lady fern</a></div></table>",
                "<ol start=2025><li><a href=/f>Lady fern</a><li><a href=/f>Lady fern</a></ol>",
                "<dl><dt>Kind<dd>Lady fern</dl><h2>Lady fern</h2><p>Hardy",
                "<h2>Lady fern</h2><img src=a.png alt=Front><h2>Lady fern</h2><img src=b.png alt=Back>"
            })
    void twoEntriesMaySayTheSame(String entries) {
        assertThat(convert("<h1>Plants</h1>" + entries).split("Lady fern", -1)).hasSize(3);
    }

    @Test
    void aGridSaysWhichFiltersAreApplied() {
        assertThat(convert(grid("").replace("<ul>", "<div class=active-filters>Showing: Hardy, under $10</div><ul>")))
                .contains("Hardy, under $10");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "<p><a href=/care>Learn more</a></p><div><h2>On this page</h2><a href=/care>Caring for ferns</a></div>",
                "<p><a href=/care>List view</a></p>",
                "<p><a href=/care>Skip to step 3</a></p>"
            })
    void theOnlyLinkToAPageStays(String links) {
        assertThat(convert(grid("") + links)).contains("(/care)");
    }

    @Test
    void aPagerStandsOnce() {
        String above = grid("").replace("<ul>", PAGER + "<ul>");
        assertThat(convert(above + PAGER)).isEqualTo(convert(above)).containsOnlyOnce("[Next]");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "<div class=filters><div>Price</div><div>$5 to $10 (3)</div><div>$10 to $20 (14)</div><div>$20 to $40 (9)</div>"
                        + "<div>Light</div><div>Deep shade (12)</div><div>Open shade (10)</div><div>Morning sun (4)</div><div>Full sun all day (1)</div><div>Indoors (7)</div></div>",
                "<form><select name=sort><option>Best match<option>Newest first</select></form>"
            })
    void aGridLosesItsFiltersAndItsOrder(String part) {
        String grid = "<h1>Ferns</h1><ul>" + CARD.formatted("").repeat(20) + "</ul>";
        assertThat(convert(grid.replace("<ul>", part + "<ul>"))).isEqualTo(convert(grid));
    }

    private static String grid(String part) {
        return "<h1>Ferns</h1><ul>" + CARD.formatted(part).repeat(6) + "</ul>";
    }

    private static String convert(String html) {
        return CONVERTER.convert(html, URI.create("")).markdown();
    }
}
