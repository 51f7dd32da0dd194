package io.github.agentmarkdown.markdown.internal;

import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jsoup.parser.Parser;

/** Reads the words of Markdown without its markup and without the targets of its links. */
public final class PlainText {

    private static final Pattern LINE_MARKERS = Pattern.compile("(?:[ \\t>]++|(?:[-*+]|#{1,6}|\\d{1,9}[.)]) )*+");

    private static final Pattern NO_WORDS = Pattern.compile("[-=|:*_~` \\t]*+|\\[[^\\]^][^\\]]*+]: .*+");

    private static final Pattern DELIMITER_ROW = Pattern.compile("[>|: \\t]*+-[-|: \\t]*+");

    private static final Pattern CELL_BORDER = Pattern.compile("(?<!\\\\)\\|");

    // Every repetition is bounded or stops at its own opening character, so a line is read in linear time.
    private static final String MARKUP = String.join(
            "|",
            "\\\\(\\p{Punct})",
            "`{1,8}+([^`]++)`{1,8}+",
            "<(\\w{2,32}:[^\\s<>]++)>",
            "(&#?\\w{1,32};)",
            "](?:\\((?:[^()\\\\]++|\\\\.|\\([^()]*+\\)){0,64}+\\)|\\[[^\\[\\]]*+])",
            "\\[\\^[^\\[\\]]++]:?",
            "!?\\[(?=(?:[^\\[\\]\\\\]++|\\\\.|\\[[^\\[\\]]*+]){0,64}+][(\\[])",
            "</?[a-zA-Z][^<>]*+>|<!--[^<>]*+>",
            "(?<=\\S)\\*++|\\*++(?=\\S)|~~|(?<![\\p{L}\\p{N}_])_++(?=\\S)|(?<=[^\\s_])_++(?![\\p{L}\\p{N}])");

    // The lookahead rules out most characters before any of the alternatives is tried.
    private static final Pattern INLINE = Pattern.compile("(?=[\\\\`<&\\[\\]!*~_])(?:" + MARKUP + ")");

    /** Any white space but a single space. */
    private static final Pattern BLANKS = Pattern.compile("(?![!-~]| [!-~])[\\p{Cc}\\p{Z}]++");

    private PlainText() {}

    /** Returns the words of a heading or another run of inline Markdown, on one line. */
    public static String ofInline(String markdown) {
        String text = INLINE.matcher(markdown).replaceAll(markup -> Matcher.quoteReplacement(meaningOf(markup)));
        return BLANKS.matcher(text).replaceAll(" ").strip();
    }

    /**
     * Returns the words of whole blocks, with a line for each line that has any. Code stays as it is written. A table's
     * cells are parted by commas, and its rows by semicolons.
     */
    public static String ofBlocks(String markdown) {
        StringBuilder text = new StringBuilder(markdown.length());
        Fences fences = new Fences();
        List<String> lines = markdown.lines().toList();
        for (int i = 0; i < lines.size(); i++) {
            boolean wasOpen = fences.isOpen();
            String words;
            if (fences.isCode(lines.get(i))) {
                words = wasOpen && fences.isOpen() ? lines.get(i).strip() : "";
            } else {
                int end = endOfTable(lines, i);
                words = end > i ? ofTable(lines.subList(i, end)) : ofLine(lines.get(i));
                i = Math.max(i, end - 1);
            }
            if (!words.isEmpty()) {
                text.append(words).append('\n');
            }
        }
        return text.toString();
    }

    /** Returns the index after the table whose header is at {@code start}, or {@code start} if no table is there. */
    private static int endOfTable(List<String> lines, int start) {
        if (start + 1 == lines.size() || !isDelimiterRow(lines.get(start + 1))) {
            return start;
        }
        int end = start;
        while (end < lines.size() && lines.get(end).contains("|")) {
            end++;
        }
        return end;
    }

    private static boolean isDelimiterRow(String line) {
        return line.contains("|") && DELIMITER_ROW.matcher(line).matches();
    }

    private static String ofTable(List<String> rows) {
        return rows.stream()
                .filter(row -> !isDelimiterRow(row))
                .map(PlainText::ofRow)
                .filter(row -> !row.isEmpty())
                .collect(Collectors.joining(";\n"));
    }

    private static String ofRow(String row) {
        return CELL_BORDER
                .splitAsStream(withoutMarkers(row))
                .map(cell -> ofInline(cell.replace("\\|", "|")))
                .filter(cell -> !cell.isEmpty())
                .collect(Collectors.joining(", "));
    }

    private static String ofLine(String line) {
        String content = withoutMarkers(line);
        return NO_WORDS.matcher(content).matches() ? "" : ofInline(content);
    }

    private static String withoutMarkers(String line) {
        Matcher markers = LINE_MARKERS.matcher(line);
        return markers.lookingAt() ? line.substring(markers.end()) : line;
    }

    private static String meaningOf(MatchResult markup) {
        if (markup.group(4) != null) {
            return Parser.unescapeEntities(markup.group(4), false);
        }
        for (int literal = 1; literal <= 3; literal++) {
            if (markup.group(literal) != null) {
                return markup.group(literal);
            }
        }
        return markup.group().startsWith("<br") ? " " : "";
    }
}
