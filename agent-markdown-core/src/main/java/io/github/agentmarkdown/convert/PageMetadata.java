package io.github.agentmarkdown.convert;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a page says about itself in its head, Open Graph tags and JSON-LD. What it does not state is {@code null}.
 *
 * @param title the page's title, without the site's name
 * @param description its summary
 * @param canonicalUrl its canonical link, or else its own URL
 * @param lastUpdated the day it last changed, as an ISO date such as {@code 2026-04-25}, or as a Markdown source's own
 *     frontmatter writes it
 * @param author its author's name
 * @param image the URL of its preview image
 * @param language its language tag, such as {@code en-GB}
 * @param schemaType its schema.org type, such as {@code Product}
 * @param tags its tags or keywords
 */
public record PageMetadata(
        @Nullable String title,
        @Nullable String description,
        @Nullable String canonicalUrl,
        @Nullable String lastUpdated,
        @Nullable String author,
        @Nullable String image,
        @Nullable String language,
        @Nullable String schemaType,
        List<String> tags) {

    /** Copies the tags. */
    public PageMetadata {
        tags = List.copyOf(tags);
    }
}
