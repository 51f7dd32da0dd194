package io.github.agentmarkdown.spring.site.internal;

import io.github.agentmarkdown.site.internal.crawl.Crawl;
import io.github.agentmarkdown.site.internal.crawl.Omission;
import io.github.agentmarkdown.site.internal.files.SiteFiles;
import java.time.Instant;
import java.util.List;
import java.util.Map;

/**
 * The site's files as one crawl left them. The pages' own text is not kept.
 *
 * @param files each file's text, by its path within the site
 * @param crawled when the crawl ended
 * @param pages how many pages it listed
 * @param limit the limit that it reached, or nothing
 * @param omissions what it left out
 */
record Edition(Map<String, String> files, Instant crawled, int pages, String limit, List<Omission> omissions) {

    static Edition of(Snapshot snapshot, SiteFiles writer) {
        Crawl crawl = snapshot.crawl();
        return new Edition(
                writer.write(crawl.home(), crawl.pages(), crawl.ownIndex()),
                snapshot.finished(),
                crawl.pages().size(),
                crawl.limit(),
                crawl.omissions());
    }
}
