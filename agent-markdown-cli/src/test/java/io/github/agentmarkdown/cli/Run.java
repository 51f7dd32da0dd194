package io.github.agentmarkdown.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.agentmarkdown.cli.internal.io.Terminal;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.util.Arrays;
import java.util.Map;

/** The outcome of one run of the command line. */
record Run(int status, String out, String err) {

    static Run of(Object... args) {
        return withInput(new byte[0], args);
    }

    static Run withInput(byte[] input, Object... args) {
        return run(input, false, Map.of(), args);
    }

    static Run onTerminal(Map<String, String> environment, Object... args) {
        return run(new byte[0], true, environment, args);
    }

    private static Run run(byte[] input, boolean tty, Map<String, String> environment, Object... args) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        int status = AgentMarkdownCli.run(
                Terminal.of(new ByteArrayInputStream(input), out, err, tty, environment),
                Arrays.stream(args).map(String::valueOf).toArray(String[]::new));
        return new Run(status, out.toString(UTF_8), err.toString(UTF_8));
    }
}
