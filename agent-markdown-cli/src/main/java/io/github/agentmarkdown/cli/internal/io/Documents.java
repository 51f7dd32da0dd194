package io.github.agentmarkdown.cli.internal.io;

import io.github.agentmarkdown.convert.HtmlPage;
import io.github.agentmarkdown.site.internal.crawl.Response;
import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeParseException;
import java.util.Map;
import java.util.function.Consumer;
import java.util.regex.Pattern;

/** Reads and decodes documents. A file is taken as a response without headers, so that both are treated alike. */
public final class Documents {

    public static final Pattern HTML_EXTENSION = Pattern.compile("(?i)\\.x?html?$");

    private static final Pattern PAGE_START = Pattern.compile(
            "(?is)(?:\\s++|(?><!--.*?-->)|<\\?xml[^>]*+>){0,20}+<(?:!doctype\\s+html|html|head|body)[\\s>]");

    private static final char REPLACEMENT = '\uFFFD';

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
    public static HtmlPage asHtml(Response document, Consumer<String> warnings) throws Failure {
        if (!document.mediaType().isEmpty() && !document.isHtml()) {
            throw new Failure("is " + document.mediaType() + ", not HTML");
        }
        HtmlPage page = document.page();
        if (isBinary(page.html())) {
            throw new Failure("is binary data, not HTML");
        }
        if (document.body().length == 0) {
            warnings.accept("is empty");
        }
        warnOfInvalidBytes(document, page, warnings);
        try {
            String modified = document.header("Last-Modified");
            return page.withLastModified(ZonedDateTime.parse(modified, DateTimeFormatter.RFC_1123_DATE_TIME)
                    .toInstant());
        } catch (DateTimeParseException undated) {
            return page;
        }
    }

    /** Decodes text by its byte-order mark or header, and otherwise as UTF-8, or as windows-1252 if it is not that. */
    public static String asText(Response document, Consumer<String> warnings) throws Failure {
        String text = document.text();
        HtmlPage guess = text.indexOf(REPLACEMENT) < 0 ? null : document.page();
        if (isBinary(guess == null ? text : guess.html())) {
            throw new Failure("is binary data, or UTF-16 without a byte-order mark; only text can be read");
        }
        if (guess == null) {
            return text;
        }
        if (guess.html().equals(text)) {
            warnOfInvalidBytes(document, guess, warnings);
        } else {
            warnings.accept("is not UTF-8, and was read as " + guess.charset()
                    + "; save it as UTF-8 if letters come out wrong");
        }
        return guess.html();
    }

    /** Tells whether the document starts as a page does, whatever its content type claims. */
    public static boolean looksLikeHtml(Response document) {
        return PAGE_START.matcher(document.text()).lookingAt();
    }

    private static void warnOfInvalidBytes(Response document, HtmlPage page, Consumer<String> warnings) {
        int first = page.html().indexOf(REPLACEMENT);
        try {
            // The text may hold a replacement character of its own.
            if (first >= 0) {
                page.charset().newDecoder().decode(ByteBuffer.wrap(document.body()));
            }
        } catch (CharacterCodingException invalid) {
            long line = page.html().substring(0, first + 1).lines().count();
            warnings.accept("line " + line + " is not valid " + page.charset() + "; such bytes became " + REPLACEMENT);
        }
    }

    // Pages do hold stray control characters, but then they start as markup.
    private static boolean isBinary(String text) {
        String start = text.substring(0, Math.min(text.length(), SNIFFED_CHARACTERS));
        return start.startsWith("%PDF-")
                || (!start.stripLeading().startsWith("<")
                        && start.chars().filter(c -> c < '\t').count() > 2);
    }
}
