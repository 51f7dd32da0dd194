package io.github.agentmarkdown.site.internal.files;

import io.github.agentmarkdown.site.LlmsTxt;
import io.github.agentmarkdown.site.LlmsTxt.Link;
import io.github.agentmarkdown.site.LlmsTxt.Section;
import io.github.agentmarkdown.site.internal.text.Inline;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * An index with the documents behind its links, written as one file. A budget cuts at whole documents, and the file
 * ends by naming what it does not hold.
 *
 * @param index the index
 * @param bodies each document's Markdown, by the URL of its link; a link without one is only named
 */
public record Expansion(LlmsTxt index, Map<String, String> bodies) {

    private static final int MAX_NAMED = 20;

    /** Returns llms-full.txt. */
    public String full(Budget budget) {
        return write(new FullLayout(), index.sections(), budget);
    }

    /** Returns llms-ctx.txt, or with the optional section llms-ctx-full.txt. */
    public String context(boolean withOptional, Budget budget) {
        List<Section> sections = index.sections().stream()
                .filter(section -> withOptional || !section.isOptional())
                .toList();
        return write(new ContextLayout(), sections, budget);
    }

    private String write(Layout layout, List<Section> sections, Budget budget) {
        List<Document> documents = new ArrayList<>();
        List<Link> unread = new ArrayList<>();
        Set<String> seen = new HashSet<>();
        for (Section section : sections) {
            for (Link link : section.links()) {
                String body = bodies.get(link.url());
                if (body == null) {
                    unread.add(link);
                } else if (seen.add(link.url())) {
                    String text = layout.document(section, link, body);
                    documents.add(
                            new Document(section, link, text, budget.counter().count(text)));
                }
            }
        }
        // The closing note takes room too, and grows with what is cut, so the room shrinks until the whole fits.
        long room = budget.tokens();
        while (true) {
            List<Document> kept = new ArrayList<>();
            List<Link> cut = new ArrayList<>();
            long used = 0;
            for (Document document : documents) {
                if (used + document.tokens() <= room) {
                    used += document.tokens();
                    kept.add(document);
                } else {
                    cut.add(document.link());
                }
            }
            String note = note("Left out to stay within " + budget.tokens() + " tokens", cut)
                    + note("Linked from the index, and not included", unread);
            String text = assemble(layout, kept, note.strip());
            long excess = (long) budget.counter().count(text) - budget.tokens();
            if (excess <= 0 || kept.isEmpty()) {
                return text;
            }
            room = used - excess;
        }
    }

    private String assemble(Layout layout, List<Document> documents, String note) {
        StringBuilder text = new StringBuilder(layout.start(index));
        int next = 0;
        while (next < documents.size()) {
            String name = documents.get(next).section().name();
            StringBuilder section = new StringBuilder();
            while (next < documents.size()
                    && documents.get(next).section().name().equals(name)) {
                section.append(documents.get(next++).text());
            }
            text.append(layout.section(name, section.toString()));
        }
        return text.append(layout.end(note)).toString();
    }

    private static String note(String heading, List<Link> links) {
        if (links.isEmpty()) {
            return "";
        }
        StringBuilder note = new StringBuilder(heading + " (" + links.size() + "):\n\n");
        links.stream().limit(MAX_NAMED).forEach(link -> note.append(Inline.listItem(link.title(), link.url(), "")));
        if (links.size() > MAX_NAMED) {
            note.append("- and ").append(links.size() - MAX_NAMED).append(" more, which llms.txt lists\n");
        }
        return note.append('\n').toString();
    }

    private record Document(Section section, Link link, String text, int tokens) {}

    /** The text around the documents. */
    interface Layout {

        String start(LlmsTxt index);

        String section(String name, String documents);

        String document(Section section, Link link, String body);

        String end(String note);
    }
}
