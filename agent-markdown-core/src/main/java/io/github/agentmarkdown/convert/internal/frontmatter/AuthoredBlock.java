package io.github.agentmarkdown.convert.internal.frontmatter;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The frontmatter that an author wrote, understood just far enough to add to it.
 *
 * @param yaml the text between the delimiters, as written
 * @param indent what the top-level keys are indented by, or {@code null} if lines cannot be added
 * @param values the YAML after each top-level key
 * @param body the document below the block
 */
record AuthoredBlock(String yaml, @Nullable String indent, Map<String, StringBuilder> values, String body) {

    private static final Pattern OPENING = Pattern.compile("---[ \\t]*+\\r?\\n");

    private static final Pattern CLOSING = Pattern.compile("(?dm)^(?:---|\\.\\.\\.)[ \\t]*+\\r?$");

    private static final Pattern KEY =
            Pattern.compile("( *+)(\"[^\"]*+\" *+|'[^']*+' *+|[^\\s#\"'{\\[-].*?):(?:[ \\t]|$)");

    private static final Pattern FLOW_ITEM =
            Pattern.compile("\"(?:[^\"\\\\]++|\\\\.)*+\"|(?:'[^']*+')++|[^,\\[\\]\\s][^,\\]]*+");

    /** Splits a document; one without frontmatter gives an empty block. */
    static AuthoredBlock of(String source) {
        AuthoredBlock none = new AuthoredBlock("", "", Map.of(), source);
        Matcher opening = OPENING.matcher(source);
        Matcher closing = CLOSING.matcher(source);
        if (!opening.lookingAt() || !closing.find(opening.end())) {
            return none;
        }
        String yaml = source.substring(opening.end(), closing.start());
        String body = withoutLeadingBlankLines(source.substring(closing.end()));
        List<String> lines = yaml.lines().toList();
        String first = lines.stream()
                .filter(line -> !line.isBlank() && !line.strip().startsWith("#"))
                .findFirst()
                .orElse("");
        Matcher key = KEY.matcher(first);
        if (key.lookingAt()) {
            return new AuthoredBlock(yaml, key.group(1), valuesOf(lines, key.group(1)), body);
        }
        if (first.isEmpty() || first.strip().startsWith("{")) {
            return new AuthoredBlock(yaml, first.isEmpty() ? "" : null, Map.of(), body);
        }
        // Prose between two rules.
        return none;
    }

    /** Returns the author's value for a key, or else the page's. */
    @Nullable
    String text(String key, @Nullable String otherwise) {
        StringBuilder value = values.get(key);
        if (value == null) {
            return otherwise;
        }
        String written = value.toString();
        boolean nested = written.lines().findFirst().orElse("").isBlank()
                && (written.strip().startsWith("- ")
                        || KEY.matcher(written.strip()).lookingAt());
        if (nested || written.strip().startsWith("[") || written.strip().startsWith("{")) {
            return otherwise;
        }
        String text = Scalars.read(written);
        return text.isEmpty() ? null : text;
    }

    /** Returns the author's list for a key, or else the page's. */
    List<String> list(String key, List<String> otherwise) {
        StringBuilder value = values.get(key);
        if (value == null) {
            return otherwise;
        }
        String written = value.toString().strip();
        List<String> items = new ArrayList<>();
        if (written.startsWith("- ")) {
            written.lines()
                    .map(String::strip)
                    .filter(line -> line.startsWith("- "))
                    .forEach(line -> items.add(Scalars.read(line.substring(2))));
        } else {
            FLOW_ITEM.matcher(written).results().forEach(item -> items.add(Scalars.read(item.group())));
        }
        items.removeIf(String::isEmpty);
        return items;
    }

    private static Map<String, StringBuilder> valuesOf(List<String> lines, String indent) {
        Map<String, StringBuilder> values = new HashMap<>();
        StringBuilder value = new StringBuilder();
        for (String line : lines) {
            Matcher key = KEY.matcher(line);
            if (key.lookingAt() && key.group(1).equals(indent)) {
                value = new StringBuilder(line.substring(key.end()));
                values.put(Scalars.read(key.group(2)), value);
            } else if (!line.startsWith(indent + "#")) {
                value.append('\n').append(line);
            }
        }
        return values;
    }

    private static String withoutLeadingBlankLines(String text) {
        int start = text.length() - text.stripLeading().length();
        return text.substring(text.lastIndexOf('\n', start) + 1);
    }
}
