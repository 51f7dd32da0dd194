package io.github.agentmarkdown.site.internal.files;

import io.github.agentmarkdown.site.LlmsTxt.Section;
import io.github.agentmarkdown.site.internal.content.FolderNames;
import io.github.agentmarkdown.site.internal.content.ListedPage;
import io.github.agentmarkdown.site.internal.content.Opening;
import io.github.agentmarkdown.site.internal.content.PagePlace;
import io.github.agentmarkdown.site.internal.text.Urls;
import java.net.URI;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds the topics of one language and version: its folders and, in a folder of very many pages, its chapters. */
final class TopicTree {

    private static final int MAX_FOLDER_DEPTH = 16;

    private static final int MAX_WITHOUT_CHAPTERS = 60;

    private static final int MIN_CHAPTER = 2;

    private static final int MAX_CHAPTER_DEPTH = 3;

    private final Function<ListedPage, Topic.Entry> entryOf;

    private final FolderNames folderNames;

    private TopicTree(List<ListedPage> pages, Function<ListedPage, Topic.Entry> entryOf) {
        this.entryOf = entryOf;
        this.folderNames = new FolderNames(pages.stream().map(ListedPage::title));
    }

    /** Returns one topic that holds all the pages. */
    static Topic of(String name, String slug, List<ListedPage> pages, Function<ListedPage, Topic.Entry> entryOf) {
        return new TopicTree(pages, entryOf).folder(name, slug, pages, 0);
    }

    private Topic folder(String name, String slug, List<ListedPage> pages, int depth) {
        Map<String, List<ListedPage>> folders = new LinkedHashMap<>();
        for (ListedPage page : pages) {
            folders.computeIfAbsent(segment(page, depth), segment -> new ArrayList<>())
                    .add(page);
        }
        folders.entrySet().removeIf(folder -> !isTopic(folder.getKey(), folder.getValue(), depth));
        List<ListedPage> own = pages.stream()
                .filter(page -> !folders.containsKey(segment(page, depth)))
                .toList();
        Topic topic = chapter(name, slug, front(own, depth).orElse(null), own, 0);
        List<Topic> subtopics = new ArrayList<>(topic.subtopics());
        folders.values().forEach(within -> subtopics.add(subfolder(within, depth)));
        return withoutIdleLevel(topic.with(subtopics));
    }

    private Topic subfolder(List<ListedPage> pages, int parentDepth) {
        // Folders that hold nothing but the next one, as those of a Java package do, are one name.
        List<String> names = new ArrayList<>(List.of(segment(pages.get(0), parentDepth)));
        int depth = parentDepth + 1;
        while (isOneFolder(pages, depth)) {
            names.add(segment(pages.get(0), depth++));
        }
        String path = String.join("/", names);
        String title = front(pages, depth).map(ListedPage::title).orElse("");
        String name = names.size() > 1 && title.isEmpty() ? Urls.decode(path) : folderNames.of(path, title);
        // Readers of llms.txt may skip a section named "Optional", so a folder of that name gets another.
        return folder(name.equalsIgnoreCase(Section.OPTIONAL) ? name + " pages" : name, path, pages, depth);
    }

    private static boolean isOneFolder(List<ListedPage> pages, int depth) {
        String name = segment(pages.get(0), depth);
        return isTopic(name, pages, depth)
                && pages.stream().allMatch(page -> segment(page, depth).equals(name));
    }

    /** A site that keeps everything under {@code /docs/} is divided by what lies below that. */
    private static Topic withoutIdleLevel(Topic topic) {
        Topic only = topic.subtopics().size() == 1 ? topic.subtopics().get(0) : null;
        if (only == null || only.subtopics().isEmpty() || only.entries().size() > 1) {
            return topic;
        }
        List<Topic.Entry> entries =
                Stream.concat(topic.entries().stream(), only.entries().stream()).toList();
        return new Topic(topic.name(), topic.slug(), topic.about(), entries, only.subtopics());
    }

    private Topic chapter(String name, String slug, @Nullable ListedPage front, List<ListedPage> pages, int depth) {
        Map<ListedPage, List<ListedPage>> chapters =
                pages.size() > MAX_WITHOUT_CHAPTERS && depth < MAX_CHAPTER_DEPTH ? chapters(pages, front) : Map.of();
        Set<URI> inChapters = new HashSet<>();
        List<Topic> subtopics = new ArrayList<>();
        chapters.forEach((head, within) -> {
            within.forEach(page -> inChapters.add(page.url()));
            subtopics.add(chapter(head.title(), head.position().place().name(), head, within, depth + 1));
        });
        List<Topic.Entry> entries = pages.stream()
                .filter(page -> !inChapters.contains(page.url()))
                .map(entryOf)
                .toList();
        return new Topic(name, slug, front == null ? "" : about(front), entries, subtopics);
    }

    /** Returns the pages under each page that the folder's own list has, or nothing if most are under none. */
    private static Map<ListedPage, List<ListedPage>> chapters(List<ListedPage> pages, @Nullable ListedPage front) {
        Map<URI, ListedPage> members = new HashMap<>();
        // The later pages of a list share its place, and head nothing.
        pages.stream()
                .filter(page -> front == null
                        || !page.position().place().equals(front.position().place()))
                .forEach(page -> members.put(page.url(), page));
        Map<URI, URI> heads = new HashMap<>();
        Map<URI, List<ListedPage>> byHead = new LinkedHashMap<>();
        for (ListedPage page : pages) {
            byHead.computeIfAbsent(headOf(page, members, heads), head -> new ArrayList<>())
                    .add(page);
        }
        Map<ListedPage, List<ListedPage>> chapters = new LinkedHashMap<>();
        byHead.values().removeIf(within -> within.size() < MIN_CHAPTER);
        byHead.forEach((head, within) -> chapters.put(Objects.requireNonNull(members.get(head)), within));
        int filed = byHead.values().stream().mapToInt(List::size).sum();
        return chapters.size() > 1 && filed * 2 > pages.size() ? chapters : Map.of();
    }

    private static URI headOf(ListedPage page, Map<URI, ListedPage> members, Map<URI, URI> known) {
        ListedPage head = page;
        while (!known.containsKey(head.url())
                && members.containsKey(head.position().parent())) {
            head = Objects.requireNonNull(members.get(head.position().parent()));
        }
        URI found = known.getOrDefault(head.url(), head.url());
        known.put(page.url(), found);
        return found;
    }

    private static String about(ListedPage front) {
        return front.description().isEmpty() ? Opening.of(front.body()) : front.description();
    }

    private static Optional<ListedPage> front(List<ListedPage> pages, int depth) {
        return pages.stream()
                .filter(page -> page.position().place().depth() == depth)
                .findFirst();
    }

    private static boolean isTopic(String segment, List<ListedPage> pages, int depth) {
        return !segment.isEmpty()
                && !PagePlace.isId(segment)
                && depth < MAX_FOLDER_DEPTH
                && pages.size() > 1
                && pages.stream().anyMatch(page -> page.position().place().depth() > depth + 1);
    }

    private static String segment(ListedPage page, int depth) {
        PagePlace place = page.position().place();
        return depth < place.depth() ? place.segments().get(depth) : "";
    }
}
