package io.github.agentmarkdown.convert.internal.extract;

import io.github.agentmarkdown.convert.internal.visibility.Visibility;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.jsoup.select.NodeFilter.FilterResult;

/** Notes what is removed from a copy of a page, and describes it by the page as it was. */
final class RemovalLog implements Pruner.Listener {

    private static final int MAX_PARTS = 500;

    private record Entry(int position, String text, String rule, boolean keepable) {}

    private final Document copy;

    private final Document original;

    /** Where each element of the copy stood, in document order. */
    private final IdentityHashMap<Element, Integer> positions = new IdentityHashMap<>();

    private final List<Entry> entries = new ArrayList<>();

    RemovalLog(Document original, Document copy) {
        this.original = original;
        this.copy = copy;
        copy.forEach(element -> positions.put(element, positions.size()));
    }

    @Override
    public void removing(Element element, String rule, boolean keepable) {
        Integer position = positions.get(element);
        if (position != null && entries.size() < MAX_PARTS && element.hasText() && isOnPage(element)) {
            entries.add(new Entry(position, element.text(), rule, keepable));
        }
    }

    // Selectors may match inside the head, or inside something that has been removed already.
    private boolean isOnPage(Element element) {
        return element.equals(copy.body()) || element.parents().contains(copy.body());
    }

    /** Returns the removed parts and the hidden ones that remain, in the order of the page. */
    List<RemovedPart> parts() {
        copy.body().filter((node, depth) -> {
            if (depth > 0 && node instanceof Element element) {
                boolean fallback = element.nameIs("noscript");
                if (fallback || Visibility.isHidden(element)) {
                    removing(element, fallback ? "Shown only without JavaScript" : "Hidden on the page", false);
                    return FilterResult.SKIP_ENTIRELY;
                }
            }
            return FilterResult.CONTINUE;
        });
        List<Element> elements = original.getAllElements();
        SelectorWriter selectors = new SelectorWriter(original);
        return entries.stream()
                .sorted(Comparator.comparingInt(Entry::position))
                .map(entry -> new RemovedPart(
                        entry.text(),
                        entry.rule(),
                        selectors.selectorOf(elements.get(entry.position())),
                        entry.keepable()))
                .toList();
    }
}
