package io.github.agentmarkdown.convert.internal.extract;

import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;

/** Removes a page's chrome. Immutable and thread-safe. */
public final class ContentExtractor {

    private final ExtractionOptions options;

    /** Creates an extractor. */
    public ContentExtractor(ExtractionOptions options) {
        this.options = options;
    }

    /** Prunes the document in place and returns the element whose children are the content. */
    public Element extract(Document document) {
        Element body = document.body();
        body.select("[data-markdown-ignore]").remove();
        options.strip().forEach(selector -> body.select(selector).remove());
        if (options.enabled()) {
            body.select("nav, body > header, body > footer").remove();
        }
        return body;
    }
}
