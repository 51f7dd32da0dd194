package io.github.agentmarkdown.spring.actuate.internal.console;

import io.github.agentmarkdown.markdown.internal.Fences;
import io.github.agentmarkdown.markdown.internal.PlainText;
import io.github.agentmarkdown.site.internal.content.ListedPage;
import io.github.agentmarkdown.site.internal.text.Samples;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;

/** The lines of Markdown that stand on more than half of a site's pages. */
final class RepeatedText {

    // A line that is on most pages is all but sure to be on one of so many, and only their lines need counting.
    private static final int SAMPLED_PAGES = 16;

    private static final int MIN_LETTERS = 8;

    private static final Pattern NOT_LETTERS = Pattern.compile("[^\\p{L}\\p{N}]++");

    private static final Pattern HEADING_OR_ROW = Pattern.compile("[ >]*+[#|]");

    private final List<Line> lines;

    private final List<String> longestFirst;

    RepeatedText(List<ListedPage> pages) {
        Map<String, Line> candidates = new LinkedHashMap<>();
        Samples.evenly(pages, SAMPLED_PAGES).forEach(page -> linesOf(page).forEach(candidates::putIfAbsent));
        for (ListedPage page : pages) {
            linesOf(page).keySet().stream()
                    .map(candidates::get)
                    .filter(Objects::nonNull)
                    .forEach(line -> line.pages().add(page));
        }
        lines = candidates.values().stream()
                .filter(line -> line.pages().size() > Math.max(1, pages.size() / 2))
                .toList();
        longestFirst = lines.stream()
                .map(Line::letters)
                .sorted(Comparator.comparingInt(String::length).reversed())
                .toList();
    }

    /** Returns the lines worth removing. Headings, table rows, code and short labels repeat because pages are alike. */
    List<Line> prose() {
        return lines.stream()
                .filter(line -> line.prose() && line.letters().length() >= MIN_LETTERS)
                .toList();
    }

    /** Tells whether a text is made of repeated lines and nothing else. */
    boolean covers(String text) {
        String rest = lettersOf(text);
        for (String line : longestFirst) {
            rest = rest.replace(line, " ");
        }
        return rest.isBlank();
    }

    /** Returns a text in a form that is the same in HTML and in Markdown. */
    static String lettersOf(String text) {
        return NOT_LETTERS.matcher(text).replaceAll("");
    }

    private static Map<String, Line> linesOf(ListedPage page) {
        Map<String, Line> lines = new LinkedHashMap<>();
        Fences fences = new Fences();
        page.body().lines().forEach(markdown -> {
            boolean prose = !fences.isCode(markdown)
                    && !HEADING_OR_ROW.matcher(markdown).lookingAt();
            String text = PlainText.ofBlocks(markdown).strip();
            String letters = lettersOf(text);
            if (!letters.isEmpty()) {
                lines.putIfAbsent(letters, new Line(text, letters, prose, new ArrayList<>()));
            }
        });
        return lines;
    }

    /** A line's words, and the pages that have it. */
    record Line(String text, String letters, boolean prose, List<ListedPage> pages) {}
}
