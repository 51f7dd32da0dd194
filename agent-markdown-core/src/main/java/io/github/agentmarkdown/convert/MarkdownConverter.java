package io.github.agentmarkdown.convert;

import com.vladsch.flexmark.html2md.converter.FlexmarkHtmlConverter;
import com.vladsch.flexmark.util.data.MutableDataSet;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.jspecify.annotations.Nullable;

/** Converts HTML pages to Markdown. Immutable and thread-safe. */
public final class MarkdownConverter {

    private static final FlexmarkHtmlConverter FLEXMARK = FlexmarkHtmlConverter.builder(new MutableDataSet()
                    .set(FlexmarkHtmlConverter.SETEXT_HEADINGS, false)
                    .set(FlexmarkHtmlConverter.OUTPUT_ATTRIBUTES_ID, false))
            .build();

    private final Builder options;

    private MarkdownConverter(Builder options) {
        this.options = options;
    }

    /** Returns a builder with the defaults. */
    public static Builder builder() {
        return new Builder();
    }

    /** Returns a builder with this converter's settings. */
    public Builder toBuilder() {
        return options.copy();
    }

    /** Converts a page. */
    public MarkdownPage convert(String html, URI url) {
        return convert(HtmlPage.of(html, url));
    }

    /** Converts a page. */
    public MarkdownPage convert(HtmlPage page) {
        Document document = Jsoup.parse(page.html(), page.url().toString());
        for (Element element : document.body().getAllElements()) {
            for (ConversionRule rule : options.rules) {
                String text = rule.matches(element) ? rule.convert(element, element.text()) : null;
                if (text != null) {
                    element.text(text);
                }
            }
        }
        if (options.extract) {
            document.select("nav, footer").remove();
        }
        document.select("a[href]").forEach(link -> link.attr("href", link.absUrl("href")));
        Element main = document.selectFirst(options.contentSelector);
        return assemble(FLEXMARK.convert((main == null ? document.body() : main).html()), document, page);
    }

    /** Serves an author's own Markdown for a page. */
    public MarkdownPage adopt(String markdownSource, HtmlPage page) {
        return assemble(markdownSource, Jsoup.parse(page.html()), page);
    }

    /** Returns a digest of the configuration. */
    public String fingerprint() {
        return hash(options.extract + " " + options.frontmatter + options.contentSelector + options.rules.size());
    }

    /** Tells whether both converters have the same rules and token counter. */
    public boolean hasSameExtensions(MarkdownConverter other) {
        return options.rules.equals(other.options.rules) && tokenCounter().equals(other.tokenCounter());
    }

    /** Returns the token counter. */
    public TokenCounter tokenCounter() {
        return options.tokenCounter;
    }

    private MarkdownPage assemble(String body, Document document, HtmlPage page) {
        Instant modified = page.lastModified();
        String description = document.select("meta[name=description]").attr("content");
        PageMetadata metadata = new PageMetadata(
                document.title().isEmpty() ? null : document.title(),
                description.isEmpty() ? null : description,
                page.url().toString(),
                modified == null ? null : modified.toString().substring(0, 10),
                null,
                null,
                null,
                null,
                List.of());
        String markdown = (options.frontmatter
                        ? "---\n" + field("title", metadata.title()) + field("description", metadata.description())
                                + field("canonical_url", metadata.canonicalUrl())
                                + field("last_updated", metadata.lastUpdated()) + "---\n\n"
                        : "")
                + (page.siteIndex() == null ? "" : "> Site index: " + page.siteIndex() + "\n\n")
                + body;
        return new MarkdownPage(
                markdown,
                body,
                metadata,
                tokenCounter().count(markdown),
                tokenCounter().count(page.html()),
                hash(markdown));
    }

    private static String field(String key, @Nullable String value) {
        return value == null ? "" : key + ": \"" + value.replace("\\", "\\\\").replace("\"", "\\\"") + "\"\n";
    }

    private static String hash(String text) {
        try {
            byte[] digest = MessageDigest.getInstance("SHA-256").digest(text.getBytes(StandardCharsets.UTF_8));
            return HexFormat.of().formatHex(digest, 0, 16);
        } catch (NoSuchAlgorithmException impossible) {
            throw new IllegalStateException(impossible);
        }
    }

    /** Configures a converter. */
    public static final class Builder {

        private boolean extract = true;
        private boolean frontmatter = true;
        private String contentSelector = "main";
        private final List<ConversionRule> rules = new ArrayList<>();
        private TokenCounter tokenCounter = TokenCounter.estimate();

        private Builder() {}

        /** Sets whether navigation and other chrome is left out. */
        public Builder extract(boolean extract) {
            this.extract = extract;
            return this;
        }

        /** Sets whether frontmatter is written. */
        public Builder frontmatter(boolean frontmatter) {
            this.frontmatter = frontmatter;
            return this;
        }

        /** Names the content. */
        public Builder contentSelector(String selector) {
            this.contentSelector = selector;
            return this;
        }

        /** Adds a rule. */
        public Builder rule(ConversionRule rule) {
            rules.add(rule);
            return this;
        }

        /** Sets the token counter. */
        public Builder tokenCounter(TokenCounter tokenCounter) {
            this.tokenCounter = tokenCounter;
            return this;
        }

        /** Returns the converter. */
        public MarkdownConverter build() {
            return new MarkdownConverter(copy());
        }

        private Builder copy() {
            Builder copy = new Builder()
                    .extract(extract)
                    .frontmatter(frontmatter)
                    .contentSelector(contentSelector)
                    .tokenCounter(tokenCounter);
            copy.rules.addAll(rules);
            return copy;
        }
    }
}
