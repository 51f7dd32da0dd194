package io.github.agentmarkdown.convert.internal.metadata;

import io.github.agentmarkdown.convert.PageMetadata;
import java.net.URI;
import java.time.Instant;
import java.util.List;
import org.jsoup.nodes.Document;
import org.jspecify.annotations.Nullable;

/** Reads what a page says about itself. Use it before extraction changes the document. */
public final class MetadataReader {

    private final Document document;

    /** Creates a reader for one document. */
    public MetadataReader(Document document) {
        this.document = document;
    }

    /** Returns the metadata; the URL and the date stand in where the page states none. */
    public PageMetadata metadata(URI url, @Nullable Instant lastModified) {
        String description = document.select("meta[name=description]").attr("content");
        return new PageMetadata(
                document.title().isEmpty() ? null : document.title(),
                description.isEmpty() ? null : description,
                url.isAbsolute() ? url.toString() : null,
                lastModified == null ? null : lastModified.toString().substring(0, 10),
                null,
                null,
                null,
                null,
                List.of());
    }

    /** Returns the text of the page's JSON-LD blocks. */
    public List<String> jsonLd() {
        return document.select("script[type=application/ld+json]").stream()
                .map(script -> script.data().strip())
                .toList();
    }
}
