package io.github.agentmarkdown.spring.actuate.internal.console;

import io.github.agentmarkdown.convert.TokenCounter;
import io.github.agentmarkdown.site.internal.content.ListedPage;
import io.github.agentmarkdown.site.internal.crawl.Fetcher;
import io.github.agentmarkdown.site.internal.crawl.Omission;
import io.github.agentmarkdown.site.internal.text.Urls;
import io.github.agentmarkdown.spring.serve.internal.EnumIds;
import io.github.agentmarkdown.spring.site.internal.Edition;
import java.net.URI;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.jspecify.annotations.Nullable;

/** What the Site view shows of one crawl. */
final class SiteOverview {

    private static final Comparator<Omission> FILES_LAST = Comparator.comparing(
                    (Omission omission) -> omission.reason() == Omission.Reason.NOT_A_PAGE)
            .thenComparing(Omission::reason);

    private final Edition edition;

    private final Outsider outsider;

    SiteOverview(Edition edition, Outsider outsider) {
        this.edition = edition;
        this.outsider = outsider;
    }

    Listing listing(TokenCounter counter) {
        Set<String> twins = edition.content().pages().stream()
                .flatMap(page -> Stream.ofNullable(page.twin()))
                .map(Urls::target)
                .collect(Collectors.toSet());
        return new Listing(
                edition.content().pages().stream()
                        .map(page -> rowOf(page, counter))
                        .toList(),
                edition.omissions().stream()
                        .filter(omission -> !twins.contains(omission.target()))
                        .sorted(FILES_LAST)
                        .map(outsider::explain)
                        .toList());
    }

    List<Repeat> repeats() {
        return new StripAdvice(edition.content().pages(), this::read)
                .blocks().stream()
                        .map(block -> new Repeat(
                                block.text(), block.pages(), outsider.shortened(block.example()), block.selector()))
                        .toList();
    }

    private Published rowOf(ListedPage page, TokenCounter counter) {
        return new Published(
                outsider.shortened(page.url()),
                page.title(),
                outsider.shortenedIn(edition.sources().getOrDefault(page.url(), "")),
                EnumIds.of(page.role()),
                counter.count(page.body()));
    }

    private Optional<Document> read(URI url) {
        return outsider.read(url, Fetcher.HTML)
                .filter(response -> response.status() == 200 && response.isHtml())
                .map(response -> Jsoup.parse(response.text(), url.toString()));
    }

    /** The pages that are published, and the addresses that are not. */
    record Listing(List<Published> pages, List<LeftOut> leftOut) {}

    /** A published page, with how the crawl found it. */
    record Published(String path, String title, String found, String role, int tokens) {}

    /** A text that is on most pages, with the path of one of them. */
    record Repeat(
            String text,
            int pages,
            String example,
            @Nullable String selector) {}
}
