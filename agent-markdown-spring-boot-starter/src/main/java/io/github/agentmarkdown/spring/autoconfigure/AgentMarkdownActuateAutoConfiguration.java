package io.github.agentmarkdown.spring.autoconfigure;

import io.github.agentmarkdown.detect.AgentCatalog;
import io.github.agentmarkdown.spring.actuate.internal.AgentMarkdownEndpoint;
import io.github.agentmarkdown.spring.actuate.internal.AgentMeters;
import io.github.agentmarkdown.spring.actuate.internal.CacheMeters;
import io.github.agentmarkdown.spring.actuate.internal.CacheSection;
import io.github.agentmarkdown.spring.actuate.internal.EndpointSection;
import io.github.agentmarkdown.spring.actuate.internal.TrafficSection;
import io.github.agentmarkdown.spring.actuate.internal.UnknownBotsSection;
import io.github.agentmarkdown.spring.actuate.internal.VerificationMeters;
import io.github.agentmarkdown.spring.actuate.internal.VerificationSection;
import io.github.agentmarkdown.spring.serve.internal.ConversionCache;
import io.github.agentmarkdown.spring.verify.internal.KnownSigners;
import io.micrometer.core.instrument.MeterRegistry;
import java.time.InstantSource;
import java.util.List;
import org.springframework.beans.factory.SmartInitializingSingleton;
import org.springframework.boot.actuate.autoconfigure.endpoint.condition.ConditionalOnAvailableEndpoint;
import org.springframework.boot.autoconfigure.AutoConfiguration;
import org.springframework.boot.autoconfigure.condition.ConditionalOnBean;
import org.springframework.boot.autoconfigure.condition.ConditionalOnClass;
import org.springframework.boot.autoconfigure.condition.ConditionalOnSingleCandidate;
import org.springframework.context.ApplicationContext;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.context.annotation.Import;

/**
 * Shows an operator what the starter does: in one line at start-up, in meters where there is a {@code MeterRegistry}, and
 * in the endpoint and console where Actuator exposes them.
 */
@AutoConfiguration(
        after = {AgentMarkdownAutoConfiguration.class, AgentMarkdownSiteAutoConfiguration.class},
        afterName = {
            "org.springframework.boot.actuate.autoconfigure.metrics.CompositeMeterRegistryAutoConfiguration",
            "org.springframework.boot.micrometer.metrics.autoconfigure.CompositeMeterRegistryAutoConfiguration"
        })
@ConditionalOnAgentMarkdown
@Import(ConsoleConfiguration.class)
public final class AgentMarkdownActuateAutoConfiguration {

    @Bean
    StartupNotice agentMarkdownStartupNotice(ApplicationContext context, AgentMarkdownProperties properties) {
        return new StartupNotice(context, properties);
    }

    @Configuration(proxyBeanMethods = false)
    @ConditionalOnClass(MeterRegistry.class)
    @ConditionalOnSingleCandidate(MeterRegistry.class)
    static class MetersConfiguration {

        @Bean
        AgentMeters agentMarkdownMeters(MeterRegistry registry, AgentCatalog catalog) {
            return new AgentMeters(registry, catalog);
        }

        @Bean
        @ConditionalOnBean(KnownSigners.class)
        VerificationMeters agentMarkdownVerificationMeters(MeterRegistry registry) {
            return new VerificationMeters(registry);
        }

        // Bound here and not as a MeterBinder bean, which only Actuator would bind.
        @Bean
        SmartInitializingSingleton agentMarkdownCacheMeters(MeterRegistry registry, ConversionCache cache) {
            return () -> new CacheMeters(cache).bindTo(registry);
        }
    }

    @Configuration(proxyBeanMethods = false)
    @ConditionalOnClass(ConditionalOnAvailableEndpoint.class)
    static class EndpointConfiguration {

        @Bean
        @ConditionalOnAvailableEndpoint(AgentMarkdownEndpoint.class)
        TrafficSection agentMarkdownTrafficSection(AgentCatalog catalog) {
            return new TrafficSection(catalog, InstantSource.system());
        }

        @Bean
        @ConditionalOnAvailableEndpoint(AgentMarkdownEndpoint.class)
        CacheSection agentMarkdownCacheSection(ConversionCache cache) {
            return new CacheSection(cache);
        }

        @Bean
        @ConditionalOnAvailableEndpoint(AgentMarkdownEndpoint.class)
        UnknownBotsSection agentMarkdownUnknownBotsSection() {
            return new UnknownBotsSection();
        }

        @Bean
        @ConditionalOnAvailableEndpoint(AgentMarkdownEndpoint.class)
        @ConditionalOnBean(KnownSigners.class)
        VerificationSection agentMarkdownVerificationSection(KnownSigners signers) {
            return new VerificationSection(signers);
        }

        @Bean
        @ConditionalOnAvailableEndpoint
        AgentMarkdownEndpoint agentMarkdownEndpoint(List<EndpointSection> sections, AgentCatalog catalog) {
            return new AgentMarkdownEndpoint(sections, catalog);
        }
    }
}
