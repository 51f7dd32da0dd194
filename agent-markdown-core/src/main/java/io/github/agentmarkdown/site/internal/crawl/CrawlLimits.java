package io.github.agentmarkdown.site.internal.crawl;

import java.time.Duration;

/**
 * Where a crawl stops.
 *
 * @param maxPages the pages to list; three times as many URLs may be tried
 * @param maxBytes the Markdown to keep, counting a character as a byte
 * @param maxDuration the time after which no further page is started
 */
public record CrawlLimits(int maxPages, long maxBytes, Duration maxDuration) {

    long maxVisits() {
        return 3L * maxPages;
    }
}
