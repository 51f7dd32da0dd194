package io.github.agentmarkdown.convert.internal.extract;

import java.util.ArrayList;
import java.util.List;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.Node;
import org.jsoup.nodes.TextNode;
import org.jsoup.select.NodeFilter;

/** Shows the {@code <noscript>} of a page that scripts would have filled. */
final class EmptyShell implements NodeFilter {

    // Room for "Loading" and a skip link. The walk ends here, so an ordinary page costs next to nothing.
    private static final int SHELL_TEXT = 200;

    // Longer than a request to switch JavaScript on.
    private static final int FALLBACK_TEXT = 150;

    private final List<Element> fallbacks = new ArrayList<>();

    private int text;

    private EmptyShell() {}

    static void fill(Element body) {
        EmptyShell shell = new EmptyShell();
        body.filter(shell);
        if (shell.text > SHELL_TEXT) {
            return;
        }
        int fallbackText = shell.fallbacks.stream()
                .mapToInt(fallback -> fallback.text().length())
                .sum();
        if (fallbackText > (shell.text == 0 ? 0 : FALLBACK_TEXT + shell.text)) {
            shell.fallbacks.stream().filter(Element::hasText).forEach(fallback -> fallback.tagName("div"));
        }
    }

    @Override
    public FilterResult head(Node node, int depth) {
        if (node instanceof TextNode words && !words.isBlank()) {
            text += words.getWholeText().strip().length();
        } else if (node instanceof Element element && depth > 0) {
            if (element.nameIs("noscript")) {
                fallbacks.add(element);
            }
            if (element.nameIs("nav") || element.nameIs("footer") || !Measurer.isShown(element)) {
                return FilterResult.SKIP_ENTIRELY;
            }
        }
        return text > SHELL_TEXT ? FilterResult.STOP : FilterResult.CONTINUE;
    }
}
