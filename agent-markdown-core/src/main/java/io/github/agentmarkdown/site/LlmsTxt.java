package io.github.agentmarkdown.site;

import io.github.agentmarkdown.markdown.internal.Fences;
import io.github.agentmarkdown.site.internal.format.WrittenIndex;
import io.github.agentmarkdown.site.internal.text.InlineText;
import java.util.List;
import java.util.Objects;

/**
 * A site's index in the <a href="https://llmstxt.org">llms.txt</a> format. Immutable.
 *
 * <pre>{@code
 * Link ferns = new Link("Ferns", "https://shop.example/ferns.md", "Plants for shade");
 * String text = new LlmsTxt("Shop", "Plants by post", "", List.of(new Section("Plants", List.of(ferns)))).write();
 * LlmsTxt index = LlmsTxt.parse(text);
 * }</pre>
 *
 * Only the notes are Markdown. All else is plain text, which is escaped when written. What is absent is empty.
 *
 * @param title the site's name
 * @param summary what the site is, in a sentence
 * @param notes free text before the first section
 * @param sections the lists of links
 */
public record LlmsTxt(String title, String summary, String notes, List<Section> sections) {

    /** Puts the title and the summary on one line each. */
    public LlmsTxt {
        title = InlineText.oneLine(Objects.requireNonNull(title, "title"));
        summary = InlineText.oneLine(Objects.requireNonNull(summary, "summary"));
        notes = Objects.requireNonNull(notes, "notes").strip();
        sections = List.copyOf(sections);
    }

    /**
     * Reads a file as people write them: with a byte-order mark, any line ending, any bullet, relative links and
     * subheadings. Words before a list item's link become its note. Other prose inside a section is skipped. It takes
     * linear time and accepts any text: what is not an llms.txt gives no title and no links.
     */
    public static LlmsTxt parse(String text) {
        return WrittenIndex.parse(text).index();
    }

    /** Returns the links of all sections, in order. */
    public List<Link> links() {
        return sections.stream().flatMap(section -> section.links().stream()).toList();
    }

    /** Returns the text of the file. */
    public String write() {
        StringBuilder text = new StringBuilder(InlineText.heading(1, title));
        if (!summary.isEmpty()) {
            text.append("\n> ").append(InlineText.escape(summary)).append('\n');
        }
        if (!notes.isEmpty()) {
            text.append('\n');
            appendNotes(text);
        }
        for (Section section : sections) {
            text.append('\n').append(InlineText.heading(2, section.name())).append('\n');
            section.links().forEach(link -> text.append(InlineText.listItem(link.title(), link.url(), link.note())));
        }
        return text.toString();
    }

    // A heading in the notes would start a section, and an open fence would swallow the real ones.
    private void appendNotes(StringBuilder text) {
        Fences fences = new Fences();
        notes.lines().forEach(line -> {
            boolean heading = !fences.isCode(line) && WrittenIndex.isHeading(line);
            text.append(heading ? "\\" + line.strip() : line).append('\n');
        });
        text.append(fences.closingLine());
    }

    /**
     * A list of links under a heading.
     *
     * @param name the heading
     * @param links the links
     */
    public record Section(String name, List<Link> links) {

        /** The name of the section that a reader who is short of room may skip. */
        public static final String OPTIONAL = "Optional";

        /** Puts the name on one line. */
        public Section {
            name = InlineText.oneLine(Objects.requireNonNull(name, "name"));
            links = List.copyOf(links);
        }

        /** Tells whether this is the {@link #OPTIONAL} section. */
        public boolean isOptional() {
            return name.equalsIgnoreCase(OPTIONAL);
        }
    }

    /**
     * A link to a document.
     *
     * @param title the document's title
     * @param url its URL as written, which may be relative or malformed
     * @param note what a reader will find there
     */
    public record Link(String title, String url, String note) {

        /** Puts the title and the note on one line each. */
        public Link {
            title = InlineText.oneLine(Objects.requireNonNull(title, "title"));
            url = Objects.requireNonNull(url, "url").strip();
            note = InlineText.oneLine(Objects.requireNonNull(note, "note"));
        }
    }
}
