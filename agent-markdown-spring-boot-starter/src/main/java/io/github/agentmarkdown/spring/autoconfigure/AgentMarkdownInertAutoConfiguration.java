package io.github.agentmarkdown.spring.autoconfigure;

import org.apache.commons.logging.LogFactory;
import org.springframework.beans.factory.SmartInitializingSingleton;
import org.springframework.boot.autoconfigure.AutoConfiguration;
import org.springframework.boot.autoconfigure.condition.ConditionalOnBooleanProperty;
import org.springframework.boot.autoconfigure.condition.ConditionalOnMissingBean;
import org.springframework.context.annotation.Bean;

/** Says once that the starter does nothing in an application without Spring MVC. */
@AutoConfiguration(after = AgentMarkdownAutoConfiguration.class)
@ConditionalOnBooleanProperty(name = "agent-markdown.enabled", matchIfMissing = true)
@ConditionalOnMissingBean(name = "agentMarkdownFilter")
public final class AgentMarkdownInertAutoConfiguration {

    @Bean
    SmartInitializingSingleton agentMarkdownInertNotice() {
        return () -> LogFactory.getLog(AgentMarkdownInertAutoConfiguration.class)
                .info("agent-markdown is inactive, since this is not a Spring MVC (servlet) web application");
    }
}
