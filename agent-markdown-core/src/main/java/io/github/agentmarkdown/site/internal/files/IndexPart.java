package io.github.agentmarkdown.site.internal.files;

import io.github.agentmarkdown.site.LlmsTxt.Link;
import io.github.agentmarkdown.site.LlmsTxt.Section;
import io.github.agentmarkdown.site.internal.text.InlineText;
import io.github.agentmarkdown.site.internal.text.Samples;
import java.text.BreakIterator;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;

/**
 * An index that llms.txt links to in place of its pages.
 *
 * @param title what it holds
 * @param slug what to name its file after
 * @param about what its first page says, or nothing
 */
record IndexPart(String title, String slug, String about, List<Section> sections) {

    /** The characters for a part's sections. The rest are for its title, summary and notes. */
    private static final int ROOM = IndexFiles.MAX_CHARACTERS - 2000;

    /** A subtopic of fewer pages is not worth a request of its own. */
    private static final int MIN_PAGES = 10;

    private static final int MAX_ABOUT = 200;

    private static final int MAX_BOUND = 50;

    /** Returns a topic as one part if it fits, and otherwise divided along its subtopics. */
    static List<IndexPart> alongSubtopics(Topic topic) {
        List<IndexPart> whole = inRuns(topic, topic.outline());
        Map<Boolean, List<Topic>> large =
                topic.subtopics().stream().collect(Collectors.partitioningBy(subtopic -> subtopic.size() >= MIN_PAGES));
        List<Topic> own = large.getOrDefault(true, List.of());
        if (whole.size() == 1 || own.isEmpty()) {
            return whole;
        }
        Topic rest = topic.with(large.getOrDefault(false, List.of()));
        List<IndexPart> parts = new ArrayList<>(inRuns(rest, rest.outline()));
        own.forEach(subtopic -> parts.addAll(alongSubtopics(subtopic.within(topic))));
        return parts;
    }

    /** Returns a topic's sections in as few parts as they fit in, each named by where it starts and ends. */
    static List<IndexPart> inRuns(Topic topic, List<Section> sections) {
        List<Section> pieces =
                sections.stream().flatMap(section -> inPieces(section).stream()).toList();
        List<List<Section>> runs = evenRuns(pieces, IndexPart::size);
        if (runs.size() == 1) {
            return List.of(new IndexPart(topic.name(), topic.slug(), topic.about(), runs.get(0)));
        }
        List<IndexPart> parts = new ArrayList<>();
        for (List<Section> run : runs) {
            List<String> names = namesIn(run);
            String bounds = InlineText.shorten(names.get(0), MAX_BOUND) + " … "
                    + InlineText.shorten(names.get(names.size() - 1), MAX_BOUND);
            parts.add(new IndexPart(
                    topic.name() + ": " + bounds, topic.slug(), parts.isEmpty() ? topic.about() : "", run));
        }
        return parts;
    }

    List<Link> links() {
        return sections.stream().flatMap(section -> section.links().stream()).toList();
    }

    /** Says how many pages it lists and what they are about, with names from all over it up to a number of characters. */
    String description(int room) {
        int count = links().size();
        String text = count + (count == 1 ? " page." : " pages.");
        if (!about.isEmpty()) {
            text += " " + firstSentence(about);
        }
        // The headings say most, and the pages under none of them fill the room that is left.
        List<String> headings = new ArrayList<>();
        List<String> titles = new ArrayList<>();
        for (Section section : sections) {
            if (sections.size() > 1 && !title.startsWith(section.name())) {
                headings.add(section.name());
            } else {
                section.links().stream()
                        .map(Link::title)
                        .filter(name -> !title.endsWith(name))
                        .forEach(titles::add);
            }
        }
        List<String> shown = new ArrayList<>(sample(headings, room));
        shown.addAll(sample(titles, room - String.join("; ", shown).length()));
        boolean all = shown.size() == headings.size() + titles.size();
        return shown.isEmpty() ? text : text + (all ? " Covers: " : " Includes: ") + String.join("; ", shown);
    }

    /** Returns names at even steps, about as many as fit. */
    private static List<String> sample(List<String> names, int room) {
        int length = names.stream().mapToInt(name -> name.length() + 2).sum();
        int count = (int) Math.min(names.size(), (long) names.size() * room / Math.max(1, length));
        return Samples.evenly(names, count);
    }

    private static String firstSentence(String text) {
        BreakIterator sentences = BreakIterator.getSentenceInstance(Locale.ROOT);
        sentences.setText(text);
        String sentence = InlineText.shorten(text.substring(0, sentences.next()), MAX_ABOUT);
        return Character.isLetterOrDigit(sentence.codePointBefore(sentence.length())) ? sentence + "." : sentence;
    }

    /** Returns the headings of several sections, or else the titles of the pages. */
    private static List<String> namesIn(List<Section> sections) {
        return sections.size() > 2
                ? sections.stream().map(Section::name).toList()
                : sections.stream()
                        .flatMap(section -> section.links().stream())
                        .map(Link::title)
                        .toList();
    }

    private static List<Section> inPieces(Section section) {
        return evenRuns(section.links(), IndexPart::size).stream()
                .map(links -> new Section(section.name(), links))
                .toList();
    }

    /** Cuts a list into runs that fit, and of about one size, so that the last is no stub. */
    private static <T> List<List<T>> evenRuns(List<T> items, ToIntFunction<T> sizeOf) {
        int total = items.stream().mapToInt(sizeOf).sum();
        int even = total / (total / ROOM + 1);
        List<List<T>> runs = new ArrayList<>();
        int size = 0;
        for (T item : items) {
            if (runs.isEmpty() || size > even || size + sizeOf.applyAsInt(item) > ROOM) {
                runs.add(new ArrayList<>());
                size = 0;
            }
            runs.get(runs.size() - 1).add(item);
            size += sizeOf.applyAsInt(item);
        }
        return runs;
    }

    private static int size(Section section) {
        return InlineText.heading(2, section.name()).length()
                + 2
                + section.links().stream().mapToInt(IndexPart::size).sum();
    }

    private static int size(Link link) {
        return InlineText.listItem(link.title(), link.url(), link.note()).length();
    }
}
