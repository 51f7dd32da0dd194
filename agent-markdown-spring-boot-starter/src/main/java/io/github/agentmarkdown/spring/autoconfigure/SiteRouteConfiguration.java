package io.github.agentmarkdown.spring.autoconfigure;

import io.github.agentmarkdown.negotiate.Negotiator;
import io.github.agentmarkdown.site.internal.files.SiteFiles;
import io.github.agentmarkdown.spring.actuate.internal.PublishedRoutes;
import io.github.agentmarkdown.spring.serve.internal.ContentSignal;
import io.github.agentmarkdown.spring.serve.internal.FileReplies;
import io.github.agentmarkdown.spring.serve.internal.SiteIndex;
import io.github.agentmarkdown.spring.servlet.internal.route.RouteLookup;
import io.github.agentmarkdown.spring.site.internal.Sites;
import io.github.agentmarkdown.spring.site.internal.route.EditionWait;
import io.github.agentmarkdown.spring.site.internal.route.MissingPageHints;
import io.github.agentmarkdown.spring.site.internal.route.RouteMethod;
import io.github.agentmarkdown.spring.site.internal.route.SiteFileRoutes;
import io.github.agentmarkdown.spring.site.internal.route.SiteRoute;
import io.github.agentmarkdown.spring.site.internal.route.SiteRouteMapping;
import io.github.agentmarkdown.spring.site.internal.route.SiteRouteTable;
import io.github.agentmarkdown.spring.site.internal.visit.OwnServer;
import io.github.agentmarkdown.spring.site.internal.visit.SiteRoots;
import java.util.Comparator;
import java.util.stream.Stream;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.beans.factory.annotation.Qualifier;
import org.springframework.boot.autoconfigure.condition.ConditionalOnBooleanProperty;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.web.servlet.HandlerAdapter;
import org.springframework.web.servlet.handler.AbstractHandlerMapping;

/** The site files' routes, and the mapping that serves them and those of other modules. */
@Configuration(proxyBeanMethods = false)
@ConditionalOnBooleanProperty(name = "agent-markdown.site.enabled", matchIfMissing = true)
class SiteRouteConfiguration {

    @Bean
    @ConditionalOnBooleanProperty(name = "agent-markdown.site.routes.llms-txt", matchIfMissing = true)
    SiteIndex agentMarkdownSiteIndex(SiteRoots roots) {
        return new SiteIndex(roots.inApplication(SiteFiles.LLMS_TXT));
    }

    @Bean
    PublishedRoutes agentMarkdownPublishedSiteFiles(SiteProperties site) {
        return new PublishedRoutes(site.routes().paths().stream()
                .sorted(Comparator.comparing(String::length).thenComparing(Comparator.naturalOrder()))
                .toList());
    }

    @Bean
    FileReplies agentMarkdownFileReplies(SiteProperties site, ContentSignal signal) {
        return new FileReplies(signal, site.maxAge());
    }

    @Bean
    EditionWait agentMarkdownEditionWait(Sites sites, SiteRoots roots, OwnServer server) {
        return new EditionWait(sites, roots, server);
    }

    @Bean
    SiteFileRoutes agentMarkdownSiteFileRoutes(
            SiteProperties site, EditionWait wait, SiteRoots roots, FileReplies replies, Negotiator negotiator) {
        return new SiteFileRoutes(site.routes().paths(), wait, roots, replies, negotiator);
    }

    @Bean
    SiteRouteTable agentMarkdownSiteRouteTable(
            ObjectProvider<SiteFileRoutes> files, ObjectProvider<SiteRoute> others, RouteLookup lookup) {
        return new SiteRouteTable(
                () -> Stream.concat(files.getObject().routes().stream(), others.orderedStream()), lookup);
    }

    @Bean
    SiteRouteMapping agentMarkdownSiteRoutes(
            SiteRouteTable table,
            @Qualifier("requestMappingHandlerMapping") ObjectProvider<AbstractHandlerMapping> controllers) {
        return new SiteRouteMapping(table, controllers.getIfUnique());
    }

    @Bean
    MissingPageHints agentMarkdownMissingPageHints(
            SiteProperties site, Sites sites, SiteRoots roots, SiteRouteTable table) {
        return new MissingPageHints(sites, roots, table, site.routes().llmsTxt());
    }

    @Bean
    HandlerAdapter agentMarkdownSiteRouteAdapter() {
        return new RouteMethod.Adapter();
    }
}
