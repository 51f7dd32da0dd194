package io.github.agentmarkdown.cli;

import io.github.agentmarkdown.cli.internal.io.Addresses;
import io.github.agentmarkdown.cli.internal.io.AtomicFiles;
import io.github.agentmarkdown.cli.internal.io.Documents;
import io.github.agentmarkdown.cli.internal.io.Failure;
import io.github.agentmarkdown.cli.internal.io.Http;
import io.github.agentmarkdown.cli.internal.io.Terminal;
import io.github.agentmarkdown.convert.HtmlPage;
import io.github.agentmarkdown.convert.MarkdownConverter;
import io.github.agentmarkdown.site.internal.crawl.Fetcher;
import io.github.agentmarkdown.site.internal.crawl.Response;
import java.io.File;
import java.io.IOException;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.ArgGroup;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "convert",
        description = "Converts HTML files, URLs or standard input to Markdown.",
        exitCodeList = {"0:every input was converted", "1:an input failed; the others were converted", "2:bad usage"})
final class ConvertCommand implements Callable<Integer> {

    private static final Pattern UNFIT_FOR_FILE_NAME = Pattern.compile("[\\p{Cntrl}\\\\/:*?\"<>|]");

    private final Terminal terminal;

    /** Files that must not be written to, each with the reason. */
    private final Map<Path, String> taken = new HashMap<>();

    @Parameters(paramLabel = "FILE|URL|-", description = "What to convert (default: standard input).")
    private List<String> inputs = List.of("-");

    @Option(
            names = "--out-dir",
            paramLabel = "DIR",
            description = "Write DIR/NAME.md for NAME.html, in place of standard output.")
    private @Nullable Path outDir;

    @Option(
            names = "--base-url",
            paramLabel = "URL",
            description = "The URL of the page, or of the folder when there are several files. "
                    + "Without it, the links of a file stay relative.")
    private @Nullable URI baseUrl;

    @Mixin
    private ReadOptions limits = new ReadOptions();

    @ArgGroup(validate = false, heading = ConversionOptions.HEADING)
    private ConversionOptions conversion = new ConversionOptions();

    ConvertCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() throws IOException {
        MarkdownConverter converter = conversion.converter();
        Http http = limits.http();
        if (outDir != null) {
            prepare(outDir);
        }
        int status = ExitCode.OK;
        String separator = "";
        for (String input : inputs) {
            try {
                HtmlPage page = Documents.asHtml(read(input, http), terminal.warningsAbout(label(input)));
                String markdown = converter.convert(page).markdown();
                if (outDir == null) {
                    terminal.out().append(separator).append(markdown).flush();
                    separator = "\n";
                } else {
                    write(outDir.resolve(outputName(input)), markdown, input);
                }
            } catch (IOException | RuntimeException problem) {
                terminal.error(label(input) + ": " + Failure.describe(problem));
                status = ExitCode.SOFTWARE;
            }
        }
        return status;
    }

    private Response read(String input, Http http) throws IOException {
        if (Addresses.isWebAddress(input)) {
            return http.fetch(Addresses.parse(input), Fetcher.HTML, target -> true);
        }
        URI url = baseUrl == null ? Addresses.NONE : baseUrl;
        if (input.equals("-")) {
            return Documents.read(terminal.in(), url, limits.maxSize());
        }
        Path file = Path.of(input);
        if (baseUrl != null && inputs.size() > 1) {
            url = Addresses.inFolder(baseUrl, String.valueOf(file.getFileName()));
        }
        return Documents.read(file, url, limits.maxSize());
    }

    private void prepare(Path directory) throws IOException {
        try {
            Files.createDirectories(directory);
        } catch (IOException problem) {
            throw new Failure("--out-dir " + directory + ": " + Failure.describe(problem), problem);
        }
        for (String input : inputs) {
            File file = new File(input);
            if (file.isFile()) {
                taken.put(file.toPath().toRealPath(), "is itself an input");
            }
        }
    }

    // Real paths, because two names may be one file: by a link, or where the file system ignores letter case.
    private void write(Path target, String markdown, String input) throws IOException {
        String reason = Files.exists(target) ? taken.get(target.toRealPath()) : null;
        if (reason != null) {
            throw new Failure("not written, because " + target + " " + reason + "; use another --out-dir for it");
        }
        AtomicFiles.write(target, markdown.getBytes(StandardCharsets.UTF_8));
        taken.put(target.toRealPath(), "was just written for " + label(input));
    }

    private static String outputName(String input) {
        String name;
        if (Addresses.isWebAddress(input)) {
            String[] segments = Addresses.parse(input).getPath().split("/", 0);
            String last = segments.length == 0 ? "" : segments[segments.length - 1];
            name = last.isEmpty() ? "index" : UNFIT_FOR_FILE_NAME.matcher(last).replaceAll("-");
        } else {
            name = input.equals("-") ? "stdin" : String.valueOf(Path.of(input).getFileName());
        }
        return Documents.HTML_EXTENSION.matcher(name).replaceFirst("") + ".md";
    }

    private static String label(String input) {
        return input.equals("-") ? "standard input" : input;
    }
}
