package io.github.agentmarkdown.spring.autoconfigure;

import org.springframework.boot.autoconfigure.AutoConfiguration;

/** Serves Markdown to agents from a Spring MVC application. */
@AutoConfiguration
public final class AgentMarkdownAutoConfiguration {}
