package io.github.agentmarkdown.convert;

import io.github.agentmarkdown.convert.internal.extract.ContentExtractor;
import io.github.agentmarkdown.convert.internal.extract.ExtractionOptions;
import io.github.agentmarkdown.convert.internal.frontmatter.Frontmatter;
import io.github.agentmarkdown.convert.internal.metadata.MetadataReader;
import io.github.agentmarkdown.convert.internal.normalize.FlexmarkPlugins;
import io.github.agentmarkdown.convert.internal.normalize.Normalizer;
import io.github.agentmarkdown.convert.internal.normalize.NormalizingOptions;
import io.github.agentmarkdown.convert.internal.normalize.Outline;
import io.github.agentmarkdown.convert.internal.render.Part;
import io.github.agentmarkdown.convert.internal.render.Renderer;
import io.github.agentmarkdown.convert.internal.render.Syntax;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.List;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.jsoup.select.QueryParser;

/** The stages of a conversion, set up for one converter's settings. */
final class Pipeline {

    private final Settings settings;

    private final ContentExtractor extractor;

    private final Syntax syntax;

    private final NormalizingOptions normalizing;

    Pipeline(Settings settings) {
        this.settings = settings;
        this.extractor = new ContentExtractor(new ExtractionOptions(
                settings.extract,
                settings.contentSelector,
                settings.strip,
                settings.keep,
                settings.keepHeader,
                settings.keepFooter,
                settings.keepNav));
        this.syntax = new Syntax(
                settings.headingStyle,
                settings.bullet,
                settings.thematicBreak,
                settings.codeStyle,
                settings.fence,
                settings.emphasis,
                settings.strong,
                settings.linkStyle);
        this.normalizing = new NormalizingOptions(
                settings.absoluteLinks,
                settings.images,
                settings.tables,
                settings.embedHosts,
                settings.maxNesting,
                settings.rules,
                settings.keepHtml.isEmpty() ? null : QueryParser.parse(String.join(", ", settings.keepHtml)),
                settings.flexmarkRenderers.isEmpty() ? null : new FlexmarkPlugins(settings.flexmarkRenderers, syntax));
    }

    MarkdownPage convert(HtmlPage page) {
        Document document = parse(page);
        MetadataReader reader = new MetadataReader(document);
        PageMetadata metadata = reader.metadata(page.url(), page.lastModified());
        List<String> jsonLd = settings.jsonLd ? reader.jsonLd() : List.of();
        Element content = extractor.extract(document);
        Renderer renderer = new Renderer(syntax);
        Part tree = Normalizer.normalize(content, page.url(), page.html().length(), normalizing, renderer);
        String body = renderer.page(outlined(tree, metadata, jsonLd));
        String frontmatter = settings.frontmatter ? Frontmatter.write(metadata, settings.frontmatterFields) : "";
        return assemble(frontmatter, body, metadata, page);
    }

    MarkdownPage adopt(String source, HtmlPage page) {
        Document document = parse(page);
        PageMetadata metadata = new MetadataReader(document).metadata(page.url(), page.lastModified());
        Frontmatter.Merged merged = Frontmatter.merge(source, metadata, settings.frontmatterFields);
        return assemble(settings.frontmatter ? merged.frontmatter() : "", merged.body(), merged.metadata(), page);
    }

    // Browsers make every line end a line feed before they parse; jsoup does not.
    private static Document parse(HtmlPage page) {
        String html = page.html();
        String lines =
                html.indexOf('\r') < 0 ? html : html.replace("\r\n", "\n").replace('\r', '\n');
        return Jsoup.parse(lines, page.url().toString());
    }

    private Part outlined(Part tree, PageMetadata metadata, List<String> jsonLd) {
        Outline outline = new Outline(tree);
        if (settings.deduplicate) {
            outline.removeRepeats(settings.deduplicateMinLength);
        }
        if (settings.extract) {
            outline.showTitleOnce(metadata.title());
        }
        jsonLd.forEach(block -> outline.appendCode(block, "json"));
        return outline.body();
    }

    private MarkdownPage assemble(String frontmatter, String body, PageMetadata metadata, HtmlPage page) {
        String siteIndex = page.siteIndex() == null ? "" : "> Site index: " + page.siteIndex() + "\n\n";
        String markdown = frontmatter + siteIndex + body;
        TokenCounter counter = settings.tokenCounter;
        return new MarkdownPage(
                markdown, body, metadata, counter.count(markdown), counter.count(page.html()), hash(markdown));
    }

    /** Returns the first 128 bits of the text's SHA-256, in hex. */
    static String hash(String text) {
        try {
            byte[] digest = MessageDigest.getInstance("SHA-256").digest(text.getBytes(StandardCharsets.UTF_8));
            return HexFormat.of().formatHex(digest, 0, 16);
        } catch (NoSuchAlgorithmException impossible) {
            throw new IllegalStateException("Every Java platform has SHA-256", impossible);
        }
    }
}
