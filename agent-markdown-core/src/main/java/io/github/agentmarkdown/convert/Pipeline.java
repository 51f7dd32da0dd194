package io.github.agentmarkdown.convert;

import io.github.agentmarkdown.convert.internal.DetailedConverter;
import io.github.agentmarkdown.convert.internal.DetailedPage;
import io.github.agentmarkdown.convert.internal.decode.DoubleEncoding;
import io.github.agentmarkdown.convert.internal.extract.ContentExtractor;
import io.github.agentmarkdown.convert.internal.extract.Extraction;
import io.github.agentmarkdown.convert.internal.extract.ExtractionOptions;
import io.github.agentmarkdown.convert.internal.extract.RemovedPart;
import io.github.agentmarkdown.convert.internal.frontmatter.Frontmatter;
import io.github.agentmarkdown.convert.internal.metadata.MetadataReader;
import io.github.agentmarkdown.convert.internal.normalize.BodyEditor;
import io.github.agentmarkdown.convert.internal.normalize.FlexmarkPlugins;
import io.github.agentmarkdown.convert.internal.normalize.HeadingIds;
import io.github.agentmarkdown.convert.internal.normalize.Normalizer;
import io.github.agentmarkdown.convert.internal.normalize.NormalizingOptions;
import io.github.agentmarkdown.convert.internal.render.Renderer;
import io.github.agentmarkdown.convert.internal.render.Syntax;
import io.github.agentmarkdown.convert.internal.tree.BodyNode;
import io.github.agentmarkdown.convert.internal.visibility.LoadedPage;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Element;
import org.jsoup.select.QueryParser;
import org.jspecify.annotations.Nullable;

/** The stages of a conversion, set up for one converter's settings. */
final class Pipeline extends DetailedConverter {

    private static final Pattern LOOSE_ROWS =
            Pattern.compile("(?is)\\s*+(?:<!--.{0,500}?-->\\s*+){0,8}+<t(?:[rdh]|head|body|foot)[\\s>]");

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
                settings.extract,
                settings.forms,
                settings.tables,
                settings.embedHosts,
                settings.maxNesting,
                settings.rules,
                settings.keepHtml.isEmpty() ? null : QueryParser.parse(String.join(", ", settings.keepHtml)),
                settings.flexmarkRenderers.isEmpty() ? null : new FlexmarkPlugins(settings.flexmarkRenderers, syntax));
    }

    @Override
    public DetailedPage convert(HtmlPage page, @Nullable String contentLanguage) {
        LoadedPage loaded = load(page);
        MetadataReader reader = new MetadataReader(loaded);
        PageMetadata metadata = reader.metadata(page.url(), page.lastModified(), contentLanguage);
        List<String> jsonLd = settings.jsonLd ? reader.jsonLd() : List.of();
        Extraction extraction = extractor.extract(loaded, page.url());
        Renderer renderer = new Renderer(syntax);
        Function<Element, BodyNode> normalize =
                root -> Normalizer.normalize(root, page.url(), page.html().length(), normalizing, renderer);
        BodyEditor editor = new BodyEditor(normalize.apply(extraction.content()));
        boolean hasContent = !extraction.onlyFrame() && editor.hasContent();
        Element subject = extraction.sparse() ? reader.describedSubject(extraction.content()) : null;
        if (subject != null) {
            editor.fillWith(normalize.apply(subject));
            hasContent = true;
        }
        if (extraction.menu() != null) {
            editor.append(normalize.apply(extraction.menu()));
        }
        String body = renderer.page(edited(editor, metadata, jsonLd));
        String frontmatter = settings.frontmatter ? Frontmatter.write(metadata, settings.frontmatterFields) : "";
        return new DetailedPage(
                assemble(frontmatter, body, metadata, page), editor.headings(), hasContent, reader.robots());
    }

    @Override
    public DetailedPage adopt(String source, HtmlPage page, @Nullable String contentLanguage) {
        LoadedPage loaded = load(page);
        MetadataReader reader = new MetadataReader(loaded);
        PageMetadata metadata = reader.metadata(page.url(), page.lastModified(), contentLanguage);
        Frontmatter.Merged merged = Frontmatter.merge(source, metadata, settings.frontmatterFields);
        MarkdownPage adopted =
                assemble(settings.frontmatter ? merged.frontmatter() : "", merged.body(), merged.metadata(), page);
        return new DetailedPage(
                adopted, HeadingIds.in(loaded.document()), !merged.body().isBlank(), reader.robots());
    }

    @Override
    public boolean ignoresTokens() {
        return UnreadValues.areUnreadWith(settings);
    }

    @Override
    public Set<String> tokensIn(HtmlPage page) {
        return UnreadValues.in(load(page).document());
    }

    @Override
    public List<RemovedPart> removedParts(HtmlPage page) {
        return extractor.removedParts(load(page), page.url());
    }

    // Browsers make every line end a line feed before they parse; jsoup does not.
    private static LoadedPage load(HtmlPage page) {
        String html = DoubleEncoding.repair(page.html());
        String lines =
                html.indexOf('\r') < 0 ? html : html.replace("\r\n", "\n").replace('\r', '\n');
        // The parser drops the tags of rows that are in no table, and a page may be just rows for a script to insert.
        lines = LOOSE_ROWS.matcher(lines).lookingAt() ? "<table>" + lines : lines;
        return LoadedPage.assemble(Jsoup.parse(lines, page.url().toString()));
    }

    private BodyNode edited(BodyEditor editor, PageMetadata metadata, List<String> jsonLd) {
        if (settings.deduplicate) {
            editor.removeRepeats(settings.deduplicateMinLength);
        }
        if (settings.extract) {
            editor.showTitleOnce(metadata.title());
        }
        jsonLd.forEach(block -> editor.appendCode(block, "json"));
        return editor.body();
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
