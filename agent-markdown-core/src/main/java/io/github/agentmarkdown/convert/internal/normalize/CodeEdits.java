package io.github.agentmarkdown.convert.internal.normalize;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The parts of a block of code that only their looks mark as added or removed. They are written as a diff. */
final class CodeEdits {

    // The sign of each line that is marked as a whole, by where the line starts.
    private final Map<Integer, Character> lines = new HashMap<>();

    private final BitSet added = new BitSet();

    private final BitSet removed = new BitSet();

    void markLine(int start, boolean isAdded) {
        lines.put(start, isAdded ? '+' : '-');
    }

    void mark(int start, int end, boolean isAdded) {
        (isAdded ? added : removed).set(start, end);
    }

    /** Returns the code with a sign before each line, or nothing if it has no edits or states them itself. */
    @Nullable
    String asDiff(String code) {
        if (lines.isEmpty() && ((added.isEmpty() && removed.isEmpty()) || hasSigns(code))) {
            return null;
        }
        List<String> diff = new ArrayList<>();
        int start = 0;
        for (String line : code.split("\n", -1)) {
            diff.addAll(signed(line, start));
            start += line.length() + 1;
        }
        return diff.stream().allMatch(line -> line.startsWith(" ")) ? null : String.join("\n", diff);
    }

    private static boolean hasSigns(String code) {
        return code.lines().anyMatch(line -> line.startsWith("+"))
                && code.lines().anyMatch(line -> line.startsWith("-"));
    }

    private List<String> signed(String line, int start) {
        Character sign = lines.get(start);
        if (sign != null) {
            return List.of((line.startsWith(sign.toString()) ? ' ' : sign) + line);
        }
        String before = without(added, line, start);
        String after = without(removed, line, start);
        boolean stated = (before.isBlank() && line.startsWith("+")) || (after.isBlank() && line.startsWith("-"));
        // Where nothing is deleted, an <ins> within a line points at a word, or at a blank to fill in.
        boolean highlighted = removed.isEmpty() && !before.isBlank();
        if (stated || highlighted || line.isBlank() || (before.equals(line) && after.equals(line))) {
            return List.of(" " + line);
        }
        return Stream.of("-" + before, "+" + after)
                .filter(half -> !half.substring(1).isBlank())
                .toList();
    }

    private static String without(BitSet marked, String line, int start) {
        StringBuilder rest = new StringBuilder();
        for (int i = 0; i < line.length(); i++) {
            if (!marked.get(start + i)) {
                rest.append(line.charAt(i));
            }
        }
        return rest.toString();
    }
}
