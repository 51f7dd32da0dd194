package io.github.agentmarkdown.convert.internal.metadata;

import io.github.agentmarkdown.convert.internal.attribute.Values;
import io.github.agentmarkdown.convert.internal.visibility.LoadedPage;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jsoup.nodes.Element;
import org.jspecify.annotations.Nullable;

/** The elements in which a page speaks of itself. The body is searched too: a stray tag in the head moves them there. */
final class MetadataElements {

    final List<String> jsonLd = new ArrayList<>();

    final List<String> articleTags = new ArrayList<>();

    final RobotsTags robots = new RobotsTags();

    final PageHeadings headings = new PageHeadings();

    @Nullable
    String title;

    @Nullable
    String canonical;

    private final Map<String, String> meta = new HashMap<>();

    MetadataElements(LoadedPage page) {
        page.statements().forEach(this::read);
    }

    /** Returns the content of the first meta tag with this name, property or {@code http-equiv}. */
    @Nullable
    String meta(String name) {
        return meta.get(name);
    }

    private void read(Element element) {
        switch (element.normalName()) {
            case "meta" -> readMeta(element);
            case "link" -> readLink(element);
            case "script" -> readScript(element);
            case "h1", "h2", "h3" -> headings.addHeading(element);
            case "a" -> headings.addLink(element);
            case "title" -> title = title == null && element.hasText() ? element.text() : title;
            default -> {}
        }
    }

    private void readMeta(Element element) {
        String content = element.attr("content");
        if (content.isBlank()) {
            return;
        }
        for (String attribute : List.of("name", "property", "http-equiv")) {
            String name = element.attr(attribute).strip().toLowerCase(Locale.ROOT);
            if (name.equals("article:tag")) {
                articleTags.add(content);
            } else if (RobotsTags.isOne(name)) {
                robots.add(name, content);
            } else if (!name.isEmpty()) {
                meta.putIfAbsent(name, content);
            }
        }
    }

    // As for search engines, only the head counts: a link in the body may be a visitor's.
    private void readLink(Element element) {
        Element parent = element.parent();
        boolean inHead = parent != null && parent.nameIs("head");
        if (canonical == null && inHead && Values.keyword(element, "rel").equals("canonical")) {
            canonical = Values.href(element);
        }
    }

    private void readScript(Element element) {
        if (Values.keyword(element, "type").startsWith("application/ld+json")) {
            String block = element.data().strip();
            if (!block.isEmpty()) {
                jsonLd.add(block);
            }
        }
    }
}
