package io.github.agentmarkdown.cli.internal.mirror;

import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.Set;
import java.util.SortedMap;
import java.util.concurrent.ConcurrentSkipListMap;

/** The files that the mirror wrote, with their digests: a file that has been edited since is left alone. */
final class Manifest {

    static final String PATH = "/.agent-markdown";

    static final String HEADER = "# The files that agent-markdown mirror wrote, and so may replace or remove.\n";

    private final SortedMap<String, String> digests = new ConcurrentSkipListMap<>();

    Manifest(String text) {
        text.lines()
                .filter(line -> !line.startsWith("#"))
                .map(line -> line.split(" ", 2))
                .filter(fields -> fields.length == 2)
                .forEach(fields -> digests.put(fields[1], fields[0]));
    }

    Set<String> paths() {
        return Set.copyOf(digests.keySet());
    }

    boolean lists(String path) {
        return digests.containsKey(path);
    }

    boolean vouchesFor(String path, byte[] content) {
        return digest(content).equals(digests.get(path));
    }

    void add(String path, byte[] content) {
        digests.put(path, digest(content));
    }

    void remove(String path) {
        digests.remove(path);
    }

    byte[] toBytes() {
        StringBuilder text = new StringBuilder(HEADER);
        digests.forEach(
                (path, digest) -> text.append(digest).append(' ').append(path).append('\n'));
        return text.toString().getBytes(StandardCharsets.UTF_8);
    }

    private static String digest(byte[] content) {
        try {
            return HexFormat.of().formatHex(MessageDigest.getInstance("SHA-256").digest(content));
        } catch (NoSuchAlgorithmException impossible) {
            throw new IllegalStateException(impossible);
        }
    }
}
