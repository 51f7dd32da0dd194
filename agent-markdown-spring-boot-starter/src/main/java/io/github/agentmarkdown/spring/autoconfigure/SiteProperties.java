package io.github.agentmarkdown.spring.autoconfigure;

import io.github.agentmarkdown.site.LlmsTxt;
import io.github.agentmarkdown.site.internal.files.Budget;
import io.github.agentmarkdown.site.internal.files.IndexSettings;
import io.github.agentmarkdown.site.internal.files.SiteFiles;
import java.net.URI;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.boot.context.properties.bind.DefaultValue;
import org.springframework.http.server.PathContainer;
import org.springframework.util.unit.DataSize;
import org.springframework.web.util.pattern.PathPattern;

/**
 * Properties of llms.txt and the other site-wide routes.
 *
 * @param enabled Whether to serve the site-wide routes.
 * @param title Name of the site. Taken from its pages by default.
 * @param summary What the site is, in a sentence. Taken from the home page by default.
 * @param notes Markdown to put before the first section.
 * @param sections Sections to list first. Other pages are grouped by directory.
 * @param linkTo What the links of llms.txt point at: "twins" or "pages".
 * @param pages Paths of pages that no link reaches.
 * @param origins Origins of a site with several hosts. Each has its own files, and no other host is crawled.
 * @param maxAge How long a client may keep a file without asking again.
 * @param routes Which files are served.
 * @param budget How large the files with the pages' text may be.
 * @param crawl How the application's pages are read.
 */
@ConfigurationProperties("agent-markdown.site")
record SiteProperties(
        @DefaultValue("true") boolean enabled,
        @DefaultValue("") String title,
        @DefaultValue("") String summary,
        @DefaultValue("") String notes,
        @DefaultValue List<IndexSection> sections,
        @DefaultValue("twins") LinkTarget linkTo,
        @DefaultValue List<String> pages,
        @DefaultValue List<URI> origins,
        @DefaultValue("5m") Duration maxAge,
        @DefaultValue Routes routes,
        @DefaultValue Budgets budget,
        @DefaultValue Crawling crawl) {

    SiteProperties {
        Property.notNegative("site.max-age", maxAge);
        origins.forEach(origin -> Property.baseUrl("site.origins", origin));
        pages.forEach(page -> Property.require(page.startsWith("/"), "site.pages", page, "A path must start with /"));
    }

    IndexSettings indexSettings() {
        return new IndexSettings(
                title, summary, notes, sections.stream().map(IndexSection::rule).toList(), linkTo == LinkTarget.TWINS);
    }

    private static void requirePositive(long amount, String name, Object value) {
        Property.require(amount > 0, "site." + name, value, "It must be greater than zero");
    }

    /** What the links of llms.txt point at: "twins" or "pages". */
    enum LinkTarget {
        /** Each page's Markdown twin, where that answers. */
        TWINS,
        /** The pages themselves. */
        PAGES
    }

    /**
     * A section of llms.txt.
     *
     * @param name Heading of the section. One named Optional goes last, and is left out of llms-ctx.txt.
     * @param paths Path patterns of the pages that it takes.
     * @param links Further links, which are listed and never fetched.
     */
    record IndexSection(
            @DefaultValue("") String name,
            @DefaultValue List<String> paths,
            @DefaultValue List<Link> links) {

        IndexSection {
            Property.require(!name.isBlank(), "site.sections[].name", name, "Every section needs a name");
        }

        IndexSettings.Rule rule() {
            List<PathPattern> patterns = paths.stream()
                    .map(path -> Property.pattern("site.sections[].paths", path))
                    .toList();
            return new IndexSettings.Rule(
                    name,
                    path -> patterns.stream().anyMatch(pattern -> pattern.matches(PathContainer.parsePath(path))),
                    links.stream()
                            .map(link -> new LlmsTxt.Link(link.title(), String.valueOf(link.url()), link.note()))
                            .toList());
        }
    }

    /**
     * A link to something other than the application's pages.
     *
     * @param title Text of the link.
     * @param url Absolute URL of the link.
     * @param note What a reader will find there.
     */
    record Link(
            @DefaultValue("") String title,
            @Nullable URI url,
            @DefaultValue("") String note) {

        Link {
            Property.require(!title.isBlank(), "site.sections[].links[].title", title, "Every link needs a title");
            Property.require(
                    url != null && url.isAbsolute(), "site.sections[].links[].url", url, "It must be an absolute URL");
        }
    }

    /**
     * Which files are served.
     *
     * @param llmsTxt Whether to serve /llms.txt.
     * @param llmsFullTxt Whether to serve /llms-full.txt.
     * @param llmsCtxTxt Whether to serve /llms-ctx.txt.
     * @param llmsCtxFullTxt Whether to serve /llms-ctx-full.txt.
     * @param sitemapMd Whether to serve /sitemap.md.
     * @param sitemapXml Whether to serve /sitemap.xml.
     * @param robotsTxt Whether to serve /robots.txt, with the content signals.
     */
    record Routes(
            @DefaultValue("true") boolean llmsTxt,
            @DefaultValue("true") boolean llmsFullTxt,
            @DefaultValue("true") boolean llmsCtxTxt,
            @DefaultValue("true") boolean llmsCtxFullTxt,
            @DefaultValue("true") boolean sitemapMd,
            @DefaultValue("false") boolean sitemapXml,
            @DefaultValue("false") boolean robotsTxt) {

        Set<String> paths() {
            Map<String, Boolean> served = Map.of(
                    SiteFiles.LLMS_TXT, llmsTxt,
                    SiteFiles.LLMS_FULL_TXT, llmsFullTxt,
                    SiteFiles.LLMS_CTX_TXT, llmsCtxTxt,
                    SiteFiles.LLMS_CTX_FULL_TXT, llmsCtxFullTxt,
                    SiteFiles.SITEMAP_MD, sitemapMd,
                    SiteFiles.SITEMAP_XML, sitemapXml,
                    SiteFiles.ROBOTS_TXT, robotsTxt);
            return served.entrySet().stream()
                    .filter(Map.Entry::getValue)
                    .map(Map.Entry::getKey)
                    .collect(Collectors.toSet());
        }
    }

    /**
     * How large the files with the pages' text may be.
     *
     * @param contextTokens Most tokens in llms-ctx.txt.
     * @param fullTokens Most tokens in llms-full.txt and in llms-ctx-full.txt.
     */
    record Budgets(
            @DefaultValue("" + Budget.CONTEXT_TOKENS) int contextTokens,
            @DefaultValue("" + Budget.FULL_TOKENS) int fullTokens) {

        Budgets {
            requirePositive(contextTokens, "budget.context-tokens", contextTokens);
            requirePositive(fullTokens, "budget.full-tokens", fullTokens);
        }
    }

    /**
     * How the application's pages are read.
     *
     * @param followLinks Whether to go beyond the home page, the sitemaps and the declared pages.
     * @param maxPages Most pages to list.
     * @param maxSize Most Markdown to collect in one crawl.
     * @param maxDuration Time after which a crawl starts on no further page.
     * @param requestTimeout Time that one page may take.
     * @param refreshInterval Age at which the next request for a file starts a new crawl.
     * @param firstWait Time that a request waits for the first crawl before it gets a 503.
     * @param internalUrl Origin at which this very instance answers. The embedded server's by default.
     */
    record Crawling(
            @DefaultValue("true") boolean followLinks,
            @DefaultValue("500") int maxPages,
            @DefaultValue("16MB") DataSize maxSize,
            @DefaultValue("2m") Duration maxDuration,
            @DefaultValue("10s") Duration requestTimeout,
            @DefaultValue("15m") Duration refreshInterval,
            @DefaultValue("15s") Duration firstWait,
            @Nullable URI internalUrl) {

        Crawling {
            requirePositive(maxPages, "crawl.max-pages", maxPages);
            requirePositive(maxSize.toBytes(), "crawl.max-size", maxSize);
            requirePositive(maxDuration.toMillis(), "crawl.max-duration", maxDuration);
            requirePositive(requestTimeout.toMillis(), "crawl.request-timeout", requestTimeout);
            requirePositive(refreshInterval.toMillis(), "crawl.refresh-interval", refreshInterval);
            Property.notNegative("site.crawl.first-wait", firstWait);
            Property.require(
                    internalUrl == null || internalUrl.toString().matches("https?://[\\w.:\\[\\]-]+/?"),
                    "site.crawl.internal-url",
                    internalUrl,
                    "It must be an origin with no path, such as http://127.0.0.1:8080");
        }
    }
}
