package io.github.agentmarkdown.cli;

import io.github.agentmarkdown.cli.internal.io.Addresses;
import io.github.agentmarkdown.cli.internal.io.Failure;
import io.github.agentmarkdown.cli.internal.io.Size;
import io.github.agentmarkdown.cli.internal.io.Terminal;
import io.github.agentmarkdown.cli.internal.mirror.Journal;
import io.github.agentmarkdown.cli.internal.mirror.Mirror;
import io.github.agentmarkdown.cli.internal.mirror.SiteFolder;
import io.github.agentmarkdown.site.internal.files.IndexSettings;
import java.io.IOException;
import java.net.URI;
import java.nio.file.FileSystems;
import java.nio.file.Path;
import java.nio.file.PathMatcher;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.regex.PatternSyntaxException;
import picocli.CommandLine.ArgGroup;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "mirror",
        description = "Adds Markdown twins and the llms.txt family to a static site.",
        exitCodeList = {"0:the site was mirrored", "1:a file failed; the others were mirrored", "2:bad usage"})
final class MirrorCommand implements Callable<Integer> {

    private final Terminal terminal;

    @Parameters(paramLabel = "DIR", description = "The folder of the site, which is changed in place.")
    private Path directory = Path.of("");

    @Option(names = "--base-url", required = true, paramLabel = "URL", description = "Where DIR is published.")
    private URI baseUrl = Addresses.NONE;

    @Option(names = "--dry-run", description = "List the changes and make none.")
    private boolean dryRun;

    @Option(names = "--verbose", description = "List each change, and each page that is left out.")
    private boolean verbose;

    @Option(
            names = "--exclude",
            paramLabel = "GLOB",
            description = "Pages to leave out, such as 'drafts/**'; may be repeated.")
    private List<String> excludes = new ArrayList<>();

    @Option(names = "--title", paramLabel = "TEXT", description = "The site's name (default: from the home page).")
    private String title = "";

    @Option(names = "--summary", paramLabel = "TEXT", description = "What the site is (default: from the home page).")
    private String summary = "";

    @Option(names = "--headers", description = "Write a _headers file with each twin's type and canonical link.")
    private boolean headers;

    @Option(names = "--sitemap-xml", description = "Write sitemap.xml too.")
    private boolean sitemapXml;

    @Option(names = "--no-html", description = "Add neither the alternate link nor the pointer to the HTML.")
    private boolean noHtml;

    @Option(names = "--max-size", paramLabel = "SIZE", description = Size.OPTION_HELP)
    private Size maxSize = Size.DEFAULT;

    @ArgGroup(validate = false, heading = ConversionOptions.HEADING)
    private ConversionOptions conversion = new ConversionOptions();

    MirrorCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() throws IOException {
        Mirror.Job job = new Mirror.Job(
                Addresses.asFolder(baseUrl),
                conversion.converter(),
                new IndexSettings(title, summary, "", List.of(), true),
                excluded(),
                !noHtml,
                headers,
                sitemapXml);
        Journal journal = new Journal();
        new Mirror(SiteFolder.open(directory, maxSize, dryRun, journal), job, journal).run(terminal::progress);
        terminal.progress("");
        journal.print(terminal, dryRun, verbose);
        return journal.hasFailures() ? ExitCode.SOFTWARE : ExitCode.OK;
    }

    private PathMatcher excluded() throws Failure {
        List<PathMatcher> globs = new ArrayList<>();
        for (String glob : excludes) {
            try {
                globs.add(FileSystems.getDefault()
                        .getPathMatcher(
                                "glob:" + glob.replaceFirst("^\\.?/", "").replaceFirst("/$", "")));
            } catch (PatternSyntaxException invalid) {
                throw new Failure("--exclude " + glob + ": " + invalid.getDescription(), invalid);
            }
        }
        return path -> globs.stream().anyMatch(glob -> glob.matches(path));
    }
}
