package io.github.agentmarkdown.convert.internal.render;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;

/** Numbers the destinations of reference links. */
final class References {

    private final Map<String, Integer> numbers = new LinkedHashMap<>();

    int numberOf(String destination) {
        return numbers.computeIfAbsent(destination, added -> numbers.size() + 1);
    }

    /** Defines the numbers that the Markdown uses; a rule may have dropped the links that had the others. */
    void appendDefinitions(StringBuilder markdown) {
        if (numbers.isEmpty()) {
            return;
        }
        Set<String> used = new HashSet<>();
        for (int at = markdown.indexOf("]["); at >= 0; at = markdown.indexOf("][", at + 2)) {
            int end = at + 2;
            while (end < markdown.length() && Character.isDigit(markdown.charAt(end))) {
                end++;
            }
            used.add(markdown.substring(at + 2, end));
        }
        StringBuilder definitions = new StringBuilder();
        numbers.forEach((destination, number) -> {
            if (used.contains(number.toString())) {
                definitions
                        .append('[')
                        .append(number)
                        .append("]: ")
                        .append(destination)
                        .append('\n');
            }
        });
        markdown.append(definitions.isEmpty() ? "" : "\n").append(definitions);
    }
}
