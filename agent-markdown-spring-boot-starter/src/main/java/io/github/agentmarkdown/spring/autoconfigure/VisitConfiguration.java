package io.github.agentmarkdown.spring.autoconfigure;

import io.github.agentmarkdown.detect.AgentCatalog;
import io.github.agentmarkdown.site.internal.crawl.CrawlLimits;
import io.github.agentmarkdown.site.internal.crawl.CrawlRules;
import io.github.agentmarkdown.spring.servlet.internal.route.HandlerRoutes;
import io.github.agentmarkdown.spring.servlet.internal.route.IncludedPaths;
import io.github.agentmarkdown.spring.servlet.internal.route.RouteLookup;
import io.github.agentmarkdown.spring.site.internal.visit.CrawlFilter;
import io.github.agentmarkdown.spring.site.internal.visit.LinkGuard;
import io.github.agentmarkdown.spring.site.internal.visit.OwnPages;
import io.github.agentmarkdown.spring.site.internal.visit.OwnServer;
import io.github.agentmarkdown.spring.site.internal.visit.SiteRoots;
import io.micrometer.observation.ObservationRegistry;
import jakarta.servlet.DispatcherType;
import jakarta.servlet.ServletContext;
import java.net.URI;
import java.util.stream.Collectors;
import org.apache.commons.logging.Log;
import org.apache.commons.logging.LogFactory;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.boot.ssl.SslBundles;
import org.springframework.boot.web.servlet.FilterRegistrationBean;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.core.PriorityOrdered;
import org.springframework.core.env.Environment;
import org.springframework.util.StringUtils;
import org.springframework.util.function.SingletonSupplier;
import org.springframework.web.servlet.handler.MappedInterceptor;

/** How the application reads its own pages. The console does so even where there are no site files. */
@Configuration(proxyBeanMethods = false)
class VisitConfiguration {

    private static final Log logger = LogFactory.getLog(VisitConfiguration.class);

    @Bean
    OwnServer agentMarkdownOwnServer(SiteProperties site, Environment environment, ObjectProvider<SslBundles> bundles) {
        return new OwnServer(environment, bundles, site.crawl().internalUrl());
    }

    @Bean
    SiteRoots agentMarkdownSiteRoots(
            AgentMarkdownProperties properties,
            SiteProperties site,
            OwnServer server,
            Environment environment,
            ObjectProvider<ServletContext> servletContext) {
        URI baseUrl = properties.baseUrl();
        if (baseUrl != null && !site.origins().isEmpty()) {
            logger.warn("agent-markdown.base-url is for a site with one host, and is put into the links of each of"
                    + " agent-markdown.site.origins too. Remove one of the two");
        }
        // A bean that needs the endpoint early asks before there is a servlet context; a WAR has only the context.
        ServletContext context = servletContext.getIfAvailable();
        return new SiteRoots(
                baseUrl == null ? null : Property.baseUrl("base-url", baseUrl),
                site.origins(),
                context == null ? prefix(environment, "server.servlet.context-path") : context.getContextPath(),
                prefix(environment, "spring.mvc.servlet.path"),
                server);
    }

    @Bean
    CrawlFilterRegistration agentMarkdownCrawlFilter(RouteLookup lookup, HandlerRoutes routes) {
        return new CrawlFilterRegistration(new CrawlFilter(new LinkGuard(lookup, routes)));
    }

    @Bean
    MappedInterceptor agentMarkdownLinkGuard(CrawlFilterRegistration registration) {
        return new MappedInterceptor(null, registration.crawlFilter.guard());
    }

    @Bean
    OwnPages agentMarkdownOwnPages(
            AgentMarkdownProperties properties,
            SiteProperties site,
            SiteRoots roots,
            OwnServer server,
            CrawlFilterRegistration registration,
            IncludedPaths includedPaths,
            AgentCatalog catalog,
            ObjectProvider<ObservationRegistry> observations) {
        SiteProperties.Crawling crawl = site.crawl();
        CrawlRules rules = new CrawlRules(
                path -> includedPaths.includes(roots.inApplication(path)),
                crawl.followLinks(),
                catalog.agents().stream()
                        .flatMap(agent -> agent.tokens().stream())
                        .collect(Collectors.toSet()),
                new CrawlLimits(crawl.maxPages(), crawl.maxSize().toBytes(), crawl.maxDuration()));
        return new OwnPages(
                roots,
                server,
                registration.crawlFilter,
                new OwnPages.ReadingRules(
                        rules, properties.limits().maxHtmlSize().toBytes(), crawl.requestTimeout()),
                SingletonSupplier.of(() -> observations.getIfUnique(() -> ObservationRegistry.NOOP)));
    }

    private static String prefix(Environment environment, String property) {
        return StringUtils.trimTrailingCharacter(environment.getProperty(property, ""), '/');
    }

    /** Sorts ahead even of an application's filter with the highest precedence, which may be what trusts loopback. */
    static final class CrawlFilterRegistration extends FilterRegistrationBean<CrawlFilter> implements PriorityOrdered {

        final CrawlFilter crawlFilter;

        CrawlFilterRegistration(CrawlFilter filter) {
            super(filter);
            this.crawlFilter = filter;
            setOrder(HIGHEST_PRECEDENCE);
            setDispatcherTypes(DispatcherType.REQUEST, DispatcherType.ASYNC, DispatcherType.ERROR);
        }
    }
}
