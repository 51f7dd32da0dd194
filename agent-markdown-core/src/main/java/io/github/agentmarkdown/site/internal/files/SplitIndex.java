package io.github.agentmarkdown.site.internal.files;

import io.github.agentmarkdown.site.LlmsTxt;
import io.github.agentmarkdown.site.LlmsTxt.Link;
import io.github.agentmarkdown.site.LlmsTxt.Section;
import io.github.agentmarkdown.site.internal.text.Inline;
import java.net.URI;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** Writes an llms.txt that agents can read in one fetch, by moving its largest sections into indexes of their own. */
final class SplitIndex {

    static final int MAX_CHARACTERS = 50_000;

    private static final int MAX_SLUG = 40;

    private final LlmsTxt index;

    private final URI home;

    private final Map<String, String> files = new LinkedHashMap<>();

    private SplitIndex(LlmsTxt index, URI home) {
        this.index = index;
        this.home = home;
    }

    /** Returns llms.txt and the section indexes that it links to, by their paths within the site. */
    static Map<String, String> write(LlmsTxt index, URI home) {
        return new SplitIndex(index, home).write();
    }

    private Map<String, String> write() {
        List<Section> sections = new ArrayList<>(index.sections());
        int[] sizes = sections.stream().mapToInt(SplitIndex::size).toArray();
        List<Integer> largestFirst = IntStream.range(0, sizes.length)
                .boxed()
                .sorted(Comparator.comparingInt(i -> -sizes[i]))
                .toList();
        int size = index.write().length();
        for (int i : largestFirst) {
            if (size >= MAX_CHARACTERS && sections.get(i).links().size() > 1) {
                sections.set(i, moveOut(sections.get(i)));
                size += size(sections.get(i)) - sizes[i];
            }
        }
        files.put(SiteFiles.LLMS_TXT, new LlmsTxt(index.title(), index.summary(), index.notes(), sections).write());
        return files;
    }

    private Section moveOut(Section section) {
        List<List<Link>> parts = parts(section);
        List<Link> links = new ArrayList<>();
        for (List<Link> part : parts) {
            String path = freePath(section.name());
            files.put(path, indexOf(section.name(), part));
            String title = parts.size() == 1 ? section.name() : section.name() + ", part " + (links.size() + 1);
            links.add(new Link(title, home + path.substring(1), "An index of " + part.size() + " links"));
        }
        return new Section(section.name(), links);
    }

    private List<List<Link>> parts(Section section) {
        int room = MAX_CHARACTERS - indexOf(section.name(), List.of()).length();
        List<List<Link>> parts = new ArrayList<>();
        int size = 0;
        for (Link link : section.links()) {
            if (parts.isEmpty() || size + size(link) >= room) {
                parts.add(new ArrayList<>());
                size = 0;
            }
            parts.get(parts.size() - 1).add(link);
            size += size(link);
        }
        return parts;
    }

    private String indexOf(String name, List<Link> links) {
        String summary = "One section of " + home.resolve(SiteFiles.LLMS_TXT.substring(1));
        return new LlmsTxt(index.title() + ": " + name, summary, "", List.of(new Section(name, links))).write();
    }

    private String freePath(String name) {
        String slug = Inline.slug(name);
        String stem = SiteFiles.SECTION_DIRECTORY + (slug.matches("[a-z0-9-]{1," + MAX_SLUG + "}") ? slug : "section");
        String path = stem + ".txt";
        for (int number = 2; files.containsKey(path); number++) {
            path = stem + "-" + number + ".txt";
        }
        return path;
    }

    private static int size(Section section) {
        return section.links().stream().mapToInt(SplitIndex::size).sum();
    }

    private static int size(Link link) {
        return Inline.listItem(link.title(), link.url(), link.note()).length();
    }
}
