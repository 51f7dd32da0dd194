package io.github.agentmarkdown.cli;

import io.github.agentmarkdown.cli.internal.io.Failure;
import io.github.agentmarkdown.cli.internal.io.Http;
import io.github.agentmarkdown.cli.internal.io.Size;
import java.time.Duration;
import picocli.CommandLine.Option;

/** The bounds on reading one document. */
final class ReadOptions {

    @Option(names = "--max-size", paramLabel = "SIZE", description = Size.OPTION_HELP)
    private Size maxSize = Size.DEFAULT;

    @Option(names = "--timeout", paramLabel = "SECONDS", description = "Longest wait for one response (default: 20).")
    private int timeout = 20;

    Size maxSize() {
        return maxSize;
    }

    Http http() throws Failure {
        return new Http(Duration.ofSeconds(Ranges.positive("--timeout", timeout)), maxSize);
    }
}
