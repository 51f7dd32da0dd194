package io.github.agentmarkdown.convert;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.commonmark.node.AbstractVisitor;
import org.commonmark.node.HtmlBlock;
import org.commonmark.node.HtmlInline;
import org.commonmark.parser.Parser;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.Node;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** CommonMark's examples, backwards: their HTML, converted and rendered again, must be the same document. */
class RoundTripTest {

    private static final Pattern EXAMPLE = Pattern.compile("(?ms)^`{32} example[^\n]*\n(.*?)^\\.\n(.*?)^`{32}$");

    private static final Set<String> BLOCKS =
            Set.of("p", "li", "ul", "ol", "blockquote", "h1", "h2", "h3", "h4", "h5", "h6", "hr");

    static Stream<Arguments> styles() {
        return Stream.of(
                Arguments.of("the defaults", Conversions.plain()),
                Arguments.of(
                        "every other style",
                        Conversions.plain()
                                .headingStyle(HeadingStyle.SETEXT)
                                .bullet('*')
                                .thematicBreak("* * *")
                                .fence('~')
                                .emphasis('_')
                                .strong('_')
                                .linkStyle(LinkStyle.REFERENCE)));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("styles")
    void examplesSurvive(String name, MarkdownConverter.Builder style) throws IOException {
        MarkdownConverter converter = style.absoluteLinks(false).build();
        List<String> examples = EXAMPLE.matcher(
                        Conversions.resource("/spec.0.30.txt").replace('→', '\t'))
                .results()
                .filter(example -> !hasRawHtml(example.group(1)) && !hasEmptyPart(example.group(2)))
                .map(example -> example.group(2))
                .toList();

        assertThat(examples).hasSize(551).allSatisfy(html -> {
            String markdown = converter.convert(html, Conversions.URL).markdown();
            assertThat(hasRawHtml(markdown)).as(markdown).isFalse();
            assertThat(outline(Conversions.render(markdown))).as(markdown).isEqualTo(outline(html));
        });
    }

    private static boolean hasRawHtml(String markdown) {
        List<Object> found = new ArrayList<>();
        Parser.builder().build().parse(markdown).accept(new AbstractVisitor() {
            @Override
            public void visit(HtmlBlock block) {
                found.add(block);
            }

            @Override
            public void visit(HtmlInline inline) {
                found.add(inline);
            }
        });
        return !found.isEmpty();
    }

    // Empty elements and the padding of code spans are dropped on purpose.
    private static boolean hasEmptyPart(String html) {
        return html.isBlank()
                || html.contains("href=\"\"")
                || Jsoup.parse(html).select("h1, h2, h3, h4, h5, h6, li, blockquote, code, a").stream()
                        .anyMatch(RoundTripTest::isEmptyOrPadded);
    }

    private static boolean isEmptyOrPadded(Element element) {
        String text = element.wholeText().replace('\u00A0', ' ');
        return (text.isBlank() && element.select("img, hr").isEmpty())
                || (element.is(":not(pre) > code") && !text.equals(text.strip()));
    }

    /** Returns a form in which tight and loose lists, doubled emphasis and idle spaces are equal. */
    private static String outline(String html) {
        return outline(Jsoup.parse(html).body())
                .replaceAll(" +", " ")
                .replaceAll(" ?(<br [^>]*>) ?", "$1")
                .replaceAll("[ ¶]*¶[ ¶]*", "¶");
    }

    private static String outline(Node node) {
        if (!(node instanceof Element element)) {
            return node.nodeValue().replaceAll("[\\s\u00A0]+", " ");
        }
        String tag = element.normalName();
        if (tag.equals("pre")) {
            return "¶<pre " + element.child(0).className()
                    + element.wholeText().stripTrailing().replace(' ', '·') + ">¶";
        }
        String inner = element.childNodes().stream().map(RoundTripTest::outline).collect(Collectors.joining());
        if (element.is("em em, strong strong")) {
            return inner;
        }
        if (element.is("p, body")) {
            return "¶" + inner + "¶";
        }
        // A title that repeats the link's text is dropped on purpose.
        String title = element.attr("title").equals(element.text())
                ? ""
                : element.attr("title").strip();
        String attributes = String.join(
                        "|",
                        element.attr("href"),
                        element.attr("src"),
                        element.attr("alt"),
                        title,
                        element.attr("start"))
                .replaceAll("\\s+", " ");
        return BLOCKS.contains(tag)
                ? "¶<" + tag + " " + attributes + "¶" + inner + "¶>¶"
                : "<" + tag + " " + attributes + ":" + inner + ">";
    }
}
