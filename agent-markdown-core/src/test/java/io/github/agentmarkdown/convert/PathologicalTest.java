package io.github.agentmarkdown.convert;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.URI;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Pages that are built to hurt. The time limit only catches a conversion that has stopped being linear. */
@Timeout(60)
class PathologicalTest {

    private static final int LEVELS = 20_000;

    @ParameterizedTest
    @ValueSource(
            strings = {
                "<div>",
                "<span>",
                "<blockquote>",
                "<ul><li>",
                "<ol><li>",
                "<dl><dd>",
                "<table><tr><td>",
                "<table><tr><th>",
                "<b><i>",
                "<a href=/a><div>",
                "<sup>",
                "<code>",
                "<pre>",
                "<h2><div>",
                "<details><summary>",
                "<div class=admonition>",
                "<math><mrow>",
                "<svg><text>",
                "<b><p></b>",
                "<div role=list><div role=listitem>",
                "<span class=katex>",
                "<span class=lineno style='font-weight:bold;display:block'>",
                "<object>",
                "<q>",
                "<form><label><input name=a>",
                "<span class=sidenote>",
                "<x-card label=a>",
                "<span aria-hidden=true>",
                "<span class=rating title=1>",
                "<div class=code-block>",
                "<ol><li class=ql-indent-1>",
                "<div role=tabpanel aria-labelledby=a id=a>",
                "<pre><div>",
                "<pre><ins>",
                "<div role=table><div role=row><div role=cell>"
            })
    void anyNestingKeepsItsText(String level) {
        String html = "first " + (level + "x ").repeat(LEVELS) + "last";

        String markdown = Conversions.convert(html);

        assertThat(markdown).startsWith("first").contains("last");
        assertThat(markdown.chars().filter(c -> c == 'x').count()).isGreaterThanOrEqualTo(LEVELS);
        assertBounded(markdown, html);
    }

    @Test
    void nestingPastTheLimitIsFlattened() {
        String markdown = Conversions.convert("<blockquote>".repeat(40) + "deep");

        assertThat(markdown).isEqualTo("> ".repeat(32) + "deep\n");
    }

    @Test
    void nestedElementsThatARuleDeclinesAreAskedAboutOnce() {
        List<Element> asked = new ArrayList<>();
        ConversionRule declining = ConversionRule.matching("div", (element, content) -> {
            asked.add(element);
            return null;
        });

        assertThat(Conversions.convert(Conversions.plain().rule(declining), "<div>".repeat(400) + "deep"))
                .isEqualTo("deep\n");
        assertThat(asked).hasSize(400);
    }

    @Test
    void absurdSpansAreClamped() {
        String markdown = Conversions.convert(
                "<table><tr><th colspan=99999999999 rowspan=1000000>a<th>b<tr><td colspan=-1>c</table>");

        assertThat(markdown).isEqualTo("| a | b |\n| --- | --- |\n| | c |\n");
    }

    static Stream<Arguments> amplifiers() {
        String url = "/" + "u".repeat(50_000);
        return Stream.of(
                Arguments.of("short lines, deeply quoted", "<blockquote>".repeat(400) + "<p>x".repeat(LEVELS)),
                Arguments.of(
                        "code, deeply numbered",
                        "<ol start=999999990><li>".repeat(40) + "<pre>" + "x\n".repeat(LEVELS)),
                Arguments.of("many fields", "<form>" + "<label>x</label><input name=a>".repeat(LEVELS)),
                Arguments.of(
                        "many choices", "<form>" + "<label><input type=radio name=a checked>x</label>".repeat(LEVELS)),
                Arguments.of(
                        "fields in one row", "<form><table><tr><th>h<tr>" + "<td>x<td><input name=a>".repeat(LEVELS)),
                Arguments.of(
                        "fields of a form with a long action",
                        "<form id=f action=" + url + "></form><form id=g></form>"
                                + "<input form=f name=a><input form=g name=a>x".repeat(LEVELS)),
                Arguments.of(
                        "fields that share suggestions",
                        "<form><datalist id=d>" + "<option>yyyy".repeat(LEVELS) + "</datalist>"
                                + "<input name=a list=d>x".repeat(LEVELS)),
                Arguments.of(
                        "far columns",
                        "<div role=table>"
                                + "<div role=row><b role=cell aria-colindex=999>x</b><b role=cell>y</b></div>"
                                        .repeat(LEVELS)),
                Arguments.of(
                        "parts under a long class",
                        "<div class='" + "c ".repeat(50_000) + "'>" + "<b class=price__sale>x</b>".repeat(LEVELS)),
                Arguments.of(
                        "notes in one label",
                        "<input type=radio><label>" + "x<b class=visually-hidden>is sold out</b>".repeat(LEVELS)),
                Arguments.of("wide spans", "<table><tr><th>h" + "<tr><td colspan=1000>x<td>y".repeat(LEVELS)),
                Arguments.of("tall spans", "<table><tr><th>h" + "<tr><td rowspan=0>x".repeat(LEVELS)),
                Arguments.of("one wide row", "<table><tr>" + "<th>h".repeat(LEVELS) + "<tr><td>x".repeat(LEVELS)),
                Arguments.of(
                        "a long base", "<base href=https://a.example" + url + "/>" + "<a href=a>x</a>".repeat(LEVELS)),
                Arguments.of("a long link that is left open", "<p><a href=" + url + ">" + "x<p>".repeat(LEVELS)),
                Arguments.of("a long link around blocks", "<a href=" + url + "><div>" + "<h2>x</h2>".repeat(LEVELS)));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("amplifiers")
    void markdownIsBoundedByItsHtml(String name, String html) {
        String markdown = Conversions.convert(html);

        assertThat(markdown.chars().filter(c -> c == 'x').count()).isGreaterThanOrEqualTo(LEVELS);
        assertBounded(markdown, html);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "<p>x",
                "<li>x",
                "x<br>",
                "<b>x</b><i>.</i>",
                "<a href=/a>x</a>",
                "<pre>x</pre>",
                "<ul><li>x</ul>",
                "*x_[`&lt;",
                "<img src=a alt=x>",
                "<p hidden>y</p>x",
                "<sup><a href=#n>x</a></sup>",
                "<div role=tablist><b>x</b></div>",
                "<table><tr><th>x</table>",
                "<!---->x",
                "<span class=a>x</span>",
                "<span aria-hidden=true>x</span><span class=d-md-none>x</span>",
                "<i class=fa-times></i>x",
                "<h2>x</h2><a class=stretched-link href=/a></a>",
                "<form><input name=x></form>",
                "<p style='mso-list:l0 level2'><span style=mso-list:Ignore>o</span>x",
                "1<sup>00</sup>x",
                "<div class=card>x<h2>y</h2></div>",
                "<input type=radio id=a><label for=a>x<b class=visually-hidden>is sold out</b></label>",
                "<time datetime=2026-05-03>x ago</time>"
            })
    void anyElementCanBeRepeated(String element) {
        assertThat(Conversions.convert(element.repeat(50_000))
                        .chars()
                        .filter(c -> c == 'x')
                        .count())
                .isGreaterThanOrEqualTo(50_000);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "<h2>Related articles</h2><div class=c>x</div>",
                "<div><h3>x</h3><a href=/1>1</a><a href=/2>2</a><a href=/2>Next</a></div>",
                "<div><a href=/f>Lady fern</a></div><h3><a href=/f>Lady fern</a></h3>x",
                "<div class=btn>Compare</div><h1><b>x</b></h1>"
            })
    void anyChromeCanBeRepeated(String part) {
        String text = "Ferns grow best in moist soil and open shade, and most of them need no feeding at all.";
        String html = ("<p>" + text).repeat(40) + part.repeat(LEVELS);

        assertThat(MarkdownConverter.builder()
                        .build()
                        .convert(html, URI.create(""))
                        .body())
                .contains(text);
    }

    private static void assertBounded(String markdown, String html) {
        assertThat(markdown.length()).isLessThan(8 * html.length() + 200_000);
    }
}
