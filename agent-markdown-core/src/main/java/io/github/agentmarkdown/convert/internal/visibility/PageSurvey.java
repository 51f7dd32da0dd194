package io.github.agentmarkdown.convert.internal.visibility;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.Node;
import org.jsoup.select.NodeVisitor;
import org.jspecify.annotations.Nullable;

/** One walk over the whole of a page, which notes the few elements that the first stages need. */
final class PageSurvey implements NodeVisitor {

    final StreamedSegments segments = new StreamedSegments();

    final List<ShadowRoot> shadowRoots = new ArrayList<>();

    final OpenedParts openedParts = new OpenedParts();

    final List<Element> statements = new ArrayList<>();

    final List<Element> ignored = new ArrayList<>();

    @Nullable
    Element main;

    private final Deque<ShadowRoot> around = new ArrayDeque<>();

    /** The drawing, template or code that the walk is in, whose titles and scripts are not the page's. */
    private @Nullable Element quoted;

    PageSurvey(Document document) {
        document.traverse(this);
    }

    @Override
    public void head(Node node, int depth) {
        if (!(node instanceof Element element)) {
            return;
        }
        if (element.attributesSize() > 0 && element.attributes().hasKey("data-markdown-ignore")) {
            ignored.add(element);
        }
        if (quoted == null) {
            switch (element.normalName()) {
                case "svg", "template", "pre" -> quoted = element;
                case "meta", "link", "script", "title", "h1", "h2", "h3", "a" -> statements.add(element);
                default -> {}
            }
        }
        if (ShadowRoot.isDeclaredBy(element)) {
            around.push(new ShadowRoot(element));
            shadowRoots.add(around.element());
        } else if (!around.isEmpty() && element.nameIs("slot")) {
            around.element().add(element);
        } else {
            main = main == null && element.nameIs("main") ? element : main;
            segments.note(element);
            openedParts.note(element);
        }
    }

    @Override
    public void tail(Node node, int depth) {
        if (node.equals(quoted)) {
            quoted = null;
        }
        if (!around.isEmpty() && node instanceof Element element && ShadowRoot.isDeclaredBy(element)) {
            around.pop();
        }
    }
}
