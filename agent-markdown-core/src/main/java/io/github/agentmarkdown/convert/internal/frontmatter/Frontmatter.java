package io.github.agentmarkdown.convert.internal.frontmatter;

import io.github.agentmarkdown.convert.PageMetadata;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Writes a page's metadata as YAML frontmatter. */
public final class Frontmatter {

    private Frontmatter() {}

    /** Returns the block and the blank line after it, or nothing if there is nothing to say. */
    public static String write(PageMetadata metadata, Map<String, String> fields) {
        StringBuilder yaml = new StringBuilder()
                .append(field("title", metadata.title()))
                .append(field("description", metadata.description()))
                .append(field("canonical_url", metadata.canonicalUrl()))
                .append(field("last_updated", metadata.lastUpdated()));
        fields.forEach((key, value) -> yaml.append(field(key, value)));
        return yaml.isEmpty() ? "" : "---\n" + yaml + "---\n\n";
    }

    /** Splits an author's Markdown and adds to its frontmatter the keys that it lacks. */
    public static Merged merge(String source, PageMetadata metadata, Map<String, String> fields) {
        int end = source.startsWith("---\n") ? source.indexOf("\n---\n") : -1;
        return end < 0
                ? new Merged(write(metadata, fields), source, metadata)
                : new Merged(source.substring(0, end + 5) + "\n", source.substring(end + 5), metadata);
    }

    private static String field(String key, @Nullable String value) {
        return value == null ? "" : key + ": \"" + value.replace("\\", "\\\\").replace("\"", "\\\"") + "\"\n";
    }

    /**
     * An author's Markdown, split.
     *
     * @param frontmatter the merged block, in the form that {@link #write} gives
     * @param body the text below the author's frontmatter
     * @param metadata the page's metadata, with the author's own values in place of the page's
     */
    public record Merged(String frontmatter, String body, PageMetadata metadata) {}
}
