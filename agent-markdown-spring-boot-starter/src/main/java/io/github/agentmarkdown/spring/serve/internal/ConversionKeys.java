package io.github.agentmarkdown.spring.serve.internal;

import com.github.benmanes.caffeine.cache.Cache;
import io.github.agentmarkdown.convert.MarkdownConverter;
import io.github.agentmarkdown.convert.internal.DetailedConverter;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.security.DigestOutputStream;
import java.security.MessageDigest;
import java.util.HexFormat;
import java.util.Set;
import java.util.function.Function;
import org.springframework.util.function.SingletonSupplier;

/**
 * Finds the key of a page's conversion, which is a SHA-256 of all that goes into it. Comparing HTML is far quicker than
 * hashing it, so the HTML that each page last had is kept with its key.
 */
final class ConversionKeys {

    // Replicas on different releases may convert differently, and must not read each other's entries.
    private static final String RELEASE =
            String.valueOf(MarkdownConverter.class.getPackage().getImplementationVersion());
    private static final int ENTRY_OVERHEAD = 400;
    private static final int FEWEST_PAGES = 8;

    private final SingletonSupplier<Cache<String, RememberedPage>> recent;
    private final long largestPage;

    /** Creates keys that remember about this many bytes of HTML. */
    ConversionKeys(long maxBytes) {
        this.largestPage = maxBytes / FEWEST_PAGES;
        this.recent = SingletonSupplier.of(() -> ConversionCache.bounded(
                maxBytes, (String inputs, RememberedPage page) -> inputs.length() + page.size() + ENTRY_OVERHEAD));
    }

    /** Returns the key for a page and the converter with this fingerprint. A parse, if one is needed, takes a slot. */
    String of(CapturedPage page, DetailedConverter converter, String fingerprint, ConversionSlots slots)
            throws IOException {
        String inputs = inputsOf(page, fingerprint);
        HeldBody html = page.html();
        RememberedPage last = recent.obtain().getIfPresent(inputs);
        Function<byte[], Set<String>> unreadValues = marked -> converter.ignoresTokens()
                ? slots.run(
                        html,
                        () -> converter.tokensIn(html.asPage(
                                marked, page.contentType(), page.request().url())))
                : Set.of();
        if (last != null && last.convertsLike(html.bytes(), unreadValues)) {
            return last.key();
        }
        MessageDigest digest = Rendition.sha256();
        digest.update(inputs.getBytes(StandardCharsets.UTF_8));
        html.bytes().writeTo(new DigestOutputStream(OutputStream.nullOutputStream(), digest));
        String key = HexFormat.of().formatHex(digest.digest());
        if (html.size() <= largestPage) {
            recent.obtain().put(inputs, new RememberedPage(html.bytes().toByteArray(), key));
        }
        return key;
    }

    void clear() {
        recent.obtain().invalidateAll();
    }

    /**
     * Returns all that goes into a conversion but the HTML. Only the source can hold a line break, and its length is
     * given, so different inputs never give the same text.
     */
    private static String inputsOf(CapturedPage page, String fingerprint) {
        String source = page.source() == null
                ? "none:"
                : page.source().text().length() + ":" + page.source().text();
        return String.join(
                "\n",
                RELEASE,
                fingerprint,
                page.request().url().toString(),
                String.valueOf(page.contentType()),
                String.valueOf(page.contentLanguage()),
                String.valueOf(page.lastModified()),
                String.valueOf(page.siteIndex()),
                String.valueOf(page.html().isText()),
                source);
    }
}
