package io.github.agentmarkdown.site.internal.format;

import io.github.agentmarkdown.site.LlmsTxt;
import io.github.agentmarkdown.site.LlmsTxt.Link;
import io.github.agentmarkdown.site.LlmsTxt.Section;
import io.github.agentmarkdown.site.internal.text.InlineText;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;

/**
 * An llms.txt with what its author wrote between the links, which the format has no place for.
 *
 * @param index the title, summary, notes and links
 * @param passages the other lines of its sections, in order
 * @param warnings one for each line that looks as if it was meant to name a document, and does not
 */
public record WrittenIndex(LlmsTxt index, List<Prose> passages, List<String> warnings) {

    /** Reads any text, in linear time. */
    public static WrittenIndex parse(String text) {
        return LlmsTxtParser.parse(text);
    }

    /** Returns an index that has nothing but what the format provides for. */
    public static WrittenIndex of(LlmsTxt index) {
        return new WrittenIndex(index, List.of(), List.of());
    }

    /** Tells whether a line would be read as a heading. */
    public static boolean isHeading(String line) {
        return LlmsTxtParser.headingLevel(line.strip()) > 0;
    }

    /** Returns a text that is read as this index again. */
    public String write() {
        StringBuilder text =
                new StringBuilder(new LlmsTxt(index.title(), index.summary(), index.notes(), List.of()).write());
        Map<List<Integer>, String> prose = proseByPlace();
        for (int s = 0; s < index.sections().size(); s++) {
            Section section = index.sections().get(s);
            text.append('\n').append(InlineText.heading(2, section.name()));
            for (int i = 0; i <= section.links().size(); i++) {
                text.append(prose.getOrDefault(List.of(s, i), "")).append('\n');
                if (i < section.links().size()) {
                    Link link = section.links().get(i);
                    text.append(InlineText.listItem(link.title(), link.url(), link.note()));
                }
            }
        }
        return text.toString();
    }

    /** Returns the passages by their section and position. */
    public Map<List<Integer>, String> proseByPlace() {
        return passages.stream()
                .collect(Collectors.groupingBy(
                        passage -> List.of(passage.section(), passage.position()),
                        Collectors.mapping(Prose::markdown, Collectors.joining("\n\n"))));
    }

    /** Returns this index with each link replaced, or dropped where there is no replacement. */
    public WrittenIndex withLinks(Function<Link, Optional<Link>> replacement) {
        List<Section> sections = new ArrayList<>();
        List<int[]> keptBefore = new ArrayList<>();
        for (Section section : index.sections()) {
            List<Link> links = new ArrayList<>();
            int[] kept = new int[section.links().size() + 1];
            for (int i = 0; i < section.links().size(); i++) {
                replacement.apply(section.links().get(i)).ifPresent(links::add);
                kept[i + 1] = links.size();
            }
            sections.add(new Section(section.name(), links));
            keptBefore.add(kept);
        }
        List<Prose> moved = passages.stream()
                .map(passage -> new Prose(
                        passage.section(), keptBefore.get(passage.section())[passage.position()], passage.markdown()))
                .toList();
        return new WrittenIndex(new LlmsTxt(index.title(), index.summary(), index.notes(), sections), moved, warnings);
    }

    /**
     * Prose, subheadings or code within a section.
     *
     * @param section the number of sections before its own
     * @param position the number of links before it in its section
     */
    public record Prose(int section, int position, String markdown) {}
}
