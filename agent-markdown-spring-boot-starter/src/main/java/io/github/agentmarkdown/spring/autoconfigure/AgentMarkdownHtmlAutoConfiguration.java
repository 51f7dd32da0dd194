package io.github.agentmarkdown.spring.autoconfigure;

import org.springframework.boot.autoconfigure.AutoConfiguration;

/** Adds pointers to the Markdown to HTML pages. */
@AutoConfiguration
public final class AgentMarkdownHtmlAutoConfiguration {}
