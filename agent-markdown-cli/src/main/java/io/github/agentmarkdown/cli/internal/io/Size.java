package io.github.agentmarkdown.cli.internal.io;

import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The most that is read of one document. Units are binary, as in the starter's properties. */
public record Size(int bytes) {

    public static final Size DEFAULT = new Size(5 << 20);

    public static final String OPTION_HELP = "Largest document to read, such as 500KB (default: 5MB).";

    private static final List<String> UNITS = List.of("B", "KB", "MB");

    private static final Pattern SYNTAX = Pattern.compile("(\\d{1,10}) ?([KM]?)B?");

    private static final long LARGEST = 1 << 30;

    public static Size parse(String text) {
        Matcher size = SYNTAX.matcher(text.strip().toUpperCase(Locale.ROOT));
        long bytes = size.matches() ? Long.parseLong(size.group(1)) << (10 * UNITS.indexOf(size.group(2) + "B")) : 0;
        if (bytes < 1 || bytes > LARGEST) {
            throw new IllegalArgumentException("'" + text + "' is not a size from 1B to 1024MB, such as 500KB or 20MB");
        }
        return new Size((int) bytes);
    }

    /** Reads the whole stream, or fails as soon as it proves larger than this. */
    public byte[] readAll(InputStream in) throws IOException {
        byte[] content = in.readNBytes(bytes + 1);
        if (content.length > bytes) {
            throw exceeded();
        }
        return content;
    }

    Failure exceeded() {
        return new Failure("larger than the limit of " + this + "; raise it with --max-size");
    }

    @Override
    public String toString() {
        int unit = Math.min(Integer.numberOfTrailingZeros(bytes) / 10, UNITS.size() - 1);
        return (bytes >> (10 * unit)) + " " + UNITS.get(unit);
    }
}
