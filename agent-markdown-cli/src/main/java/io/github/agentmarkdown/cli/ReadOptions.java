package io.github.agentmarkdown.cli;

import io.github.agentmarkdown.cli.internal.io.Http;
import io.github.agentmarkdown.cli.internal.io.Size;
import java.time.Duration;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/** The bounds on reading one document. */
@SuppressWarnings("NullAway.Init") // picocli sets the fields
final class ReadOptions {

    @Spec(Spec.Target.MIXEE)
    private CommandSpec command;

    @Option(names = "--max-size", paramLabel = "SIZE", description = Size.OPTION_HELP)
    private Size maxSize = Size.DEFAULT;

    @Option(names = "--timeout", paramLabel = "SECONDS", description = "Longest wait for one response (default: 20).")
    private int timeout = 20;

    Size maxSize() {
        return maxSize;
    }

    Http http() {
        if (timeout < 1) {
            throw new ParameterException(command.commandLine(), "--timeout must be at least 1, not " + timeout);
        }
        return new Http(Duration.ofSeconds(timeout), maxSize);
    }
}
