package io.github.agentmarkdown.cli.internal.mirror;

import io.github.agentmarkdown.cli.internal.io.Documents;
import io.github.agentmarkdown.cli.internal.io.Failure;
import io.github.agentmarkdown.cli.internal.mirror.Journal.FileOutcome;
import io.github.agentmarkdown.convert.HtmlPage;
import io.github.agentmarkdown.convert.MarkdownConverter;
import io.github.agentmarkdown.detect.AgentCatalog;
import io.github.agentmarkdown.negotiate.Twins;
import io.github.agentmarkdown.site.internal.content.FoundPage;
import io.github.agentmarkdown.site.internal.content.FoundSite;
import io.github.agentmarkdown.site.internal.content.SiteContent;
import io.github.agentmarkdown.site.internal.crawl.PageFacts;
import io.github.agentmarkdown.site.internal.crawl.Response;
import io.github.agentmarkdown.site.internal.crawl.RobotsTxt;
import io.github.agentmarkdown.site.internal.crawl.SiteRobots;
import io.github.agentmarkdown.site.internal.files.IndexSettings;
import io.github.agentmarkdown.site.internal.files.SiteFiles;
import io.github.agentmarkdown.site.internal.html.HtmlAdditions;
import io.github.agentmarkdown.site.internal.text.Urls;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Path;
import java.nio.file.PathMatcher;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One run over a site: each page is converted, on all cores; the rules judge them together; then the files are written. */
public final class Mirror {

    /**
     * What to mirror, and how.
     *
     * @param home where the folder is published, ending in a slash
     * @param excluded tests paths relative to the folder
     */
    public record Job(
            URI home,
            MarkdownConverter converter,
            IndexSettings index,
            PathMatcher excluded,
            boolean editHtml,
            boolean headersFile,
            boolean sitemapXml) {

        URI url(String path) {
            return URI.create(home + Urls.encode(path.substring(1)));
        }
    }

    private final SiteFolder folder;

    private final Job job;

    private final Journal journal;

    private final FoundSite found;

    public Mirror(SiteFolder folder, Job job, Journal journal) {
        this.folder = folder;
        this.job = job;
        this.journal = journal;
        this.found = new FoundSite(job.home());
    }

    public void run(Consumer<String> progress) throws IOException {
        List<String> files = folder.files().stream()
                .filter(Documents.HTML_EXTENSION.asPredicate())
                .toList();
        if (files.isEmpty()) {
            throw new Failure("there is no HTML file in that directory; build the site first");
        }
        SiteRobots robots = readRobotsTxt();
        AtomicInteger done = new AtomicInteger();
        List<MirroredPage> converted = files.parallelStream()
                .flatMap(file -> {
                    Optional<MirroredPage> page = attempt(file, () -> convert(file, robots));
                    progress.accept("Mirroring page " + done.incrementAndGet() + " of " + files.size());
                    return page.stream();
                })
                .toList();
        progress.accept("Writing the twins and the site files");
        SiteContent content = found.content();
        Set<URI> errorPages = Set.copyOf(content.errorPages());
        List<MirroredPage> pages = converted.parallelStream()
                .flatMap(page -> attempt(
                        page.file(),
                        () -> errorPages.contains(page.url()) ? skip(page.file(), "error page") : write(page))
                        .stream())
                .toList();
        try {
            new Indexes(folder, job, journal).write(content, pages);
        } catch (IOException problem) {
            journal.failed(SiteFiles.LLMS_TXT, problem);
        }
        folder.finish();
    }

    /** Returns the path at which a static host serves a file. */
    static String pagePath(String file) {
        return file.endsWith("/index.html") ? file.substring(0, file.lastIndexOf('/') + 1) : file;
    }

    private SiteRobots readRobotsTxt() throws IOException {
        String text = folder.files().contains(SiteFiles.ROBOTS_TXT) ? folder.readText(SiteFiles.ROBOTS_TXT) : "";
        Set<String> agents = AgentCatalog.defaults().agents().stream()
                .flatMap(agent -> agent.tokens().stream())
                .collect(Collectors.toSet());
        return new SiteRobots(RobotsTxt.parse(text), job.home(), agents);
    }

    private Optional<MirroredPage> attempt(String file, Step step) {
        try {
            return step.run();
        } catch (IOException | RuntimeException problem) {
            journal.failed(file, problem);
            folder.spare(Twins.twinOf(pagePath(file)));
            return Optional.empty();
        }
    }

    private Optional<MirroredPage> convert(String file, SiteRobots robots) throws IOException {
        String reason = reasonToIgnore(file, robots);
        if (reason != null) {
            return skip(file, reason);
        }
        URI url = job.url(pagePath(file));
        Response html = folder.read(file, url);
        if (html.body().length == 0) {
            return skip(file, "empty");
        }
        HtmlPage page = Documents.asHtml(html, journal.warningsAbout(file));
        PageFacts facts = PageFacts.of(page);
        if (facts.redirect().isPresent()) {
            facts.redirect()
                    .filter(target -> target.toString().startsWith(job.home().toString()))
                    .ifPresent(target -> found.redirect(url, target));
            return skip(file, "redirect");
        }
        if (facts.noindex() || facts.isSignIn()) {
            return skip(file, facts.noindex() ? "noindex" : "login form");
        }
        String twinPath = Twins.twinOf(pagePath(file));
        String markdown = job.converter()
                .convert(page.withSiteIndex(job.url(SiteFiles.LLMS_TXT)))
                .markdown();
        // An author's own Markdown is the better twin. Anything else in its place is none.
        boolean foreign = folder.isForeign(twinPath);
        boolean authored = foreign && folder.files().contains(twinPath);
        URI twin = foreign && !authored ? null : job.url(twinPath);
        Optional<String> barred = robots.barredReader(url);
        if (barred.isPresent()) {
            journal.warningsAbout(SiteFiles.ROBOTS_TXT)
                    .accept("what it disallows for " + barred.get()
                            + " is not listed, as that agent may read llms-full.txt");
        } else {
            found.add(FoundPage.served(url, facts.document(), twin, authored ? folder.readText(twinPath) : markdown));
        }
        return Optional.of(new MirroredPage(file, url, twin, markdown));
    }

    private Optional<MirroredPage> write(MirroredPage page) throws IOException {
        folder.write(Twins.twinOf(pagePath(page.file())), page.markdown());
        if (job.editHtml()) {
            URI twin = page.twin();
            HtmlAdditions additions = new HtmlAdditions(
                    twin == null ? null : twin.getRawPath(),
                    job.url(SiteFiles.LLMS_TXT).getRawPath());
            byte[] html = folder.read(page.file(), page.url()).body();
            folder.edit(page.file(), html, additions.addTo(html));
        }
        return Optional.of(page);
    }

    private @Nullable String reasonToIgnore(String file, SiteRobots robots) {
        if (Stream.iterate(folder.relative(file), Objects::nonNull, Path::getParent)
                .anyMatch(job.excluded()::matches)) {
            return "excluded";
        }
        boolean allowed = robots.allows(job.url(pagePath(file))) && robots.allows(job.url(file));
        return allowed ? null : "disallowed by robots.txt";
    }

    private Optional<MirroredPage> skip(String file, String reason) {
        journal.note(file, FileOutcome.SKIPPED, reason);
        return Optional.empty();
    }

    private interface Step {

        Optional<MirroredPage> run() throws IOException;
    }
}
