package io.github.agentmarkdown.convert.internal.visibility;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.agentmarkdown.convert.MarkdownConverter;
import java.net.URI;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class HiddenContentTest {

    private static final MarkdownConverter CONVERTER =
            MarkdownConverter.builder().extract(false).frontmatter(false).build();

    private static final String TEXT =
            "<p>Ferns grow best in moist soil and open shade, and most of them need no feeding at all.</p>".repeat(4);

    @ParameterizedTest
    @ValueSource(
            strings = {
                "<div role=tabpanel hidden>Hardy</div>",
                "<div class=price><s>$40</s> <span class=price__sale>Hardy</span></div>",
                "<a data-mfp-src=#zones>Zones</a><div id=zones class=mfp-hide><table><tr><th>Frost<tr><td>Hardy</table></div>",
                "<div class=price--sold-out><b class=price-item>$9</b><span class=price__badge-sold-out>Hardy</span></div>",
                "<div class=price--on-sale><div><div class=price__sale><b class=price-item>Hardy</b></div></div></div>",
                "<input type=radio id=a><label for=a>S<span class=visually-hidden>Hardy in all zones</span></label><input type=radio id=b><label for=b>L</label>",
                "<div hidden=until-found>Hardy</div>",
                "<div class='hidden md:block'>Hardy</div>",
                "<div class=accordion-body style='display:none'>Hardy</div>",
                "<h3><button aria-expanded=false>Care</button></h3><div hidden>Hardy</div>",
                "<button @click='care = !care'>Care</button><div x-show=care style='display: none'>Hardy</div>",
                "<button @click=\"tab = 'care'\">Care</button><p>Soil</p><div x-show=\"tab === 'care'\" x-cloak>Hardy</div>",
                "<a href=#care>Care</a><p>Soil</p><div id=care class=d-none>Hardy</div>",
                "<h3>Is it tender?</h3><div hidden>Hardy</div><h3>Is it tall?</h3><div hidden>No</div>",
                "<ul><li>Tall<li hidden>Hardy<li hidden>Green</ul><button>Show all</button>",
                "<p>It is <span hidden>Hardy</span><a href=#>Read more</a></p>",
                "<button commandfor=care>Care</button><dialog id=care><dl><dt>Frost<dd>Hardy</dl></dialog>",
                "<button data-bs-target=#care>Care</button>"
                        + "<div class='modal fade' id=care aria-hidden=true><table><tr><th>Frost<tr><td>Hardy</table></div>",
                "<input class=is-invalid><div class=invalid-feedback>Hardy plants only</div>"
            })
    void showsWhatAReaderCanOpen(String part) {
        assertThat(convert("<h1>Ferns</h1>" + TEXT + part)).contains("Hardy");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "<p hidden>Withheld</p>",
                "<div class=price><b class=price-item>$9</b><span class=price__badge-sold-out>Withheld</span></div>",
                "<div class=price--on-sale><div class=price__regular><b class=price-item>Withheld</b></div></div>",
                "<input type=radio id=a><label for=a>S<span class=visually-hidden>Withheld or sold out</span></label>"
                        + "<input type=radio id=b><label for=b>L<span class=visually-hidden>Withheld or sold out</span></label>",
                "<p style='color: red; DISPLAY : none'>Withheld</p>",
                "<template><p>Withheld</p></template>",
                "<noscript>Withheld</noscript>",
                "<div role=tabpanel><p hidden>Withheld</p></div>",
                "<div class='accordion-error' hidden>Withheld</div>",
                "<button @click='copied = true'>Copy</button><span x-show=copied style='display:none'>Withheld</span>",
                "<button aria-expanded=false aria-haspopup=true>Account</button><div hidden>Withheld</div>",
                "<button hx-target=#answer>Send</button><div id=answer hidden>Withheld</div>",
                "<button data-bs-target=#sure>Delete</button><div class=modal id=sure aria-hidden=true>Withheld for good?</div>",
                "<dialog><table><tr><th>Frost<tr><td>Withheld</table></dialog>",
                "<p>Was this helpful?</p><div hidden>Withheld</div>",
                "<input required><div class=invalid-feedback>Withheld</div>",
                "<div v-if=hasError>Withheld</div>",
                "<div class=w-form-done>Withheld</div>",
                "<div style='display:none'><h2>Withheld</h2>" + "<p>The rest is for subscribers.</p></div>",
                "<x-card><template shadowrootmode=open>Card</template><p>Withheld</p></x-card>"
            })
    void neverShowsWhatIsHiddenForGood(String part) {
        assertThat(convert("<h1>Ferns</h1>" + TEXT + part)).doesNotContain("Withheld");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "<div hidden>Hardy</div><button>Read more</button>",
                "<div hidden>Hardy</div><a href=#>Read more</a>",
                "<ul><li>Tall<li hidden>Hardy</ul><button>Show more</button>",
                "<button onclick=toggle()>Details</button><div hidden>Hardy</div>",
                "<div class=accordion><button>Details</button><div style=display:none>Hardy</div></div>",
                "<button aria-expanded=false class=stripped>Care</button><div hidden>Hardy</div>",
                "<button aria-expanded=false data-markdown-ignore>Care</button><div hidden>Hardy</div>"
            })
    void aPanelStaysWhenItsButtonIsRemoved(String part) {
        MarkdownConverter.Builder extracting = MarkdownConverter.builder();
        if (part.contains("stripped")) {
            extracting.strip(".stripped");
        }

        assertThat(extracting
                        .build()
                        .convert("<h1>Ferns</h1>" + TEXT + part, URI.create(""))
                        .body())
                .contains("Hardy");
    }

    @Test
    void aStreamedSegmentReplacesItsStandIn() {
        assertThat(convert("""
                <p>Price: <!--$?--><template id="B:0"></template><span>Fetching</span><!--/$--></p><p>In stock</p>
                <div hidden id="S:0"><span>40 euros</span></div><script>$RC("B:0","S:0")</script>""")).isEqualTo("Price: 40 euros\n\nIn stock\n");
    }

    @Test
    void streamedRowsJoinTheirTable() {
        assertThat(convert("""
                <table><thead><tr><th>Fern<th>Price</thead>
                <tbody><!--$?--><template id="B:0"></template><tr><td>Loading</td></tr><!--/$--></tbody></table>
                <table hidden><tbody id="S:0"><tr><td>Lady fern<td>9</tbody></table>""")).isEqualTo("| Fern | Price |\n| --- | --- |\n| Lady fern | 9 |\n");
    }

    @Test
    void aShadowRootShowsItsHostsChildrenInItsSlots() {
        assertThat(convert("""
                <x-note><template shadowrootmode=open><p>Covered for <slot name=term>a year</slot> from
                <slot name=start>delivery</slot>.</p></template><span slot=term>two years</span></x-note>""")).isEqualTo("Covered for two years from delivery.\n");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "<body style='visibility:hidden'>%s",
                "<p>Loading</p><div id=app style='display:none'>%s</div>",
                "<div id=app></div><noscript>%s</noscript>"
            })
    void aPageHiddenUntilItHasLoadedIsShown(String shell) {
        assertThat(convert(shell.formatted("<h1>Ferns</h1>" + TEXT + "<p hidden>Payment failed.</p>")))
                .contains("# Ferns", "moist soil")
                .doesNotContain("Payment failed");
    }

    @Test
    void noneOfSeveralHiddenScreensIsTakenForThePage() {
        assertThat(convert("<div hidden><h1>Paid</h1>" + TEXT + "</div><div hidden><h1>Refused</h1>" + TEXT + "</div>"))
                .isEmpty();
    }

    @ParameterizedTest
    @Timeout(60)
    @ValueSource(
            strings = {
                "<x-a><template shadowrootmode=open><slot></slot></template>",
                "<template id=B:0></template><div hidden id=S:0>",
                "<a href=#a>a</a><div hidden id=a>",
                "<p>Why?</p><div hidden></div>",
                "<button @click=a></button><div x-show=a hidden></div>"
            })
    void takesLinearTime(String part) {
        assertThat(convert("first " + part.repeat(10_000))).startsWith("first");
    }

    private static String convert(String html) {
        return CONVERTER.convert(html, URI.create("https://shop.example/ferns")).markdown();
    }
}
