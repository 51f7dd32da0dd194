package io.github.agentmarkdown.site.internal.crawl;

import io.github.agentmarkdown.markdown.internal.MarkdownDocument;
import io.github.agentmarkdown.negotiate.Twins;
import io.github.agentmarkdown.site.LlmsTxt;
import io.github.agentmarkdown.site.LlmsTxt.Link;
import io.github.agentmarkdown.site.internal.crawl.Omission.Reason;
import io.github.agentmarkdown.site.internal.format.WrittenIndex;
import io.github.agentmarkdown.site.internal.text.Urls;
import java.io.IOException;
import java.net.URI;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Reads the llms.txt that a site serves itself, and the documents behind its links within the site. */
final class OwnIndexReader {

    private final Scope scope;

    private final Ledger ledger;

    private final Map<String, String> bodies = new HashMap<>();

    private boolean refused;

    OwnIndexReader(Scope scope, Ledger ledger) {
        this.scope = scope;
        this.ledger = ledger;
    }

    Crawl.@Nullable OwnIndex read(URI home) throws IOException {
        Response response = scope.follow(home.resolve("llms.txt"), Fetcher.ANY);
        refused = response.status() != 404 && (response.status() != 200 || response.isHtml());
        // A site that answers every path with its page has no llms.txt.
        if (response.status() != 200 || response.text().stripLeading().regionMatches(true, 0, "<!doctype", 0, 9)) {
            return null;
        }
        WrittenIndex written = WrittenIndex.parse(response.text());
        LlmsTxt index = written.index();
        if (index.title().isEmpty() && index.links().isEmpty()) {
            return null;
        }
        Map<Link, Link> carried = new HashMap<>();
        for (Link link : index.links()) {
            read(link, response.url()).ifPresent(absolute -> carried.put(link, absolute));
        }
        return new Crawl.OwnIndex(
                written.withLinks(link -> Optional.ofNullable(carried.get(link))), Map.copyOf(bodies));
    }

    /** Tells whether something stood between a stranger and llms.txt, such as a sign-in page. */
    boolean wasRefused() {
        return refused;
    }

    /** Returns the link to carry over. One that the site withholds from a crawler is dropped, title and all. */
    private Optional<Link> read(Link link, URI base) throws IOException {
        Optional<URI> within = Urls.resolve(base, link.url()).flatMap(scope::within);
        if (within.isEmpty()) {
            return Optional.of(link);
        }
        URI url = within.get();
        try {
            if (!bodies.containsKey(url.toString()) && (isRefused(url) || !readBody(url))) {
                return Optional.empty();
            }
        } catch (IOException ex) {
            ledger.failed(url, ex);
        }
        return Optional.of(new Link(link.title(), url.toString(), link.note()));
    }

    private boolean isRefused(URI url) {
        List<URI> pages = pagesBehind(url);
        // A twin stands for the likeliest of its pages; the others may well lie outside the included paths.
        Optional<Reason> refusal = pages.stream()
                .flatMap(page -> scope.refusal(page).stream()
                        .filter(reason -> reason == Reason.DISALLOWED || page.equals(pages.get(0))))
                .findFirst();
        Optional<String> barred = pages.stream()
                .flatMap(page -> scope.barredReader(page).stream())
                .findFirst();
        refusal.ifPresent(reason -> ledger.omit(url, reason, ""));
        barred.ifPresent(reader -> ledger.omit(url, Reason.DISALLOWED, "for " + reader));
        return refusal.isPresent() || barred.isPresent();
    }

    private boolean readBody(URI url) throws IOException {
        // An index may link to an API's URLs, which can change something. A URL that ends in .md is only a document.
        Optional<String> sign =
                scope.signOfAction(url).filter(any -> !url.getPath().endsWith(".md"));
        if (sign.isPresent()) {
            throw new ActionException(sign.get());
        }
        if (!ledger.mayVisit(url, bodies.size())) {
            return true;
        }
        if (isNoindex(url)) {
            ledger.omit(url, Reason.NOINDEX, "");
            return false;
        }
        Response response = scope.follow(url, Fetcher.MARKDOWN);
        if (response.status() != 200) {
            ledger.answered(url, response.status());
            return false;
        }
        if (response.isMarkdown() || response.mediaType().equals("text/plain")) {
            String body = MarkdownDocument.parse(response.text()).body();
            if (ledger.mayKeep(url, body)) {
                bodies.put(url.toString(), body);
            }
        } else {
            ledger.omit(url, Reason.NO_MARKDOWN, response.mediaType());
        }
        return true;
    }

    // Markdown has no meta tags, so the page behind it is asked.
    private boolean isNoindex(URI url) throws IOException {
        for (URI page : pagesBehind(url)) {
            Response response = scope.refusal(page).isEmpty() ? scope.follow(page, Fetcher.HTML) : null;
            if (response != null && response.status() == 200) {
                return response.isHtml()
                        ? PageFacts.of(response).noindex()
                        : RobotsDirectives.of(response.headers("X-Robots-Tag")).noindex();
            }
        }
        return false;
    }

    /** Returns the pages whose twin a URL may be, and then the URL itself. */
    private List<URI> pagesBehind(URI url) {
        List<URI> pages = new ArrayList<>();
        for (String path : Twins.pagesOf(url.getRawPath())) {
            scope.within(Urls.withPath(url, path)).ifPresent(pages::add);
        }
        pages.add(url);
        return pages;
    }
}
