package io.github.agentmarkdown.cli.internal.io;

import java.io.Console;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The process's streams, which are UTF-8 whatever the locale.
 *
 * @param interactive whether a person is watching, so that progress may be shown
 * @param colored whether the output may carry ANSI colours
 */
public record Terminal(InputStream in, PrintWriter out, PrintWriter err, boolean interactive, boolean colored) {

    private static final Pattern CONTROL = Pattern.compile("[\\p{Cc}\\u202A-\\u202E\\u2066-\\u2069]");

    private static final String CLEAR_LINE = "\r\033[K";

    public static Terminal system() {
        return of(System.in, System.out, System.err, isTerminal(System.console()), System.getenv());
    }

    public static Terminal of(
            InputStream in, OutputStream out, OutputStream err, boolean tty, Map<String, String> env) {
        boolean interactive = tty && !"dumb".equals(env.get("TERM"));
        return new Terminal(
                in,
                utf8(out),
                utf8(err),
                interactive,
                interactive && env.getOrDefault("NO_COLOR", "").isEmpty());
    }

    /** Returns text from a file or a server without the characters that would command a terminal. */
    public static String printable(String text) {
        return CONTROL.matcher(text).replaceAll("?");
    }

    public void error(String message) {
        err.println((interactive ? CLEAR_LINE : "") + "agent-markdown: " + printable(message));
    }

    /** Returns a place for warnings about one input. */
    public Consumer<String> warningsAbout(String input) {
        return warning -> error("warning: " + input + ": " + warning);
    }

    /** Replaces the progress line, if someone is watching. The empty text removes it. */
    public void progress(String text) {
        if (interactive) {
            err.append(CLEAR_LINE + printable(text)).flush();
        }
    }

    private static PrintWriter utf8(OutputStream stream) {
        return new PrintWriter(stream, true, StandardCharsets.UTF_8);
    }

    // Java 22 to 24 have a console even when the output is redirected, and a method that tells.
    private static boolean isTerminal(@Nullable Console console) {
        if (console == null) {
            return false;
        }
        try {
            return (Boolean) Console.class.getMethod("isTerminal").invoke(console);
        } catch (ReflectiveOperationException beforeJava22) {
            return true;
        }
    }
}
