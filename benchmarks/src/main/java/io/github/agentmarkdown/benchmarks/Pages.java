package io.github.agentmarkdown.benchmarks;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;

/** Reads the HTML files in a folder and below it, gzipped or not. */
final class Pages {

    private Pages() {}

    static List<Path> filesIn(Path folder) throws IOException {
        if (!Files.isDirectory(folder)) {
            throw new IllegalArgumentException(folder + " is not a folder");
        }
        try (Stream<Path> tree = Files.walk(folder.toRealPath())) {
            List<Path> files = tree.filter(file -> file.toString().matches("(?i).*\\.html?(?-i)(\\.gz)?"))
                    .filter(Files::isRegularFile)
                    .sorted()
                    .toList();
            if (files.isEmpty()) {
                throw new IllegalArgumentException(folder + " holds no .html or .html.gz file");
            }
            return files;
        }
    }

    static List<byte[]> read(Path folder) throws IOException {
        List<byte[]> pages = new ArrayList<>();
        for (Path file : filesIn(folder)) {
            try (InputStream stored = Files.newInputStream(file);
                    InputStream html = file.toString().endsWith(".gz") ? new GZIPInputStream(stored) : stored) {
                pages.add(html.readAllBytes());
            } catch (IOException unreadable) {
                throw new IOException("Cannot read " + file, unreadable);
            }
        }
        return pages;
    }
}
