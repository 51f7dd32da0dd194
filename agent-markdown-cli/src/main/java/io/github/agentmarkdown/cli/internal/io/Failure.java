package io.github.agentmarkdown.cli.internal.io;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.ConnectException;
import java.nio.channels.UnresolvedAddressException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import org.jspecify.annotations.Nullable;

/** A problem whose message is written for the person at the terminal. */
public final class Failure extends IOException {

    private static final long serialVersionUID = 1;

    public Failure(String message) {
        super(message);
    }

    public Failure(String message, Throwable cause) {
        super(message, cause);
    }

    /** Names the cause of any problem. The JDK's own messages are often only a path, or missing. */
    public static String describe(Throwable problem) {
        if (problem instanceof UncheckedIOException && problem.getCause() != null) {
            return describe(problem.getCause());
        }
        if (problem instanceof NoSuchFileException) {
            return "no such file";
        }
        if (problem instanceof AccessDeniedException denied) {
            return "permission denied for " + denied.getFile();
        }
        if (problem instanceof FileAlreadyExistsException existing) {
            return existing.getFile() + " exists and is not a directory";
        }
        if (problem instanceof InvalidPathException) {
            return "not a file name here (names beyond ASCII need a UTF-8 locale, such as LC_ALL=C.UTF-8)";
        }
        if (isCausedBy(problem, ConnectException.class)) {
            return isCausedBy(problem, UnresolvedAddressException.class) ? "unknown host" : "could not connect";
        }
        String message = problem.getMessage();
        boolean expected = problem instanceof IOException || problem instanceof IllegalArgumentException;
        return expected && message != null ? message : problem.toString();
    }

    private static boolean isCausedBy(@Nullable Throwable problem, Class<?> kind) {
        return problem != null && (kind.isInstance(problem) || isCausedBy(problem.getCause(), kind));
    }
}
