package io.github.agentmarkdown.site.internal.files;

import io.github.agentmarkdown.site.internal.content.Branch;
import io.github.agentmarkdown.site.internal.content.ListedPage;
import io.github.agentmarkdown.site.internal.content.SiteContent;
import io.github.agentmarkdown.site.internal.text.InlineText;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Chooses the descriptions that are worth a place beside their links. */
final class EntryNotes {

    private static final int MAX_LENGTH = 200;

    /** So many descriptions that differ only by their pages' names were made from a template. */
    private static final int TEMPLATE_USES = 10;

    private final String summary;

    private final Map<NoteWords, Long> descriptions;

    private final Map<NoteWords, Long> templates;

    EntryNotes(SiteContent content) {
        this.summary = content.summary();
        this.descriptions = count(content, EntryNotes::description);
        this.templates = count(content, EntryNotes::template);
    }

    /** Returns a page's description, or nothing if its title, its path or another page says the same. */
    String of(ListedPage page) {
        NoteWords template = template(page);
        boolean tells = !template.words().isEmpty()
                && !page.description().equals(summary)
                && descriptions.getOrDefault(description(page), 0L) == 1
                && templates.getOrDefault(template, 0L) < TEMPLATE_USES;
        return tells ? InlineText.shorten(page.description(), MAX_LENGTH) : "";
    }

    private static Map<NoteWords, Long> count(SiteContent content, Function<ListedPage, NoteWords> wording) {
        return content.pages().stream().collect(Collectors.groupingBy(wording, Collectors.counting()));
    }

    private static NoteWords description(ListedPage page) {
        return new NoteWords(page.position().branch(), words(page.description()));
    }

    private static NoteWords template(ListedPage page) {
        Set<String> names = new HashSet<>(words(page.title() + " " + page.url().getPath()));
        return new NoteWords(
                page.position().branch(),
                words(page.description()).stream()
                        .filter(word -> !names.contains(word))
                        .toList());
    }

    private static List<String> words(String text) {
        return Stream.of(InlineText.slug(text).split("-"))
                .filter(word -> !word.isEmpty())
                .toList();
    }

    private record NoteWords(Branch branch, List<String> words) {}
}
