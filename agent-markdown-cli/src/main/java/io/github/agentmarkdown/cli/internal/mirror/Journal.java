package io.github.agentmarkdown.cli.internal.mirror;

import io.github.agentmarkdown.cli.internal.io.Failure;
import io.github.agentmarkdown.cli.internal.io.Terminal;
import java.net.URI;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What became of each file. It is printed at the end, so that its order does not depend on the threads. */
public final class Journal {

    enum FileOutcome {
        WRITTEN("write", "written"),
        EDITED("edit", "edited"),
        REMOVED("remove", "removed"),
        UNCHANGED("", "unchanged"),
        KEPT("keep", "kept"),
        SKIPPED("skip", "skipped"),
        FAILED("", "failed");

        private final String verb;

        private final String participle;

        FileOutcome(String verb, String participle) {
            this.verb = verb;
            this.participle = participle;
        }
    }

    private record Entry(FileOutcome outcome, String reason) {}

    private final SortedMap<String, Entry> entries = new ConcurrentSkipListMap<>();

    private final SortedMap<String, Set<String>> warnings = new ConcurrentSkipListMap<>();

    public boolean hasFailures() {
        return count(FileOutcome.FAILED) > 0;
    }

    public void print(Terminal terminal, boolean dryRun, boolean verbose) {
        warnings.forEach((path, lines) -> lines.forEach(terminal.warningsAbout(nameOf(path))));
        for (Map.Entry<String, Entry> file : entries.entrySet()) {
            String name = nameOf(file.getKey());
            FileOutcome outcome = file.getValue().outcome();
            String reason = file.getValue().reason();
            if (outcome == FileOutcome.FAILED) {
                terminal.error(name + ": " + reason);
            } else if (outcome == FileOutcome.KEPT || ((dryRun || verbose) && outcome != FileOutcome.UNCHANGED)) {
                String line =
                        String.format("%-7s%s%s", outcome.verb, name, reason.isEmpty() ? "" : " (" + reason + ")");
                terminal.out().println(Terminal.printable(line));
            }
        }
        String counts = Stream.of(FileOutcome.values())
                .filter(outcome -> count(outcome) > 0)
                .map(outcome -> count(outcome) + " " + outcome.participle
                        + (outcome == FileOutcome.SKIPPED ? reasonsToSkip() : ""))
                .collect(Collectors.joining(", "));
        terminal.out().println((dryRun ? "Dry run, so nothing changed. Files would be: " : "Files: ") + counts + ".");
    }

    void note(String path, FileOutcome outcome, String reason) {
        entries.put(path, new Entry(outcome, reason));
    }

    void failed(String path, Exception problem) {
        note(path, FileOutcome.FAILED, Failure.describe(problem));
    }

    Consumer<String> warningsAbout(String path) {
        return warning -> warnings.computeIfAbsent(path, key -> Collections.synchronizedSet(new LinkedHashSet<>()))
                .add(warning);
    }

    boolean isSkipped(String path) {
        Entry entry = entries.get(path);
        return entry != null && entry.outcome() == FileOutcome.SKIPPED;
    }

    private String reasonsToSkip() {
        return entries.values().stream()
                .filter(entry -> entry.outcome() == FileOutcome.SKIPPED)
                .map(Entry::reason)
                .distinct()
                .collect(Collectors.joining(", ", " (", ")"));
    }

    private static String nameOf(String path) {
        return URI.create(path).getPath().substring(1);
    }

    private long count(FileOutcome outcome) {
        return entries.values().stream()
                .filter(entry -> entry.outcome() == outcome)
                .count();
    }
}
