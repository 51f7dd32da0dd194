package io.github.agentmarkdown.site.internal.crawl;

import io.github.agentmarkdown.site.LlmsTxt;
import java.net.URI;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What a crawl found.
 *
 * @param home the site's root, which ends in a slash
 * @param pages the pages to list, in the order in which they were found
 * @param ownIndex the llms.txt that the site serves itself, if it has one
 * @param omissions what was left out, up to a thousand URLs
 * @param limit the limit that cut the crawl short, in words, or nothing
 */
public record Crawl(
        URI home, List<SitePage> pages, @Nullable OwnIndex ownIndex, List<Omission> omissions, String limit) {

    /**
     * A site's own llms.txt.
     *
     * @param index the file, with absolute links
     * @param bodies the Markdown behind those of its links that could be read, by each link's URL
     */
    public record OwnIndex(LlmsTxt index, Map<String, String> bodies) {}
}
