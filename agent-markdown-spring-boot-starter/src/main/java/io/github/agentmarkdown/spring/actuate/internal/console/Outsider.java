package io.github.agentmarkdown.spring.actuate.internal.console;

import io.github.agentmarkdown.negotiate.Twins;
import io.github.agentmarkdown.site.internal.crawl.Omission;
import io.github.agentmarkdown.site.internal.crawl.Response;
import io.github.agentmarkdown.site.internal.text.Urls;
import io.github.agentmarkdown.spring.serve.internal.EnumIds;
import io.github.agentmarkdown.spring.servlet.internal.route.IncludedPaths;
import io.github.agentmarkdown.spring.servlet.internal.route.PagePath;
import io.github.agentmarkdown.spring.site.internal.Edition;
import io.github.agentmarkdown.spring.site.internal.visit.OwnPages;
import io.github.agentmarkdown.spring.site.internal.visit.SiteRoots;
import io.github.agentmarkdown.spring.site.internal.visit.VisitResult;
import java.io.IOException;
import java.net.URI;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jsoup.nodes.Element;
import org.jspecify.annotations.Nullable;

/** Visits one site as the crawl does, and spells its URLs as the console does: as paths below its root. */
final class Outsider {

    private final URI root;

    private final @Nullable Edition edition;

    private final OwnPages pages;

    private final SiteRoots roots;

    private final IncludedPaths paths;

    /** Takes the latest crawl's result, if there is one. */
    Outsider(URI root, @Nullable Edition edition, OwnPages pages, SiteRoots roots, IncludedPaths paths) {
        this.root = root;
        this.edition = edition;
        this.pages = pages;
        this.roots = roots;
        this.paths = paths;
    }

    /** Returns the URL of a path within the site, unless servers may disagree on where that path leads. */
    Optional<URI> urlOf(String path) {
        return Urls.resolve(root, "." + path).filter(this::isPlainlyWithin);
    }

    /** Returns where an element's {@code href} leads, if that is within the site. */
    Optional<URI> targetOf(Element link) {
        return Optional.of(link.absUrl("href"))
                .filter(href -> !href.isEmpty())
                .flatMap(href -> Urls.resolve(root, href))
                .filter(this::isPlainlyWithin);
    }

    /** Returns the path and query of a URL within the site, and any other URL whole. */
    String shortened(URI url) {
        return isWithin(url) ? url.toString().substring(root.toString().length() - 1) : url.toString();
    }

    /** Shortens the paths in the crawl's words, such as "Linked from /shop/ferns". */
    String shortenedIn(String words) {
        return words.replaceAll("(?<!\\S)" + Pattern.quote(root.getRawPath()), "/");
    }

    VisitResult visit(URI url, Map<String, String> headers) throws IOException {
        if (edition != null && edition.content().page(url).isPresent()) {
            return pages.revisit(root, shortened(url), headers);
        }
        Optional<Omission> action = knownActionAt(url);
        return action.isPresent() ? new VisitResult(action.get()) : pages.visit(root, shortened(url), headers);
    }

    /** The sign that a URL acts may be on its link alone, which only the crawl has seen. */
    private Optional<Omission> knownActionAt(URI url) {
        List<String> targets = Stream.concat(Stream.of(url.getRawPath()), Twins.pagesOf(url.getRawPath()).stream())
                .map(path -> Urls.target(Urls.withPath(url, path)))
                .toList();
        return Stream.ofNullable(edition)
                .flatMap(latest -> latest.omissions().stream())
                .filter(omission -> omission.reason() == Omission.Reason.ACTION && targets.contains(omission.target()))
                .findFirst();
    }

    /** Returns what a browser gets at a URL of the site, or nothing if that is refused or cannot be read. */
    Optional<Response> read(URI url, String accept) {
        try {
            VisitResult result = visit(url, SampleClient.BROWSER.accepting(accept));
            return result.refusal().isEmpty() ? Optional.of(result.response()) : Optional.empty();
        } catch (IOException unreadable) {
            return Optional.empty();
        }
    }

    /** Returns an omission as the console shows it, with the setting behind an exclusion. */
    LeftOut explain(Omission omission) {
        Optional<URI> url = Urls.resolve(root, omission.target()).filter(this::isWithin);
        return new LeftOut(
                url.map(this::shortened).orElse(omission.target()),
                EnumIds.of(omission.reason()),
                url.filter(any -> omission.reason() == Omission.Reason.EXCLUDED)
                        .map(this::exclusionOf)
                        .orElseGet(() -> shortenedIn(omission.detail())));
    }

    private String exclusionOf(URI url) {
        String path = roots.inApplication(Urls.pathWithin(root, url));
        return Stream.concat(Stream.of(path), Twins.pagesOf(path).stream().limit(1))
                .flatMap(form -> paths.exclusionOf(form).stream())
                .findFirst()
                .map(pattern -> "it matches " + pattern + " in exclude-paths or the default exclusions")
                .orElse("it matches nothing in include-paths");
    }

    private boolean isWithin(URI url) {
        return url.toString().startsWith(root.toString());
    }

    private boolean isPlainlyWithin(URI url) {
        return isWithin(url) && new PagePath(url.getRawPath(), "").isPlain();
    }
}
