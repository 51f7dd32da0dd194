package io.github.agentmarkdown.convert;

import io.github.agentmarkdown.convert.internal.decode.CharsetSniffer;
import io.github.agentmarkdown.convert.internal.decode.Decoder;
import java.net.URI;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A page to convert: its HTML, its URL, and what is known of it from outside the HTML. Immutable.
 *
 * <pre>{@code
 * HtmlPage page = HtmlPage.of(bytes, "text/html", URI.create("https://shop.example/ferns"))
 *         .withSiteIndex(URI.create("https://shop.example/llms.txt"));
 * }</pre>
 */
public final class HtmlPage {

    private final String html;

    private final Charset charset;

    private final URI url;

    private final @Nullable Instant lastModified;

    private final @Nullable URI siteIndex;

    private HtmlPage(String html, Charset charset, URI url, @Nullable Instant lastModified, @Nullable URI siteIndex) {
        this.html = html;
        this.charset = charset;
        this.url = Objects.requireNonNull(url, "url");
        this.lastModified = lastModified;
        this.siteIndex = siteIndex;
    }

    /**
     * Decodes a page as browsers do: by its byte-order mark, then the charset in {@code contentType}, then its meta
     * tag, and otherwise as UTF-8, or as windows-1252 if it is not valid UTF-8.
     */
    public static HtmlPage of(byte[] html, @Nullable String contentType, URI url) {
        Charset charset = CharsetSniffer.sniff(html, contentType);
        return new HtmlPage(withoutByteOrderMark(Decoder.decode(html, charset)), charset, url, null, null);
    }

    /** Takes a page that is already text. If the URL is not absolute ({@code URI.create("")}), links stay relative. */
    public static HtmlPage of(String html, URI url) {
        return new HtmlPage(withoutByteOrderMark(html), StandardCharsets.UTF_8, url, null, null);
    }

    /** Returns this page with the date that {@code last_updated} takes if the HTML states none. */
    public HtmlPage withLastModified(Instant lastModified) {
        return new HtmlPage(html, charset, url, Objects.requireNonNull(lastModified, "lastModified"), siteIndex);
    }

    /** Returns this page with the URL of the site's llms.txt, which a line above the body will point to. */
    public HtmlPage withSiteIndex(URI siteIndex) {
        return new HtmlPage(html, charset, url, lastModified, Objects.requireNonNull(siteIndex, "siteIndex"));
    }

    /** Returns the decoded text, without a byte-order mark. */
    public String html() {
        return html;
    }

    /** Returns the charset that the bytes were read in, or UTF-8 for a page that was given as text. */
    public Charset charset() {
        return charset;
    }

    /** Returns the URL that relative links are resolved against. */
    public URI url() {
        return url;
    }

    @Nullable
    Instant lastModified() {
        return lastModified;
    }

    @Nullable
    URI siteIndex() {
        return siteIndex;
    }

    private static String withoutByteOrderMark(String text) {
        return text.startsWith("\uFEFF") ? text.substring(1) : text;
    }
}
