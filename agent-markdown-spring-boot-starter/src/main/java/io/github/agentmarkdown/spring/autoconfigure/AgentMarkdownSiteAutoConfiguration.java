package io.github.agentmarkdown.spring.autoconfigure;

import org.springframework.boot.autoconfigure.AutoConfiguration;

/** Adds llms.txt and the other site-wide routes. */
@AutoConfiguration
public final class AgentMarkdownSiteAutoConfiguration {}
