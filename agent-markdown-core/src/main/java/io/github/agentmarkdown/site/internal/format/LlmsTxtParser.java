package io.github.agentmarkdown.site.internal.format;

import io.github.agentmarkdown.markdown.internal.Fences;
import io.github.agentmarkdown.markdown.internal.MarkdownDocument;
import io.github.agentmarkdown.site.LlmsTxt;
import io.github.agentmarkdown.site.LlmsTxt.Link;
import io.github.agentmarkdown.site.LlmsTxt.Section;
import io.github.agentmarkdown.site.internal.format.WrittenIndex.Prose;
import io.github.agentmarkdown.site.internal.text.InlineText;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads an llms.txt line by line. No line is scanned more than a few times, whatever it holds. */
final class LlmsTxtParser {

    private static final String UNNAMED_SECTION = "Docs";

    private static final int MAX_QUOTED = 80;

    private final Fences fences = new Fences();

    private final StringBuilder summary = new StringBuilder();

    private final List<String> notes = new ArrayList<>();

    private final List<Section> sections = new ArrayList<>();

    private final List<Link> links = new ArrayList<>();

    private final List<Prose> passages = new ArrayList<>();

    private final StringBuilder passage = new StringBuilder();

    private final List<String> warnings = new ArrayList<>();

    private long lineNumber;

    private @Nullable String title;

    private @Nullable String sectionName;

    private boolean summaryEnded;

    private LlmsTxtParser() {}

    static WrittenIndex parse(String text) {
        LlmsTxtParser parser = new LlmsTxtParser();
        MarkdownDocument document = MarkdownDocument.parse(text);
        parser.lineNumber = document.head().lines().count();
        document.body().lines().forEach(parser::read);
        return parser.finish();
    }

    /** Returns the level of the heading on a stripped line, or 0. */
    static int headingLevel(String line) {
        int level = 0;
        while (level < line.length() && line.charAt(level) == '#') {
            level++;
        }
        return level <= 6 && (level == line.length() || Character.isWhitespace(line.charAt(level))) ? level : 0;
    }

    private void read(String rawLine) {
        lineNumber++;
        String line = rawLine.strip();
        boolean code = fences.isCode(rawLine);
        int level = code ? 0 : headingLevel(line);
        if (level == 1 && title == null && sectionName == null) {
            title = headingText(line, level);
        } else if (level == 1 || level == 2) {
            endSection();
            sectionName = headingText(line, level);
        } else {
            List<Link> entries = code ? List.of() : EntryLine.read(line);
            if (sectionName == null) {
                readPreamble(rawLine, line);
            } else if (entries.isEmpty()) {
                readProse(rawLine, code ? "" : line);
            } else {
                endPassage();
            }
            links.addAll(entries);
        }
    }

    private void readProse(String rawLine, String line) {
        passage.append(rawLine).append('\n');
        // An indented item is a remark on the entry above it.
        if (EntryLine.hasLink(line) || (EntryLine.isListItem(line) && rawLine.startsWith(line))) {
            warnings.add("line " + lineNumber + " is not of the form '- [Title](URL)', and is kept as text: "
                    + InlineText.shorten(line, MAX_QUOTED));
        }
    }

    private void endPassage() {
        String text = passage.toString().replaceFirst("^\n++", "").stripTrailing();
        if (!text.isEmpty()) {
            passages.add(new Prose(sections.size(), links.size(), text));
        }
        passage.setLength(0);
    }

    private void readPreamble(String rawLine, String line) {
        if (!summaryEnded && line.startsWith(">")) {
            summary.append(' ').append(line, 1, line.length());
        } else if (!line.isEmpty() || !summary.isEmpty() || summaryEnded) {
            summaryEnded = true;
            notes.add(rawLine);
        }
    }

    private void endSection() {
        if (sectionName != null) {
            endPassage();
            sections.add(new Section(sectionName, links));
        }
        links.clear();
    }

    private WrittenIndex finish() {
        // Links above the first section belong to the notes, unless they are all that the file has.
        if (sectionName == null && !links.isEmpty()) {
            sectionName = UNNAMED_SECTION;
            Fences inNotes = new Fences();
            List<String> prose = new ArrayList<>();
            for (String line : notes) {
                if (inNotes.isCode(line) || EntryLine.read(line.strip()).isEmpty()) {
                    prose.add(line);
                }
            }
            notes.clear();
            notes.addAll(prose);
        }
        endSection();
        LlmsTxt index = new LlmsTxt(
                title == null ? "" : title,
                InlineText.unescape(summary.toString()),
                String.join("\n", notes),
                sections);
        return new WrittenIndex(index, List.copyOf(passages), List.copyOf(warnings));
    }

    private static String headingText(String line, int level) {
        int end = line.length();
        while (end > level && line.charAt(end - 1) == '#') {
            end--;
        }
        boolean closed = end > level && Character.isWhitespace(line.charAt(end - 1));
        return InlineText.unescape(line.substring(level, closed ? end : line.length()));
    }
}
