package io.github.agentmarkdown.spring.autoconfigure;

import io.github.agentmarkdown.convert.MarkdownConverter;
import io.github.agentmarkdown.detect.AgentCatalog;
import io.github.agentmarkdown.negotiate.Negotiator;
import io.github.agentmarkdown.spring.autoconfigure.AgentMarkdownProperties.RewriteRule;
import io.github.agentmarkdown.spring.autoconfigure.AgentMarkdownProperties.SignalKeys;
import io.github.agentmarkdown.spring.serve.internal.ContentSignal;
import io.github.agentmarkdown.spring.serve.internal.MarkdownProducer;
import io.github.agentmarkdown.spring.serve.internal.PageParts;
import io.github.agentmarkdown.spring.serve.internal.PageReplies;
import io.github.agentmarkdown.spring.serve.internal.PageResponder;
import io.github.agentmarkdown.spring.serve.internal.SectionPolicy;
import io.github.agentmarkdown.spring.serve.internal.SiteIndex;
import io.github.agentmarkdown.spring.servlet.internal.Answers;
import io.github.agentmarkdown.spring.servlet.internal.DefaultNotFoundBody;
import io.github.agentmarkdown.spring.servlet.internal.Events;
import io.github.agentmarkdown.spring.servlet.internal.Exchanges;
import io.github.agentmarkdown.spring.servlet.internal.capture.BodyAllowance;
import io.github.agentmarkdown.spring.servlet.internal.route.IncludedPaths;
import io.github.agentmarkdown.spring.servlet.internal.route.PageAddresses;
import io.github.agentmarkdown.spring.servlet.internal.route.PublicUrls;
import io.github.agentmarkdown.spring.servlet.internal.route.RouteLookup;
import io.github.agentmarkdown.spring.servlet.internal.route.TwinResolver;
import io.github.agentmarkdown.spring.servlet.internal.source.CompanionFiles;
import io.github.agentmarkdown.spring.servlet.internal.source.Rewrite;
import io.github.agentmarkdown.spring.servlet.internal.source.SourceFinder;
import io.github.agentmarkdown.spring.site.internal.route.MissingPageHints;
import io.github.agentmarkdown.spring.web.MarkdownSource;
import io.github.agentmarkdown.spring.web.NotFoundBody;
import java.util.Arrays;
import java.util.List;
import java.util.StringJoiner;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.boot.autoconfigure.condition.ConditionalOnClass;
import org.springframework.boot.autoconfigure.condition.ConditionalOnMissingBean;
import org.springframework.boot.context.properties.EnableConfigurationProperties;
import org.springframework.boot.web.server.AbstractConfigurableWebServerFactory;
import org.springframework.boot.web.server.Compression;
import org.springframework.boot.web.server.WebServerFactoryCustomizer;
import org.springframework.context.ApplicationContext;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.core.io.Resource;
import org.springframework.util.StringUtils;
import org.springframework.util.function.SingletonSupplier;
import org.springframework.util.unit.DataSize;
import org.springframework.web.util.pattern.PathPattern;

/** What requests are answered with. */
@Configuration(proxyBeanMethods = false)
@EnableConfigurationProperties(SectionProperties.class)
class ServingConfiguration {

    @Bean
    Exchanges agentMarkdownExchanges(
            ApplicationContext context,
            IncludedPaths includedPaths,
            Negotiator negotiator,
            AgentCatalog catalog,
            RouteLookup routes,
            PageAddresses addresses,
            Answers answers) {
        return new Exchanges(includedPaths, negotiator, routes, addresses, answers, new Events(context, catalog));
    }

    /** Filters are created early, so what may depend on the application's own beans is looked up on first use. */
    @Bean
    Answers agentMarkdownAnswers(AgentMarkdownProperties properties, ApplicationContext context, PageReplies replies) {
        DataSize maxHtmlSize = properties.limits().maxHtmlSize();
        Property.require(
                maxHtmlSize.toBytes() > 0 && maxHtmlSize.compareTo(DataSize.ofGigabytes(1)) <= 0,
                "limits.max-html-size",
                maxHtmlSize,
                "It must be between 1B and 1GB");
        return new Answers(
                new BodyAllowance(maxHtmlSize.toBytes(), Runtime.getRuntime().maxMemory() / 4),
                onFirstUse(context, SourceFinder.class),
                new PageResponder(
                        onFirstUse(context, MarkdownProducer.class),
                        onFirstUse(context, NotFoundBody.class),
                        onFirstUse(context, PageParts.class),
                        replies),
                properties.negotiation().redirect(),
                SingletonSupplier.of(() -> hasErrorPage(context))::obtain);
    }

    @Bean
    PageReplies agentMarkdownPageReplies(AgentMarkdownProperties properties, ContentSignal signal) {
        String policy = properties.twins().cacheControl();
        Property.require(
                policy == null || policy.matches("[ -~]*[a-z][ -~]*"),
                "twins.cache-control",
                policy,
                "It must be a Cache-Control value, such as \"public, max-age=300\"");
        Property.require(
                properties.twins().enabled() || !properties.negotiation().redirect(),
                "negotiation.redirect",
                true,
                "It redirects to twins, which agent-markdown.twins.enabled switches off");
        return new PageReplies(
                signal,
                policy,
                properties.headers().timing(),
                properties.negotiation().missingAsOk());
    }

    @Bean
    SectionPolicy agentMarkdownSectionPolicy(SectionProperties properties) {
        return properties.toPolicy();
    }

    @Bean
    PageParts agentMarkdownPageParts(SectionPolicy policy, MarkdownConverter converter) {
        return new PageParts(policy, converter.tokenCounter());
    }

    @Bean
    ContentSignal agentMarkdownContentSignal(AgentMarkdownProperties properties) {
        SignalKeys signals = properties.headers().contentSignal();
        StringJoiner value = new StringJoiner(", ");
        addSignal(value, "search", signals.search());
        addSignal(value, "ai-input", signals.aiInput());
        addSignal(value, "ai-train", signals.aiTrain());
        return new ContentSignal(value.toString());
    }

    @Bean
    @ConditionalOnMissingBean
    NotFoundBody agentMarkdownNotFoundBody(
            PublicUrls urls, ObjectProvider<SiteIndex> siteIndex, ObjectProvider<MissingPageHints> hints) {
        // The hints are looked up late, since the filters are made before anything that a crawl needs.
        return new DefaultNotFoundBody(
                urls,
                siteIndex.getIfAvailable(),
                request -> hints.stream().map(each -> each.markdown(request)).collect(Collectors.joining()));
    }

    @Bean
    SourceFinder agentMarkdownSourceFinder(
            AgentMarkdownProperties properties,
            ApplicationContext context,
            TwinResolver twins,
            ObjectProvider<MarkdownSource> beans) {
        CompanionFiles files = null;
        String location = properties.sources().location();
        if (location != null) {
            Resource directory = context.getResource(location);
            Property.require(directory.exists(), "sources.location", location, "There is no " + directory);
            files = new CompanionFiles(context, location, twins);
        }
        List<Rewrite> rewrites = properties.sources().rewrites().stream()
                .map(ServingConfiguration::rewriteOf)
                .toList();
        return new SourceFinder(rewrites, beans.orderedStream().toList(), files);
    }

    private static <T> Supplier<T> onFirstUse(ApplicationContext context, Class<T> type) {
        return SingletonSupplier.of(() -> context.getBean(type))::obtain;
    }

    /**
     * Tells whether an embedded server, or in a WAR Spring Boot's own filter, dispatches errors to the error page. MockMvc
     * does not. The beans are asked for by name, since their types are in other packages in each Boot line.
     */
    private static boolean hasErrorPage(ApplicationContext context) {
        return context.containsBean("errorPageCustomizer")
                && (context.getEnvironment().containsProperty("local.server.port")
                        || context.containsBean("errorPageFilter"));
    }

    private static Rewrite rewriteOf(RewriteRule rule) {
        PathPattern pages = Property.pattern("sources.rewrites", rule.path());
        return Property.read("sources.rewrites", rule.route(), route -> new Rewrite(pages, route));
    }

    private static void addSignal(StringJoiner value, String key, @Nullable Boolean allowed) {
        if (allowed != null) {
            value.add(key + (allowed ? "=yes" : "=no"));
        }
    }

    /** Compresses Markdown when the embedded server compresses HTML. */
    @Configuration(proxyBeanMethods = false)
    @ConditionalOnClass(AbstractConfigurableWebServerFactory.class)
    static class CompressionConfiguration {

        @Bean
        WebServerFactoryCustomizer<AbstractConfigurableWebServerFactory> agentMarkdownCompression() {
            return factory -> {
                Compression compression = factory.getCompression();
                if (compression != null
                        && Arrays.asList(compression.getMimeTypes()).contains("text/html")) {
                    compression.setMimeTypes(StringUtils.addStringToArray(compression.getMimeTypes(), "text/markdown"));
                }
            };
        }
    }
}
