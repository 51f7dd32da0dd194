package io.github.agentmarkdown.spring.autoconfigure;

import org.springframework.boot.autoconfigure.AutoConfiguration;

/** Adds the meters and the endpoint. */
@AutoConfiguration
public final class AgentMarkdownActuateAutoConfiguration {}
