package io.github.agentmarkdown.spring.actuate.internal.console;

import io.github.agentmarkdown.convert.internal.extract.SelectorWriter;
import io.github.agentmarkdown.site.internal.content.ListedPage;
import io.github.agentmarkdown.site.internal.text.Samples;
import io.github.agentmarkdown.spring.actuate.internal.console.RepeatedText.Line;
import java.net.URI;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.jsoup.select.NodeFilter.FilterResult;
import org.jspecify.annotations.Nullable;

/** Finds, for text that repeats on most pages, a selector that removes it and nothing else on the pages it is tried on. */
final class StripAdvice {

    private static final int MAX_BLOCKS = 20;

    private static final int TRIED_PAGES = 6;

    private static final int MAX_READ_PAGES = 12;

    private static final int MAX_TEXT_LENGTH = 300;

    private static final int MIN_NAMED_LENGTH = 30;

    private static final Pattern ENDS_IN_NAME = Pattern.compile("[#.][\\w-]+$");

    // Without punctuation, which would need escapes in a selector or split a list of them.
    private static final Pattern PHRASE = Pattern.compile("[\\p{L}\\p{N}][\\p{L}\\p{M}\\p{N} ]{0,60}");

    private final List<ListedPage> pages;

    private final RepeatedText repeated;

    private final Function<URI, Optional<Document>> reader;

    private final Map<URI, Optional<Document>> documents = new HashMap<>();

    /** Takes the site's pages, and what reads the HTML of one. */
    StripAdvice(List<ListedPage> pages, Function<URI, Optional<Document>> reader) {
        this.pages = pages;
        this.repeated = new RepeatedText(pages);
        this.reader = reader;
    }

    /** Returns the repeated blocks, those that cost the most first. */
    List<RepeatedBlock> blocks() {
        List<Line> open = new ArrayList<>(repeated.prose());
        open.sort(Comparator.comparingInt(
                line -> -line.letters().length() * line.pages().size()));
        List<RepeatedBlock> blocks = new ArrayList<>();
        while (!open.isEmpty() && blocks.size() < MAX_BLOCKS) {
            RepeatedBlock block = blockAround(open.remove(0));
            String letters = RepeatedText.lettersOf(block.text());
            open.removeIf(line -> letters.contains(line.letters()));
            blocks.add(block);
        }
        return blocks.stream().map(RepeatedBlock::shortened).toList();
    }

    private RepeatedBlock blockAround(Line line) {
        URI example = line.pages().get(0).url();
        Optional<Document> page = read(example);
        if (page.isPresent()) {
            SelectorWriter selectors = new SelectorWriter(page.get());
            for (Element holder : holdersOf(line, page.get())) {
                for (String selector : candidates(holder, selectors.selectorOf(holder))) {
                    if (removes(selector, line) && removesNothingElse(selector)) {
                        return new RepeatedBlock(holder.text(), line.pages().size(), example, selector);
                    }
                }
            }
        }
        return new RepeatedBlock(line.text(), line.pages().size(), example, null);
    }

    /** On a page that was not tried, a mere tag or place may hold other text, so such a selector names the words too. */
    private static List<String> candidates(Element holder, String selector) {
        List<String> candidates = new ArrayList<>();
        if (ENDS_IN_NAME.matcher(selector).find()) {
            candidates.add(selector);
        }
        String words = conditionOn(holder.text());
        if (PHRASE.matcher(holder.normalName()).matches()) {
            candidates.add(holder.normalName() + words);
        }
        candidates.add(selector + words);
        return candidates;
    }

    /** Returns a condition on enough of a text's first words that other text is unlikely to meet it. */
    private static String conditionOn(String text) {
        StringBuilder condition = new StringBuilder();
        Matcher phrases = PHRASE.matcher(text);
        for (int length = 0;
                length < MIN_NAMED_LENGTH && phrases.find();
                length += phrases.group().length()) {
            condition.append(":contains(").append(phrases.group().strip()).append(')');
        }
        return condition.toString();
    }

    /** Returns the elements that hold the line and only repeated text, outer ones first. */
    private List<Element> holdersOf(Line line, Document page) {
        List<Element> holders = new ArrayList<>();
        page.body().children().filter((node, depth) -> {
            if (!(node instanceof Element element) || !holds(element, line)) {
                return FilterResult.SKIP_ENTIRELY;
            }
            if (repeated.covers(element.text())) {
                holders.add(element);
            }
            return FilterResult.CONTINUE;
        });
        return holders;
    }

    private boolean removes(String selector, Line line) {
        return tried(line.pages()).stream()
                .allMatch(page -> page.select(selector).stream().anyMatch(element -> holds(element, line)));
    }

    private boolean removesNothingElse(String selector) {
        return tried(pages).stream()
                .flatMap(page -> page.select(selector).stream())
                .allMatch(element -> repeated.covers(element.text()));
    }

    private List<Document> tried(List<ListedPage> candidates) {
        return Samples.evenly(candidates, TRIED_PAGES).stream()
                .flatMap(page -> read(page.url()).stream())
                .toList();
    }

    private Optional<Document> read(URI url) {
        return documents.size() < MAX_READ_PAGES
                ? documents.computeIfAbsent(url, reader)
                : documents.getOrDefault(url, Optional.empty());
    }

    private static boolean holds(Element element, Line line) {
        return RepeatedText.lettersOf(element.text()).contains(line.letters());
    }

    /** A repeated text, the number of pages that have it, one of them, and its selector if it has one. */
    record RepeatedBlock(
            String text, int pages, URI example, @Nullable String selector) {

        private RepeatedBlock shortened() {
            return text.length() <= MAX_TEXT_LENGTH
                    ? this
                    : new RepeatedBlock(text.substring(0, MAX_TEXT_LENGTH) + "…", pages, example, selector);
        }
    }
}
