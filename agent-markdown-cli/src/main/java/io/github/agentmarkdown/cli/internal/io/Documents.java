package io.github.agentmarkdown.cli.internal.io;

import io.github.agentmarkdown.convert.HtmlPage;
import io.github.agentmarkdown.site.internal.crawl.Response;
import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeParseException;
import java.util.Map;
import java.util.regex.Pattern;

/** Reads and decodes documents. A file is taken as a response without headers, so that both are treated alike. */
public final class Documents {

    public static final String LEGACY_WARNING =
            "is not UTF-8, and was read as windows-1252; save it as UTF-8 if letters come out wrong";

    public static final Pattern HTML_EXTENSION = Pattern.compile("(?i)\\.x?html?$");

    private static final Pattern PAGE_START = Pattern.compile(
            "(?is)(?:\\s++|(?><!--.*?-->)|<\\?xml[^>]*+>){0,20}+<(?:!doctype\\s+html|html|head|body)[\\s>]");

    private static final int SNIFFED_CHARACTERS = 1024;

    private Documents() {}

    public static Response read(Path file, URI url, Size limit) throws IOException {
        if (Files.isDirectory(file)) {
            throw new Failure("is a directory");
        }
        try (InputStream in = Files.newInputStream(file)) {
            return read(in, url, limit);
        }
    }

    public static Response read(InputStream in, URI url, Size limit) throws IOException {
        return new Response(url, 200, Map.of(), limit.readAll(in));
    }

    /** Decodes a page, refusing a document that is plainly something else. */
    public static HtmlPage asHtml(Response document) throws Failure {
        if (!document.mediaType().isEmpty() && !document.isHtml()) {
            throw new Failure("is " + document.mediaType() + ", not HTML");
        }
        HtmlPage page = document.page();
        if (isBinary(page.html())) {
            throw new Failure("is binary data, not HTML");
        }
        try {
            String modified = document.header("Last-Modified");
            return page.withLastModified(ZonedDateTime.parse(modified, DateTimeFormatter.RFC_1123_DATE_TIME)
                    .toInstant());
        } catch (DateTimeParseException undated) {
            return page;
        }
    }

    /** Decodes text by its byte-order mark or header, and otherwise as UTF-8, or as windows-1252 if it is not that. */
    public static String asText(Response document) throws Failure {
        String text = isLegacyText(document) ? document.page().html() : document.text();
        if (isBinary(text)) {
            throw new Failure("is binary data, or UTF-16 without a byte-order mark; only text can be read");
        }
        return text;
    }

    /** Tells whether {@link #asText} has to guess the charset. */
    public static boolean isLegacyText(Response document) {
        return document.text().indexOf('\uFFFD') >= 0 && document.page().html().indexOf('\uFFFD') < 0;
    }

    /** Tells whether the document starts as a page does, whatever its content type claims. */
    public static boolean looksLikeHtml(Response document) {
        return PAGE_START.matcher(document.text()).lookingAt();
    }

    // Pages do hold stray control characters, but then they start as markup.
    private static boolean isBinary(String text) {
        String start = text.substring(0, Math.min(text.length(), SNIFFED_CHARACTERS));
        return start.startsWith("%PDF-")
                || (!start.stripLeading().startsWith("<")
                        && start.chars().filter(c -> c < '\t').count() > 2);
    }
}
