package io.github.agentmarkdown.cli.internal.audit;

import io.github.agentmarkdown.convert.TokenCounter;
import io.github.agentmarkdown.negotiate.Twins;
import io.github.agentmarkdown.site.internal.crawl.PageFacts;
import io.github.agentmarkdown.site.internal.crawl.RobotsDirectives;
import io.github.agentmarkdown.site.internal.text.Urls;
import java.net.URI;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;

/** A sampled page, in each form that the site has of it. */
final class Page {

    private final Prober prober;

    private final ProbeResult html;

    private final Document document;

    Page(Prober prober, ProbeResult html) {
        this.prober = prober;
        this.html = html;
        this.document = Jsoup.parse(html.text(), url().toString());
    }

    URI url() {
        return html.last().url();
    }

    String path() {
        return Urls.target(url());
    }

    /** Returns what a browser got. */
    ProbeResult html() {
        return html;
    }

    Document document() {
        return document;
    }

    ProbeResult askedAs(Visitor visitor) {
        return prober.ask(url(), visitor);
    }

    /** Returns the Markdown that agents get at the page's own URL. */
    List<ProbeResult> negotiated() {
        return Stream.of(Visitor.NEGOTIATOR, Visitor.CLAUDE, Visitor.CHATGPT)
                .map(this::askedAs)
                .filter(ProbeResult::isMarkdown)
                .toList();
    }

    Optional<URI> advertisedTwin() {
        return document.select("link[rel~=(?i)\\balternate\\b][type^=text/markdown][href]").stream()
                .flatMap(link -> Urls.resolve(url(), link.absUrl("href")).stream())
                .findFirst();
    }

    /** Returns the advertised twin, or else one at a URL that agents guess. */
    ProbeResult twin() {
        String path = url().getRawPath();
        Stream<URI> advertised = advertisedTwin().filter(twin -> prober.mayAsk(twin) && !twin.equals(url())).stream();
        Stream<URI> guessed = Stream.of(Twins.twinOf(path), Twins.twinOf(path.replaceFirst("(\\.html|/)$", "")))
                .map(guess -> Urls.withPath(url(), guess));
        return prober.firstFile(Stream.concat(advertised, guessed).toList());
    }

    /** Returns the page's Markdown, by whichever way it can be had. */
    Optional<ProbeResult> markdown() {
        return Optional.of(twin())
                .filter(ProbeResult::isFile)
                .or(() -> negotiated().stream().findFirst());
    }

    boolean isSignIn() {
        return PageFacts.of(html.last()).isSignIn();
    }

    boolean isNoindex() {
        return RobotsDirectives.of(html.last().headers("X-Robots-Tag"), document)
                .noindex();
    }

    /** Unlike our own crawler, this heeds a header that addresses one search engine. */
    static boolean isNoindex(ProbeResult answer) {
        List<String> headers = answer.first().headers("X-Robots-Tag");
        return RobotsDirectives.of(headers).noindex()
                || headers.toString().toLowerCase(Locale.ROOT).contains("noindex");
    }

    Report.Savings savings() {
        TokenCounter counter = TokenCounter.estimate();
        Integer markdown =
                markdown().map(answer -> counter.count(answer.text())).orElse(null);
        return new Report.Savings(url(), path(), counter.count(html.text()), markdown);
    }
}
