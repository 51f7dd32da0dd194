package io.github.agentmarkdown.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.agentmarkdown.cli.internal.io.Terminal;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Path;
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

    /** Runs in a JVM of its own, since a JVM takes its charsets from the locale as it starts. */
    static Run inAsciiLocale(Object... args) throws IOException, InterruptedException {
        ProcessBuilder java = new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-cp",
                System.getProperty("java.class.path"),
                AgentMarkdownCli.class.getName());
        Arrays.stream(args).map(String::valueOf).forEach(java.command()::add);
        java.environment().put("LC_ALL", "C");
        Process process = java.start();
        String out = new String(process.getInputStream().readAllBytes(), UTF_8);
        String err = new String(process.getErrorStream().readAllBytes(), UTF_8);
        return new Run(process.waitFor(), out, err);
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
