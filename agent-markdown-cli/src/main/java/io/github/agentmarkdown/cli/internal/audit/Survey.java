package io.github.agentmarkdown.cli.internal.audit;

import io.github.agentmarkdown.cli.internal.io.Failure;
import io.github.agentmarkdown.negotiate.Twins;
import io.github.agentmarkdown.site.internal.crawl.ActionSigns;
import io.github.agentmarkdown.site.internal.crawl.PageFacts;
import io.github.agentmarkdown.site.internal.crawl.RobotsTxt;
import io.github.agentmarkdown.site.internal.text.Urls;
import java.net.URI;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The parts of a site that the checks look at. An unchanged site always gives the same sample. */
final class Survey {

    /** Where sites commonly keep pages that need a login. */
    private static final List<String> PRIVATE_PLACES = List.of("account", "admin", "dashboard");

    private static final Pattern SPELLING = Pattern.compile("(?:/index)?(?:\\.html)?(?:\\.md)?/?$");

    private static final Pattern NOT_A_PAGE = Pattern.compile(
            "(?i).*\\.(?:css|csv|dmg|exe|gif|gz|ico|jar|jpe?g|js|json|mp[34]|pdf|png|svg|txt|webp|xml|zip)");

    private final Prober prober;

    private final int size;

    private final Listings listings;

    private final Map<URI, Page> pages = new LinkedHashMap<>();

    private final List<ProbeResult> listed = new ArrayList<>();

    private final Map<URI, ProbeResult> protectedPages = new LinkedHashMap<>();

    Survey(Prober prober, URI url, int size, List<URI> namedProtected) throws Failure {
        this.prober = prober;
        this.size = size;
        Page start = new Page(prober, reach(prober, url));
        this.listings = new Listings(prober, start);
        pages.put(start.url(), start);
        List<URI> known = candidates(Stream.concat(listings.mapped().stream(), listings.indexed().stream()), start);
        for (URI candidate : Sampling.of(known, size - 1)) {
            ProbeResult answer = pageAt(candidate);
            listed.add(answer);
            take(answer, true);
        }
        if (known.isEmpty()) {
            Sampling.of(candidates(harmless(links(start)), start), size - 1).forEach(link -> take(pageAt(link), false));
        }
        findProtected(namedProtected, start);
    }

    /** Returns what a page's URL and its twins have in common. */
    static String identity(URI url) {
        return SPELLING.matcher(url.getRawPath()).replaceFirst("")
                + (url.getRawQuery() == null ? "" : "?" + url.getRawQuery());
    }

    Listings listings() {
        return listings;
    }

    List<Page> pages() {
        return List.copyOf(pages.values());
    }

    List<Page> htmlPages() {
        return pages().stream().filter(page -> page.html().isPage()).toList();
    }

    List<Page> pagesWithMarkdown() {
        return pages().stream().filter(page -> page.markdown().isPresent()).toList();
    }

    List<ProbeResult> markdown() {
        return pages().stream().flatMap(page -> page.markdown().stream()).toList();
    }

    /** Returns the twins that answer. */
    List<ProbeResult> twins() {
        return pages().stream().map(Page::twin).filter(ProbeResult::isFile).toList();
    }

    /** Returns what a browser got for each URL that was sampled from the sitemap and llms.txt. */
    List<ProbeResult> listed() {
        return listed;
    }

    /** Returns the answers in which a browser was turned away. */
    List<ProbeResult> protectedPages() {
        return List.copyOf(protectedPages.values());
    }

    URI missingPage() {
        return listings.home().resolve("agent-markdown-audit-no-such-page");
    }

    /** Returns as many of the URLs as there are pages in the sample, of those that may be asked for. */
    List<URI> sample(Stream<URI> urls) {
        return Sampling.of(urls.filter(this::mayCrawl).toList(), size);
    }

    /** Drops the links of the sampled pages that may change something, as {@code /todos/1/delete} would. */
    Stream<URI> harmless(Stream<URI> links) {
        Set<URI> acting = htmlPages().stream()
                .flatMap(page -> PageFacts.of(page.html().last()).linksThatAct().stream())
                .collect(Collectors.toSet());
        return links.filter(
                link -> !acting.contains(link) && ActionSigns.inUrl(link).isEmpty());
    }

    ProbeResult ask(URI url, Visitor visitor) {
        return prober.ask(url, visitor);
    }

    ProbeResult askAfresh(String method, URI url, Visitor visitor) {
        return prober.askAfresh(method, url, visitor);
    }

    private static ProbeResult reach(Prober prober, URI url) throws Failure {
        ProbeResult answer = prober.ask(url, Visitor.BROWSER);
        if (answer.last().redirect().filter(target -> !prober.mayAsk(target)).isPresent()) {
            throw new Failure(url + " redirects to another site; audit "
                    + answer.last().redirect().orElseThrow() + " instead");
        }
        if (!answer.isPage() && !answer.isMarkdown()) {
            throw new Failure("no page to audit at " + url + ": "
                    + (answer.failure().isEmpty() ? answer.seen() : answer.failure()));
        }
        return answer;
    }

    private List<URI> candidates(Stream<URI> urls, Page start) {
        Map<String, URI> byIdentity = new TreeMap<>();
        urls.filter(url ->
                        mayCrawl(url) && !NOT_A_PAGE.matcher(url.getRawPath()).matches())
                .forEach(url -> byIdentity.putIfAbsent(identity(url), url));
        byIdentity.remove(identity(start.url()));
        return List.copyOf(byIdentity.values());
    }

    boolean mayCrawl(URI url) {
        return prober.mayAsk(url) && listings.robots().allows(RobotsTxt.CRAWLER, Urls.target(url));
    }

    /** Returns what a browser gets for a page, given its URL or its twin's. */
    ProbeResult pageAt(URI url) {
        return Twins.pagesOf(url.getRawPath()).stream()
                .map(path -> prober.ask(Urls.withPath(url, path), Visitor.BROWSER))
                .filter(answer -> !answer.isNotFound())
                .findFirst()
                .orElseGet(() -> prober.ask(url, Visitor.BROWSER));
    }

    // A page that is merely linked may be noindex on purpose, and then it is not meant for agents either.
    private void take(ProbeResult answer, boolean isListed) {
        if (answer.asksForLogin()) {
            protectedPages.put(answer.first().url(), answer);
        } else if (answer.isPage()
                || (answer.last().isMarkdown()
                        && answer.isSuccess()
                        && !answer.last().url().getPath().endsWith(".md"))) {
            Page page = new Page(prober, answer);
            if (!page.isSignIn() && (isListed || !page.isNoindex())) {
                pages.putIfAbsent(page.url(), page);
            }
        }
    }

    private void findProtected(List<URI> named, Page start) throws Failure {
        for (URI url : named) {
            ProbeResult answer = prober.ask(url, Visitor.BROWSER);
            if (answer.first().status() / 100 == 2) {
                throw new Failure("--protected names a page that needs no login: " + answer.seen());
            }
            protectedPages.put(url, answer);
        }
        Stream<URI> linked = harmless(links(start))
                .filter(link -> prober.mayAsk(link)
                        && Stream.of(link.getPath().split("/", -1)).anyMatch(PRIVATE_PLACES::contains))
                .distinct()
                .limit(PRIVATE_PLACES.size());
        Stream.concat(PRIVATE_PLACES.stream().map(listings.home()::resolve), linked)
                .map(url -> prober.ask(url, Visitor.BROWSER))
                .filter(ProbeResult::asksForLogin)
                .forEach(answer -> protectedPages.put(answer.first().url(), answer));
    }

    private static Stream<URI> links(Page page) {
        return page.document().select("a[href]").not("[rel*=nofollow], [download]").stream()
                .flatMap(link -> Urls.resolve(page.url(), link.absUrl("href")).stream());
    }
}
