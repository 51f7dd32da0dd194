package io.github.agentmarkdown.site.internal.files;

import io.github.agentmarkdown.markdown.internal.Fences;
import io.github.agentmarkdown.markdown.internal.Sections;
import io.github.agentmarkdown.site.LlmsTxt;
import io.github.agentmarkdown.site.LlmsTxt.Link;
import io.github.agentmarkdown.site.LlmsTxt.Section;
import io.github.agentmarkdown.site.internal.text.InlineText;
import java.util.List;

/** The layout of llms-full.txt: each document under its title and URL. */
final class FullLayout implements Expansion.Layout {

    private static final String RULE = "\n---\n\n";

    @Override
    public String start(LlmsTxt index) {
        return new LlmsTxt(index.title(), index.summary(), index.notes(), List.of()).write();
    }

    @Override
    public String section(String name, String documents) {
        return documents;
    }

    @Override
    public String document(Section section, Link link, String body) {
        String content = belowTitle(body, link.title());
        return RULE + InlineText.heading(1, link.title()) + "\nSource: " + InlineText.destination(link.url()) + "\n"
                + (content.isBlank() ? "" : "\n" + Fences.closed(content));
    }

    @Override
    public String prose(Section section, String markdown) {
        return RULE + InlineText.heading(1, section.name()) + "\n" + Fences.closed(markdown);
    }

    @Override
    public String end(String note) {
        return note.isEmpty() ? "" : RULE + note + "\n";
    }

    /** Returns a page without an opening heading that is the site's name, if the page has a heading of its own next. */
    static String withoutSiteName(String body, String siteName) {
        String rest = afterFirstLine(body);
        return openingHeading(body).equals(siteName) && !openingHeading(rest).isEmpty() ? rest : body;
    }

    /** Drops an opening heading that the title repeats, and puts any other one level below the title. */
    private static String belowTitle(String body, String title) {
        String heading = openingHeading(body);
        if (!heading.isEmpty() && (" " + words(title) + " ").contains(" " + words(heading) + " ")) {
            return afterFirstLine(body);
        }
        return body.startsWith("# ") ? "#" + body : body;
    }

    private static String words(String text) {
        return InlineText.slug(text).replace('-', ' ');
    }

    private static String openingHeading(String body) {
        String line = body.lines().findFirst().orElse("");
        // A heading with a link does not count, since dropping it would lose the link.
        return Sections.of(line, List.of()).all().stream()
                .filter(heading -> !line.contains("]("))
                .map(heading -> heading.title())
                .findFirst()
                .orElse("");
    }

    private static String afterFirstLine(String body) {
        int start = body.indexOf('\n');
        while (start >= 0 && body.startsWith("\n", start)) {
            start++;
        }
        return start < 0 ? "" : body.substring(start);
    }
}
