package io.github.agentmarkdown.spring.autoconfigure;

import io.github.agentmarkdown.detect.Purpose;
import java.net.URI;
import java.time.Duration;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.boot.context.properties.bind.DefaultValue;
import org.springframework.util.unit.DataSize;

/**
 * The properties of serving Markdown.
 *
 * @param enabled Whether to serve Markdown at all.
 * @param baseUrl Public URL of the application, for absolute links; by default, the request's.
 * @param includePaths Path patterns of the pages that have Markdown.
 * @param excludePaths Path patterns of the pages that have none, besides the default exclusions.
 * @param useDefaultExclusions Whether to exclude the actuator, login, logout and OAuth paths.
 * @param filterOrder Order of the filter that captures pages, which must be ahead of Spring Security's.
 */
@ConfigurationProperties("agent-markdown")
record AgentMarkdownProperties(
        @DefaultValue("true") boolean enabled,
        @Nullable URI baseUrl,
        @DefaultValue("/**") List<String> includePaths,
        @DefaultValue List<String> excludePaths,
        @DefaultValue("true") boolean useDefaultExclusions,
        @DefaultValue("-2147483646") int filterOrder,
        @DefaultValue Negotiation negotiation,
        @DefaultValue TwinUrls twins,
        @DefaultValue Sources sources,
        @DefaultValue Headers headers,
        @DefaultValue Cache cache,
        @DefaultValue Limits limits) {

    /**
     * Who gets Markdown at a page's own URL, and how.
     *
     * @param purposes Purposes of the agents that get Markdown without asking for it.
     * @param redirect Whether to answer with an uncacheable 307 to the twin in place of the Markdown.
     * @param missingAsOk Whether a missing page's Markdown has status 200, for agents that drop other bodies.
     */
    record Negotiation(
            @DefaultValue({"training", "search", "user", "coding", "unknown"})
            Set<Purpose> purposes,

            @DefaultValue("false") boolean redirect,
            @DefaultValue("false") boolean missingAsOk) {}

    /**
     * The .md URLs of pages.
     *
     * @param enabled Whether pages have twins.
     * @param cacheControl Cache-Control of a twin whose page sets none, for requests without credentials.
     */
    record TwinUrls(
            @DefaultValue("true") boolean enabled, @Nullable String cacheControl) {}

    /**
     * Where the application keeps Markdown of its own.
     *
     * @param location Location of companion .md files, such as "classpath:/markdown/".
     * @param rewrites Routes that have pages' Markdown, each a "path" pattern and the "route" for it.
     */
    record Sources(@Nullable String location, @DefaultValue List<RewriteRule> rewrites) {}

    /**
     * One rewrite.
     *
     * @param path Path pattern of the pages.
     * @param route Path of their Markdown, which may use the pattern's variables.
     */
    record RewriteRule(
            @DefaultValue("") String path, @DefaultValue("") String route) {}

    /**
     * The optional response headers.
     *
     * @param timing Whether to send Server-Timing and X-Markdown-Timing.
     */
    record Headers(
            @DefaultValue("false") boolean timing,
            @DefaultValue SignalKeys contentSignal) {}

    /**
     * The keys of Content-Signal. One that is not set states no preference.
     *
     * @param search Whether the content may be indexed for search.
     * @param aiInput Whether the content may be given to a model to answer a question.
     * @param aiTrain Whether the content may be used to train a model.
     */
    record SignalKeys(
            @Nullable Boolean search,
            @Nullable Boolean aiInput,
            @Nullable Boolean aiTrain) {}

    /**
     * The conversion cache.
     *
     * @param maxSize Memory that cached conversions may take; 0 switches the cache in memory off.
     * @param name Name of a Spring cache through which replicas share conversions and the site crawl.
     * @param timeout Time to wait for the shared cache before doing without it.
     */
    record Cache(
            @DefaultValue("32MB") DataSize maxSize,
            @Nullable String name,
            @DefaultValue("500ms") Duration timeout) {}

    /**
     * The limits past which a client gets the HTML.
     *
     * @param maxHtmlSize Size of the largest page to convert.
     * @param maxConcurrentConversions Number of conversions that run at once; by default, the number of cores.
     * @param maxWait Time that a conversion waits for its turn.
     * @param maxNesting Depth of lists, quotes and tables past which they are flattened.
     */
    record Limits(
            @DefaultValue("5MB") DataSize maxHtmlSize,
            @Nullable Integer maxConcurrentConversions,
            @DefaultValue("1s") Duration maxWait,
            @DefaultValue("32") int maxNesting) {}
}
