package io.github.agentmarkdown.convert.internal.frontmatter;

import io.github.agentmarkdown.convert.PageMetadata;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Writes a page's metadata as YAML frontmatter. A configured field replaces the page's value of the same name. */
public final class Frontmatter {

    private Frontmatter() {}

    /** Returns the block and the blank line after it, or nothing if there is nothing to say. */
    public static String write(PageMetadata metadata, Map<String, String> fields) {
        return delimited(lines(entries(metadata, fields), ""));
    }

    /** Splits an author's Markdown and adds to its frontmatter the keys that it lacks. */
    public static Merged merge(String source, PageMetadata metadata, Map<String, String> fields) {
        AuthoredBlock own = AuthoredBlock.of(source.startsWith("\uFEFF") ? source.substring(1) : source);
        Map<String, String> missing = entries(metadata, fields);
        missing.keySet().removeAll(own.values().keySet());
        String indent = own.indent();
        String yaml = own.yaml().replace("\r\n", "\n") + (indent == null ? "" : lines(missing, indent));
        PageMetadata merged = new PageMetadata(
                own.text("title", metadata.title()),
                own.text("description", metadata.description()),
                own.text("canonical_url", metadata.canonicalUrl()),
                own.text("last_updated", metadata.lastUpdated()),
                own.text("author", metadata.author()),
                own.text("image", metadata.image()),
                own.text("language", metadata.language()),
                own.text("schema_type", metadata.schemaType()),
                own.list("tags", metadata.tags()));
        return new Merged(delimited(yaml), own.body(), merged);
    }

    /** Returns each key with its value in YAML. */
    private static Map<String, String> entries(PageMetadata metadata, Map<String, String> fields) {
        Map<String, String> entries = new LinkedHashMap<>();
        put(entries, "title", metadata.title());
        put(entries, "description", metadata.description());
        put(entries, "canonical_url", metadata.canonicalUrl());
        put(entries, "last_updated", metadata.lastUpdated());
        put(entries, "author", metadata.author());
        put(entries, "image", metadata.image());
        put(entries, "language", metadata.language());
        put(entries, "schema_type", metadata.schemaType());
        if (!metadata.tags().isEmpty()) {
            entries.put(
                    "tags", metadata.tags().stream().map(Scalars::quoted).collect(Collectors.joining(", ", "[", "]")));
        }
        fields.forEach((key, value) -> put(entries, key, value));
        return entries;
    }

    private static void put(Map<String, String> entries, String key, @Nullable String value) {
        if (value != null) {
            entries.put(key, Scalars.quoted(value));
        }
    }

    private static String lines(Map<String, String> entries, String indent) {
        StringBuilder yaml = new StringBuilder();
        entries.forEach((key, value) -> yaml.append(indent)
                .append(Scalars.key(key, indent))
                .append(": ")
                .append(value)
                .append('\n'));
        return yaml.toString();
    }

    private static String delimited(String yaml) {
        return yaml.isEmpty() ? "" : "---\n" + yaml + "---\n\n";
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
