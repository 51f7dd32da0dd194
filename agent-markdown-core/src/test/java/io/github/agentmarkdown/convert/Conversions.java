package io.github.agentmarkdown.convert;

import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.commonmark.Extension;
import org.commonmark.ext.gfm.strikethrough.StrikethroughExtension;
import org.commonmark.ext.gfm.tables.TablesExtension;
import org.commonmark.parser.Parser;
import org.commonmark.renderer.html.HtmlRenderer;

/** Converts with extraction and frontmatter off, and reads Markdown back with an independent parser. */
final class Conversions {

    static final URI URL = URI.create("https://shop.example/docs/page");

    private static final List<Extension> GFM = List.of(TablesExtension.create(), StrikethroughExtension.create());

    private static final Parser PARSER = Parser.builder().extensions(GFM).build();

    private static final HtmlRenderer RENDERER =
            HtmlRenderer.builder().extensions(GFM).build();

    private static final MarkdownConverter PLAIN = plain().build();

    private Conversions() {}

    static MarkdownConverter.Builder plain() {
        return MarkdownConverter.builder().extract(false).frontmatter(false);
    }

    static String convert(String html) {
        return PLAIN.convert(html, URL).markdown();
    }

    static String convert(MarkdownConverter.Builder builder, String html) {
        return builder.build().convert(html, URL).markdown();
    }

    static String render(String markdown) {
        return RENDERER.render(PARSER.parse(markdown));
    }

    static String resource(String name) throws IOException {
        try (InputStream in = Conversions.class.getResourceAsStream(name)) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        }
    }
}
