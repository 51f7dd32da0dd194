package io.github.agentmarkdown.spring.autoconfigure;

import io.github.agentmarkdown.convert.MarkdownConverter;
import java.util.Map;
import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.boot.context.properties.bind.DefaultValue;

/**
 * The properties of the YAML block above the Markdown.
 *
 * @param enabled Whether to write frontmatter.
 * @param fields Further fields for every page, which replace the page's own of the same name.
 */
@ConfigurationProperties("agent-markdown.frontmatter")
record FrontmatterProperties(
        @DefaultValue("true") boolean enabled, @DefaultValue Map<String, String> fields) {

    void applyTo(MarkdownConverter.Builder converter) {
        converter.frontmatter(enabled);
        fields.forEach((name, value) ->
                Property.apply("frontmatter.fields", name, field -> converter.frontmatterField(field, value)));
    }
}
