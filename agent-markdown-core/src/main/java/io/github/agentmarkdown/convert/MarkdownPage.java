package io.github.agentmarkdown.convert;

/**
 * A converted page.
 *
 * @param markdown the whole document: frontmatter, site-index line and body
 * @param body the document without its frontmatter and site-index line
 * @param metadata what the page says about itself, whether or not frontmatter is written
 * @param tokens the tokens in {@code markdown}
 * @param originalTokens the tokens in the HTML
 * @param contentHash the first 128 bits of the SHA-256 of {@code markdown} in hex, fit for an ETag
 */
public record MarkdownPage(
        String markdown, String body, PageMetadata metadata, int tokens, int originalTokens, String contentHash) {}
