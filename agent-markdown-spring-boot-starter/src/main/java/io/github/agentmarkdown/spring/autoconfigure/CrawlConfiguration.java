package io.github.agentmarkdown.spring.autoconfigure;

import io.github.agentmarkdown.convert.MarkdownConverter;
import io.github.agentmarkdown.site.internal.files.Budget;
import io.github.agentmarkdown.site.internal.files.SiteFiles;
import io.github.agentmarkdown.spring.actuate.internal.EndpointSection;
import io.github.agentmarkdown.spring.serve.internal.SharedCache;
import io.github.agentmarkdown.spring.site.DeclaredPages;
import io.github.agentmarkdown.spring.site.internal.EditionListener;
import io.github.agentmarkdown.spring.site.internal.Editor;
import io.github.agentmarkdown.spring.site.internal.SharedCrawl;
import io.github.agentmarkdown.spring.site.internal.SiteCrawl;
import io.github.agentmarkdown.spring.site.internal.SiteStatus;
import io.github.agentmarkdown.spring.site.internal.Sites;
import io.github.agentmarkdown.spring.site.internal.route.SiteRouteTable;
import io.github.agentmarkdown.spring.site.internal.visit.OwnPages;
import io.github.agentmarkdown.spring.site.internal.visit.SiteRoots;
import io.micrometer.observation.ObservationRegistry;
import java.util.List;
import java.util.stream.Stream;
import org.springframework.aot.hint.annotation.RegisterReflectionForBinding;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.boot.autoconfigure.condition.ConditionalOnBooleanProperty;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.core.env.Environment;

/** The crawl of each site, and its editions. */
@Configuration(proxyBeanMethods = false)
@ConditionalOnBooleanProperty(name = "agent-markdown.site.enabled", matchIfMissing = true)
class CrawlConfiguration {

    @Bean
    SiteCrawl agentMarkdownSiteCrawl(
            SiteProperties site,
            OwnPages pages,
            ObjectProvider<DeclaredPages> declarations,
            ObjectProvider<ObservationRegistry> observations) {
        return new SiteCrawl(
                pages,
                () -> Stream.concat(Stream.<DeclaredPages>of(site::pages), declarations.orderedStream()),
                () -> observations.getIfUnique(() -> ObservationRegistry.NOOP));
    }

    @Bean
    SharedCrawl agentMarkdownSharedCrawl(
            AgentMarkdownProperties properties,
            SiteProperties site,
            Environment environment,
            SiteRoots roots,
            MarkdownConverter converter,
            SharedCache cache) {
        List<Object> settings = List.of(
                environment.getProperty("spring.application.name", ""),
                converter.fingerprint(),
                properties.includePaths(),
                properties.excludePaths(),
                properties.useDefaultExclusions(),
                properties.twins().enabled(),
                properties.sources(),
                site.pages(),
                site.crawl().followLinks(),
                site.crawl().maxPages(),
                site.crawl().maxSize());
        return new SharedCrawl(cache, settings.toString(), roots.configured());
    }

    @Bean
    Editor agentMarkdownEditor(
            SiteProperties site,
            SiteCrawl crawl,
            SharedCrawl shared,
            MarkdownConverter converter,
            SiteRouteTable routes,
            ObjectProvider<EditionListener> listeners) {
        SiteFiles writer = new SiteFiles(
                site.indexSettings(),
                new Budget(site.budget().contextTokens(), converter.tokenCounter()),
                new Budget(site.budget().fullTokens(), converter.tokenCounter()));
        return new Editor(crawl, shared, root -> writer.withPointers(routes.pointers(root)), listeners::orderedStream);
    }

    @Bean
    Sites agentMarkdownSites(SiteProperties site, SiteRoots roots, Editor editor) {
        return new Sites(
                roots, editor, site.crawl().refreshInterval(), site.crawl().firstWait());
    }

    @Bean
    @RegisterReflectionForBinding(SiteStatus.class)
    EndpointSection agentMarkdownSiteSection(Sites sites) {
        return new SiteSection(sites);
    }

    private record SiteSection(Sites sites) implements EndpointSection {

        @Override
        public String name() {
            return "site";
        }

        @Override
        public Object describe() {
            return sites.forOperator().status();
        }

        @Override
        public void reset() {
            sites.refresh();
        }
    }
}
