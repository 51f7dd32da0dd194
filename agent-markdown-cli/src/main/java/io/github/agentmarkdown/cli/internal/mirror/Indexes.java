package io.github.agentmarkdown.cli.internal.mirror;

import io.github.agentmarkdown.cli.internal.io.Documents;
import io.github.agentmarkdown.markdown.internal.MarkdownDocument;
import io.github.agentmarkdown.negotiate.Twins;
import io.github.agentmarkdown.site.LlmsTxt;
import io.github.agentmarkdown.site.LlmsTxt.Link;
import io.github.agentmarkdown.site.internal.content.SiteContent;
import io.github.agentmarkdown.site.internal.crawl.Crawl.OwnIndex;
import io.github.agentmarkdown.site.internal.files.SiteFiles;
import io.github.agentmarkdown.site.internal.format.WrittenIndex;
import io.github.agentmarkdown.site.internal.text.Urls;
import java.io.IOException;
import java.net.URI;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Writes the files that list a site's pages. */
final class Indexes {

    private static final String HEADERS = "/_headers";

    private final SiteFolder folder;

    private final Mirror.Job job;

    private final Journal journal;

    Indexes(SiteFolder folder, Mirror.Job job, Journal journal) {
        this.folder = folder;
        this.job = job;
        this.journal = journal;
    }

    void write(SiteContent content, List<MirroredPage> pages) throws IOException {
        SiteFiles writer = SiteFiles.of(job.index(), job.converter().tokenCounter());
        SortedMap<String, String> files = writer.write(content, null);
        String index = files.get(SiteFiles.LLMS_TXT);
        if (index != null
                && !folder.write(SiteFiles.LLMS_TXT, index)
                && folder.files().contains(SiteFiles.LLMS_TXT)) {
            OwnIndex own = ownIndex(content);
            LlmsTxt written = own.index().index();
            if (written.title().isEmpty() && written.links().isEmpty()) {
                journal.warningsAbout(SiteFiles.LLMS_TXT)
                        .accept("has no title and no links; delete it to have one written");
                files.keySet().removeIf(path -> path.startsWith(SiteFiles.SECTION_DIRECTORY));
            } else {
                files = writer.write(content, own);
            }
        }
        files.remove(SiteFiles.LLMS_TXT);
        if (!job.sitemapXml()) {
            files.remove(SiteFiles.SITEMAP_XML);
        }
        if (job.headersFile()) {
            files.put(HEADERS, headers(files.keySet(), pages));
        }
        files.forEach((path, text) -> {
            try {
                folder.write(path, text);
            } catch (IOException problem) {
                journal.failed(path, problem);
            }
        });
    }

    /** The site's own llms.txt chooses the documents, among the mirrored pages and the author's Markdown files. */
    private OwnIndex ownIndex(SiteContent content) throws IOException {
        Map<URI, String> texts = new LinkedHashMap<>();
        content.pages().forEach(page -> texts.put(page.url(), page.body()));
        content.copies().forEach((copy, original) -> texts.put(copy, texts.getOrDefault(original, "")));
        Map<String, String> bodies = new HashMap<>();
        texts.forEach((page, body) -> {
            String url = page.toString();
            Stream<String> names = url.endsWith("/")
                    ? Stream.of(url, url + "index.html", url.substring(0, url.length() - 1))
                    : Stream.of(url, Documents.HTML_EXTENSION.matcher(url).replaceFirst(""));
            Stream.concat(names, Stream.of(Urls.twin(page).toString()))
                    .forEach(name -> bodies.putIfAbsent(absolute(name), body));
        });
        WrittenIndex own = WrittenIndex.parse(folder.readText(SiteFiles.LLMS_TXT))
                .withLinks(link -> Optional.of(new Link(link.title(), absolute(link.url()), link.note())));
        own.warnings().forEach(journal.warningsAbout(SiteFiles.LLMS_TXT));
        Set<String> linked = own.index().links().stream().map(Link::url).collect(Collectors.toSet());
        for (String path : folder.files()) {
            String url = absolute(job.url(path).toString());
            if (path.endsWith(".md")
                    && linked.contains(url)
                    && !bodies.containsKey(url)
                    && !isOfSkippedPage(path)
                    && folder.isForeign(path)) {
                bodies.put(url, MarkdownDocument.parse(folder.readText(path)).body());
            }
        }
        linked.stream()
                .filter(url -> url.startsWith(job.home().toString()) && !bodies.containsKey(url))
                .sorted()
                .map(url -> url + " is not a page that is mirrored, so the other llms files only name it")
                .forEachOrdered(journal.warningsAbout(SiteFiles.LLMS_TXT));
        return new OwnIndex(own, bodies);
    }

    private boolean isOfSkippedPage(String twin) {
        return Twins.pagesOf(twin).stream()
                .anyMatch(page -> journal.isSkipped(page.endsWith("/") ? page + "index.html" : page));
    }

    private String absolute(String link) {
        return Urls.resolve(job.home(), link).map(URI::toString).orElse(link);
    }

    // The format of Netlify and Cloudflare Pages, in whose paths a star and a colon are placeholders.
    private String headers(Set<String> siteFiles, List<MirroredPage> pages) {
        StringBuilder rules = new StringBuilder();
        // Hosts that cap the number of rules drop the last ones, so those of the index come first.
        Stream.concat(Stream.of(SiteFiles.LLMS_TXT), siteFiles.stream())
                .filter(path -> !path.equals(SiteFiles.SITEMAP_XML))
                .forEachOrdered(path ->
                        rules.append(rule(job.url(path), path.endsWith(".md") ? "text/markdown" : "text/plain")));
        for (MirroredPage page : pages) {
            URI twin = page.twin();
            if (twin != null) {
                rules.append(rule(twin, "text/markdown"))
                        .append("  Link: <")
                        .append(page.url())
                        .append(">; rel=\"canonical\"\n");
            }
        }
        return rules.toString();
    }

    private static String rule(URI url, String mediaType) {
        return url.getRawPath().replace("*", "%2A").replace(":", "%3A") + "\n  Content-Type: " + mediaType
                + "; charset=UTF-8\n";
    }
}
