package io.github.agentmarkdown.cli.internal.audit;

import io.github.agentmarkdown.site.internal.crawl.RobotsTxt;
import io.github.agentmarkdown.site.internal.crawl.Sitemap;
import io.github.agentmarkdown.site.internal.text.Urls;
import java.io.IOException;
import java.net.URI;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Queue;
import java.util.Set;
import java.util.stream.Stream;

/** Finds a site's sitemap wherever generators and hosts put it, and reads its parts. */
final class SitemapSearch {

    private static final int MOST_PARTS = 10;

    private static final List<String> USUAL_NAMES =
            List.of("sitemap.xml", "sitemap-index.xml", "sitemap_index.xml", "sitemap.xml.gz", "sitemap.txt");

    private final Prober prober;
    private final URI home;

    /** Takes the site's root, which may be a folder of its host. */
    SitemapSearch(Prober prober, URI home) {
        this.prober = prober;
        this.home = home;
    }

    /** Returns the first sitemap that lists pages of the site, or else what is at the likeliest place for one. */
    Found find(RobotsTxt robots, Page start) {
        List<String> linked =
                start.document().select("link[rel~=(?i)\\bsitemap\\b]").eachAttr("abs:href");
        List<URI> named = nearestFirst(
                Stream.concat(linked.stream(), robots.sitemaps().stream()).toList());
        List<URI> candidates =
                Stream.concat(named.stream(), guesses()).distinct().toList();
        for (URI candidate : candidates) {
            Found found = read(prober.ask(candidate, Visitor.PLAIN));
            if (found.entries().stream().anyMatch(entry -> isBelowHome(entry.location()))) {
                return found;
            }
        }
        // One further up that lists nothing of this site is another site's.
        return read(prober.firstFile(
                candidates.stream().filter(url -> isBelowHome(url.toString())).toList()));
    }

    private Stream<URI> guesses() {
        List<URI> folders = new ArrayList<>(List.of(home));
        for (URI folder = home; !folder.getRawPath().equals("/"); folders.add(folder)) {
            folder = Urls.withPath(folder, folder.getRawPath().replaceFirst("[^/]*/$", ""));
        }
        return USUAL_NAMES.stream().flatMap(name -> folders.stream().map(folder -> folder.resolve(name)));
    }

    private Found read(ProbeResult file) {
        List<Sitemap.Entry> entries = new ArrayList<>();
        Queue<ProbeResult> waiting = new ArrayDeque<>(List.of(file));
        Set<URI> asked = new HashSet<>(Set.of(file.first().url()));
        while (!waiting.isEmpty()) {
            Sitemap sitemap = parse(waiting.remove());
            entries.addAll(sitemap.pages());
            for (URI part : nearestFirst(sitemap.sitemaps())) {
                if (asked.size() <= MOST_PARTS && asked.add(part)) {
                    waiting.add(prober.ask(part, Visitor.PLAIN));
                }
            }
        }
        List<Sitemap.Entry> own =
                entries.stream().filter(entry -> isBelowHome(entry.location())).toList();
        return new Found(file, own.isEmpty() ? entries : own);
    }

    /** A host may have a sitemap for each of many sites, so those in this site's folder come first. */
    private List<URI> nearestFirst(List<String> links) {
        return links.stream()
                .flatMap(link -> Urls.resolve(home, link).stream())
                .filter(prober::mayAsk)
                .sorted(Comparator.comparing(url -> !isBelowHome(url.toString())))
                .limit(MOST_PARTS)
                .toList();
    }

    // Whatever its host, since a site under test may well list its public URLs.
    private boolean isBelowHome(String link) {
        return Urls.resolve(home, link)
                .filter(url -> (url.getRawPath() + "/").startsWith(home.getRawPath()))
                .isPresent();
    }

    private static Sitemap parse(ProbeResult sitemap) {
        try {
            return sitemap.isFile() ? Sitemap.parse(sitemap.last().body()) : Sitemap.parse("");
        } catch (IOException brokenGzip) {
            return Sitemap.parse("");
        }
    }

    /**
     * A sitemap, or the answer in its place.
     *
     * @param entries the site's pages in it and in its parts
     */
    record Found(ProbeResult file, List<Sitemap.Entry> entries) {}
}
