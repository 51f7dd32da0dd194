package io.github.agentmarkdown.cli.internal.io;

import io.github.agentmarkdown.convert.HtmlPage;
import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.net.http.HttpHeaders;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeParseException;
import java.util.Locale;
import java.util.Map;

/** A document as it was read, from a server or, with the status 200 and no headers, from a file. */
public final class Source {

    private static final HttpHeaders NO_HEADERS = HttpHeaders.of(Map.of(), (name, value) -> true);

    private static final int SNIFFED_CHARACTERS = 1024;

    private final URI url;

    private final int status;

    private final HttpHeaders headers;

    private final byte[] bytes;

    Source(URI url, int status, HttpHeaders headers, byte[] bytes) {
        this.url = url;
        this.status = status;
        this.headers = headers;
        this.bytes = bytes;
    }

    public static Source read(Path file, URI url, Size limit) throws IOException {
        if (Files.isDirectory(file)) {
            throw new Failure("is a directory");
        }
        try (InputStream in = Files.newInputStream(file)) {
            return read(in, url, limit);
        }
    }

    public static Source read(InputStream in, URI url, Size limit) throws IOException {
        return new Source(url, 200, NO_HEADERS, limit.readAll(in));
    }

    public URI url() {
        return url;
    }

    public int status() {
        return status;
    }

    public byte[] bytes() {
        return bytes;
    }

    public boolean isSuccess() {
        return status / 100 == 2;
    }

    public boolean isRedirect() {
        return status / 100 == 3 && !header("Location").isEmpty();
    }

    /** Returns a header's lines joined by commas, or the empty text. */
    public String header(String name) {
        return String.join(", ", headers.allValues(name));
    }

    /** Returns the content type in lower case and without parameters, or the empty text. */
    public String mediaType() {
        return header("Content-Type").split(";", 2)[0].strip().toLowerCase(Locale.ROOT);
    }

    public boolean isHtml() {
        return mediaType().equals("text/html") || mediaType().equals("application/xhtml+xml");
    }

    /** Decodes the document as a page, refusing one that is plainly something else. */
    public HtmlPage asHtml() throws Failure {
        if (!mediaType().isEmpty() && !isHtml()) {
            throw new Failure("is " + mediaType() + ", not HTML");
        }
        HtmlPage page = HtmlPage.of(bytes, header("Content-Type"), url);
        if (isBinary(page.html())) {
            throw new Failure("is binary data, not HTML");
        }
        try {
            return page.withLastModified(
                    ZonedDateTime.parse(header("Last-Modified"), DateTimeFormatter.RFC_1123_DATE_TIME)
                            .toInstant());
        } catch (DateTimeParseException undated) {
            return page;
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
