package io.github.agentmarkdown.convert.internal.extract;

import io.github.agentmarkdown.convert.internal.visibility.LoadedPage;
import io.github.agentmarkdown.convert.internal.visibility.Visibility;
import java.net.URI;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.jsoup.select.Elements;
import org.jsoup.select.Evaluator;
import org.jsoup.select.Selector;
import org.jspecify.annotations.Nullable;

/** Removes a page's chrome, giving the site's owner the last word. Immutable and thread-safe. */
public final class ContentExtractor {

    private final ExtractionOptions options;

    private final @Nullable Evaluator content;

    private final List<Evaluator> strip;

    private final List<Evaluator> keep;

    /** Creates an extractor, parsing the selectors once. */
    public ContentExtractor(ExtractionOptions options) {
        this.options = options;
        this.content = options.contentSelector() == null ? null : Selector.evaluatorOf(options.contentSelector());
        this.strip = options.strip().stream().map(Selector::evaluatorOf).toList();
        this.keep = options.keep().stream().map(Selector::evaluatorOf).toList();
    }

    /** Prunes the document in place. Its URL tells whether it is a home page. */
    public Extraction extract(LoadedPage page, URI url) {
        return prune(page, url, new Pruner(Pruner.Listener.NONE));
    }

    /** Returns what {@link #extract} would remove and what is hidden, 500 parts at most. The document is not changed. */
    public List<RemovedPart> removedParts(LoadedPage page, URI url) {
        LoadedPage copy = page.copy();
        RemovalLog log = new RemovalLog(page.document(), copy.document());
        prune(copy, url, new Pruner(log));
        return log.parts();
    }

    private Extraction prune(LoadedPage page, URI url, Pruner pruner) {
        Document document = page.document();
        Element body = document.body();
        // Selectors such as :nth-child mean the page as it was written, so all match before anything is removed.
        List<Elements> stripped = strip.stream().map(document::select).toList();
        List<Element> named = content == null ? List.of() : inBody(document.select(content), document);
        keep.forEach(selector -> document.select(selector).forEach(pruner::keep));
        if (!strip.isEmpty() || !named.isEmpty() || !page.ignored().isEmpty()) {
            Visibility.settlePanels(body);
        }
        page.ignored().forEach(element -> pruner.removeWhole(element, "Marked with data-markdown-ignore"));
        for (int i = 0; i < stripped.size(); i++) {
            String rule = "Matches the strip selector " + options.strip().get(i);
            stripped.get(i).forEach(element -> pruner.remove(element, rule));
        }
        if (!named.isEmpty()) {
            keepOnly(named, document, pruner);
        } else if (options.enabled() && !pruner.isKept(body)) {
            return removeChrome(document, url, pruner);
        }
        return new Extraction(document.body(), null, false, false);
    }

    private void keepOnly(List<Element> named, Document document, Pruner pruner) {
        if (keepsLandmarks()) {
            keepLandmarks(new MeasuredPage(document), pruner);
        }
        named.forEach(pruner::keep);
        pruner.remove(document.body(), "Outside the content selector " + options.contentSelector());
    }

    private Extraction removeChrome(Document document, URI url, Pruner pruner) {
        boolean whole = !pruner.hasRemoved();
        MeasuredPage page = new MeasuredPage(document);
        if (keepsLandmarks()) {
            keepLandmarks(page, pruner);
        }
        boolean onlyFrame = !page.dropChrome() && document.selectFirst("script") != null;
        Element menu = options.keepNav() || options.keepHeader() ? null : HomeMenu.of(page, url);
        List<Block> blocks = page.blocks.all;
        int i = 1;
        while (i < blocks.size()) {
            Block block = blocks.get(i);
            if (block.droppedBy != null) {
                pruner.remove(block.element, block.droppedBy.description);
            }
            i = block.isDropped() || pruner.isKept(block.element) ? block.end : i + 1;
        }
        return new Extraction(document.body(), menu, onlyFrame, whole && (onlyFrame || page.isSparse()));
    }

    private boolean keepsLandmarks() {
        return options.keepHeader() || options.keepFooter() || options.keepNav();
    }

    private void keepLandmarks(MeasuredPage page, Pruner pruner) {
        ChromeByLandmark landmarks = new ChromeByLandmark(page);
        page.blocks
                .outermost(block -> (options.keepHeader() && landmarks.isHeader(block))
                        || (options.keepFooter() && landmarks.isFooter(block))
                        || (options.keepNav() && landmarks.isMenu(block)))
                .forEach(block -> pruner.keep(block.element));
    }

    private static List<Element> inBody(List<Element> matches, Document document) {
        Set<Element> inHead = new HashSet<>(document.head().getAllElements());
        return matches.stream()
                .filter(match -> !inHead.contains(match))
                .map(match -> match.nameIs("html") ? document.body() : match)
                .toList();
    }
}
