package io.github.agentmarkdown.spring.autoconfigure;

import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.boot.context.properties.bind.DefaultValue;

/**
 * The properties of what HTML pages gain.
 *
 * @param alternateLink Whether to add a link to the page's twin to the head of each page.
 * @param indexPointer Whether to add a visually hidden pointer to llms.txt to the body of each page.
 * @param copyButton Whether to serve the script of the "Copy page" button at /agent-markdown/copy-page.js.
 */
@ConfigurationProperties("agent-markdown.html")
record HtmlProperties(
        @DefaultValue("false") boolean alternateLink,
        @DefaultValue("false") boolean indexPointer,
        @DefaultValue("false") boolean copyButton) {}
