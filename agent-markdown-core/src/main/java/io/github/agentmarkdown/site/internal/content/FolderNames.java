package io.github.agentmarkdown.site.internal.content;

import io.github.agentmarkdown.site.internal.text.InlineText;
import io.github.agentmarkdown.site.internal.text.Urls;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Spells the names in a path as words, with the capitals that the site's titles give them. */
public final class FolderNames {

    private static final Pattern BETWEEN_WORDS = Pattern.compile("[^\\p{L}\\p{N}]+");

    private static final int MAX_NAME = 80;

    private final Map<String, String> spellings = new HashMap<>();

    /** Learns from titles that {@code rds} is "RDS" and {@code graphql} is "GraphQL". */
    public FolderNames(Stream<String> titles) {
        Map<String, Long> counts = titles.flatMap(BETWEEN_WORDS::splitAsStream)
                .collect(Collectors.groupingBy(Function.identity(), TreeMap::new, Collectors.counting()));
        counts.forEach((word, count) -> spellings.merge(
                word.toLowerCase(Locale.ROOT),
                word,
                (known, other) -> counts.getOrDefault(known, 0L) > count ? known : other));
        // A capital at the start alone may be that of a title's first word.
        spellings.values().removeIf(word -> word.chars().skip(1).noneMatch(Character::isUpperCase));
    }

    /** Returns an encoded name or path as words: {@code care-guides} is "Care guides". */
    String words(String path) {
        String words = Stream.of(InlineText.oneLine(Urls.decode(path).replaceAll("[/_-]", " "))
                        .split(" "))
                .map(word -> IndexWords.ACRONYMS.has(word)
                        ? word.toUpperCase(Locale.ROOT)
                        : spellings.getOrDefault(word, word))
                .collect(Collectors.joining(" "));
        return words.isEmpty() ? "" : Character.toTitleCase(words.charAt(0)) + words.substring(1);
    }

    /** Returns what to call a folder whose first page has this title, or has none. */
    public String of(String folder, String title) {
        return title.isEmpty()
                        || title.length() > MAX_NAME
                        || IndexWords.VAGUE_TITLES.has(title.replaceFirst(" \\(.*\\)$", ""))
                ? words(folder)
                : title;
    }
}
