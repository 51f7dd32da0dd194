package io.github.agentmarkdown.site.internal.files;

import io.github.agentmarkdown.convert.TokenCounter;
import io.github.agentmarkdown.site.internal.content.SiteContent;
import io.github.agentmarkdown.site.internal.crawl.Crawl.OwnIndex;
import io.github.agentmarkdown.site.internal.format.WrittenIndex;
import io.github.agentmarkdown.site.internal.text.InlineText;
import java.net.URI;
import java.util.HashMap;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * Writes all of a site's files. Equal pages give equal files.
 *
 * @param settings how the pages are arranged
 * @param context the budget of llms-ctx.txt
 * @param full the budget of llms-full.txt and llms-ctx-full.txt
 */
public record SiteFiles(IndexSettings settings, Budget context, Budget full) {

    /** The index. */
    public static final String LLMS_TXT = "/llms.txt";

    /** Every document, as Markdown. */
    public static final String LLMS_FULL_TXT = "/llms-full.txt";

    /** The documents outside the optional section, in elements. */
    public static final String LLMS_CTX_TXT = "/llms-ctx.txt";

    /** Every document, in elements. */
    public static final String LLMS_CTX_FULL_TXT = "/llms-ctx-full.txt";

    /** The pages, as a Markdown list. */
    public static final String SITEMAP_MD = "/sitemap.md";

    /** The pages, for search engines. */
    public static final String SITEMAP_XML = "/sitemap.xml";

    /** The rules for crawlers. */
    public static final String ROBOTS_TXT = "/robots.txt";

    /** Where the parts of llms.txt lie. */
    public static final String SECTION_DIRECTORY = "/llms/";

    /** Returns a writer with the customary budgets. */
    public static SiteFiles of(IndexSettings settings, TokenCounter counter) {
        return new SiteFiles(
                settings, new Budget(Budget.CONTEXT_TOKENS, counter), new Budget(Budget.FULL_TOKENS, counter));
    }

    /** Returns a robots.txt that lets every crawler in, with the content signals unless they are empty. */
    public static String robotsTxt(String contentSignal, @Nullable URI sitemap) {
        return "User-agent: *\n"
                + (contentSignal.isBlank() ? "" : "Content-Signal: " + InlineText.oneLine(contentSignal) + "\n")
                + "Allow: /\n"
                + (sitemap == null ? "" : "\nSitemap: " + sitemap.toASCIIString() + "\n");
    }

    /** Returns a writer that adds Markdown to the notes, such as a line that points to search. */
    public SiteFiles withPointers(String markdown) {
        String notes = (settings.notes() + "\n\n" + markdown).strip();
        return new SiteFiles(
                new IndexSettings(
                        settings.title(), settings.summary(), notes, settings.sections(), settings.linkToTwins()),
                context,
                full);
    }

    /**
     * Returns the text of each file but robots.txt, by its path within the site.
     *
     * @param own the site's own llms.txt, which then is not written and chooses the documents of the other llms files
     */
    public SortedMap<String, String> write(SiteContent content, @Nullable OwnIndex own) {
        SortedMap<String, String> files = new TreeMap<>();
        Expansion expansion;
        if (own == null) {
            Arrangement site = Arrangement.of(content, settings, settings::target);
            files.putAll(IndexFiles.write(site, content.root()));
            Map<String, String> bodies = new HashMap<>();
            content.pages()
                    .forEach(page -> bodies.put(
                            settings.target(page).toString(), FullLayout.withoutSiteName(page.body(), content.name())));
            expansion = new Expansion(WrittenIndex.of(site.documents()), bodies);
        } else {
            expansion = new Expansion(own.index(), own.bodies());
        }
        files.put(LLMS_FULL_TXT, expansion.full(full));
        files.put(LLMS_CTX_TXT, expansion.context(false, context));
        files.put(LLMS_CTX_FULL_TXT, expansion.context(true, full));
        files.put(SITEMAP_MD, Sitemaps.markdown(content, settings));
        files.put(SITEMAP_XML, Sitemaps.xml(content));
        return files;
    }
}
