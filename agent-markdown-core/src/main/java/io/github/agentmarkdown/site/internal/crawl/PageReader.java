package io.github.agentmarkdown.site.internal.crawl;

import java.io.IOException;
import java.net.URI;
import java.util.Optional;

/** Gets the Markdown of a page that the crawler is about to list. */
@FunctionalInterface
public interface PageReader {

    /** Returns a reader that takes what the site serves: at the page's twin, or else at the page's own URL. */
    static PageReader served(Fetcher fetcher) {
        return page -> {
            URI twinUrl = Urls.twin(page.url());
            Response twin = fetcher.fetch(twinUrl, Fetcher.MARKDOWN);
            if (twin.status() == 200 && twin.isMarkdown()) {
                return Optional.of(SitePage.of(page, twinUrl, twin.text()));
            }
            Response negotiated = fetcher.fetch(page.url(), Fetcher.MARKDOWN);
            return negotiated.status() == 200 && negotiated.isMarkdown()
                    ? Optional.of(SitePage.of(page, null, negotiated.text()))
                    : Optional.empty();
        };
    }

    /** Returns the page, or nothing if it has no Markdown. */
    Optional<SitePage> read(PageFacts page) throws IOException;
}
