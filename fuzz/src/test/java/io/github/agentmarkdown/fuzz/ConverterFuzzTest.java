package io.github.agentmarkdown.fuzz;

import static org.assertj.core.api.Assertions.assertThat;

import com.code_intelligence.jazzer.junit.DictionaryFile;
import com.code_intelligence.jazzer.junit.FuzzTest;
import io.github.agentmarkdown.convert.CodeStyle;
import io.github.agentmarkdown.convert.HeadingStyle;
import io.github.agentmarkdown.convert.HtmlPage;
import io.github.agentmarkdown.convert.LinkStyle;
import io.github.agentmarkdown.convert.MarkdownConverter;
import io.github.agentmarkdown.convert.MarkdownPage;
import java.net.URI;
import java.util.List;
import org.commonmark.node.AbstractVisitor;
import org.commonmark.node.Link;
import org.commonmark.parser.Parser;

class ConverterFuzzTest {

    private static final URI URL = URI.create("https://shop.example/plants/ferns");

    private static final List<MarkdownConverter> CONVERTERS = List.of(
            MarkdownConverter.builder().build(),
            MarkdownConverter.builder()
                    .extract(false)
                    .headingStyle(HeadingStyle.SETEXT)
                    .codeStyle(CodeStyle.INDENTED)
                    .linkStyle(LinkStyle.REFERENCE)
                    .jsonLd(true)
                    .maxNesting(2)
                    .build());

    private static final Parser MARKDOWN = Parser.builder().build();

    @FuzzTest
    @DictionaryFile(resourcePath = "html.dict")
    void anyBytesBecomeBoundedMarkdownWithoutScriptLinks(byte[] html) {
        for (MarkdownConverter converter : CONVERTERS) {
            MarkdownPage page = converter.convert(HtmlPage.of(html, "text/html", URL));

            assertThat(page.markdown()).endsWith(page.body()).hasSizeLessThan(100_000 + 100 * html.length);
            MARKDOWN.parse(page.body()).accept(new AbstractVisitor() {
                @Override
                public void visit(Link link) {
                    assertThat(link.getDestination()).doesNotMatch("(?is)\\s*javascript:.*");
                }
            });
        }
    }
}
