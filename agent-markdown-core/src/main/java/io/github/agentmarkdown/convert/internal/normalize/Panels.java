package io.github.agentmarkdown.convert.internal.normalize;

import io.github.agentmarkdown.convert.internal.dom.Dom;
import io.github.agentmarkdown.convert.internal.tree.QuoteNode;
import io.github.agentmarkdown.convert.internal.visibility.Visibility;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.jsoup.nodes.Element;

/** Reads boxes whose meaning is in their looks: admonitions become quotes, and each tab's label goes above its panel. */
final class Panels {

    private static final Set<String> CALLOUT_KINDS =
            Set.of("note", "information", "tip", "hint", "info", "important", "warning", "caution", "danger");

    private final Normalizer normalizer;

    private final BlockBuilder blocks;

    private final Hints hints;

    private final Map<Element, Element> tabs = new HashMap<>();

    Panels(Normalizer normalizer) {
        this.normalizer = normalizer;
        this.blocks = normalizer.blocks();
        this.hints = normalizer.page().hints();
    }

    /** Writes the element if it is such a box, or a part of one. */
    boolean write(Element element, Set<Hint> own) {
        if (own.contains(Hint.CALLOUT) && isBox(element)) {
            blocks.within(new QuoteNode(), () -> callout(element));
            return true;
        }
        if (own.contains(Hint.CALLOUT_TITLE) && !Dom.isHeading(element)) {
            blocks.label(() -> normalizer.children(element));
            return true;
        }
        Element tab = own.contains(Hint.TAB_PANEL) ? tabs.remove(element) : null;
        if (tab != null) {
            String label = Dom.oneLine(Dom.visibleText(tab));
            label(opensWithHeading(element, label) ? "" : label);
        } else if (own.contains(Hint.TAB_PANEL)) {
            label(statedLabel(element));
        }
        return own.contains(Hint.TAB_LIST) && pairTabs(element);
    }

    private static boolean opensWithHeading(Element panel, String words) {
        Element heading = Dom.findShown(panel, 8, Dom::isHeading);
        return heading != null
                && Dom.firstWords(panel).equals(Dom.firstWords(heading))
                && words.equalsIgnoreCase(Dom.label(heading, 80));
    }

    // Where the tabs stand apart from their panels, or a script makes them, a panel may still say which is its own.
    private String statedLabel(Element panel) {
        Element tab = normalizer.page().ids().find(panel.attr("aria-labelledby").strip());
        Element before = Dom.adjacent(panel, false);
        boolean justRead = tab != null
                && before != null
                && Dom.find(before, 12, tab::equals) != null
                && !hints.has(before, Hint.TAB_LIST);
        String label =
                tab == null ? Dom.firstAttribute(panel, "data-title", "data-label", "aria-label") : Dom.label(tab, 80);
        return label == null
                        || justRead
                        || !Dom.hasWords(panel)
                        || Dom.oneLine(Dom.firstWords(panel)).startsWith(label)
                ? ""
                : label;
    }

    private static boolean isBox(Element element) {
        return switch (element.normalName()) {
            case "div", "aside", "section", "p", "blockquote", "details" -> true;
            default -> false;
        };
    }

    private void callout(Element box) {
        // Asciidoctor lays it out as a table: an icon or a word on the left, and the text on the right.
        Element icon = box.hasClass("admonitionblock") ? Dom.find(box, 12, element -> element.hasClass("icon")) : null;
        Element content = icon == null ? null : icon.nextElementSibling();
        if (icon != null && content != null) {
            Element titled = Dom.findShown(icon, 8, element -> element.hasAttr("title"));
            String title = titled == null ? Dom.oneLine(Dom.visibleText(icon)) : titled.attr("title");
            label(title.isEmpty() ? kindOf(box) : title);
            normalizer.children(content);
            return;
        }
        if (Dom.find(box, 16, this::isTitle) == null) {
            String kind = kindOf(box);
            String start = Dom.firstWords(box);
            label(start.regionMatches(true, 0, kind, 0, kind.length()) ? "" : kind);
        }
        normalizer.children(box);
    }

    private boolean isTitle(Element element) {
        return hints.has(element, Hint.CALLOUT_TITLE) || Dom.isHeading(element) || element.nameIs("summary");
    }

    private static String kindOf(Element box) {
        for (String name : Dom.words((box.className() + " " + box.attr("data-callout")).toLowerCase(Locale.ROOT))) {
            String kind = name.substring(name.lastIndexOf('-') + 1);
            if (CALLOUT_KINDS.contains(kind)) {
                return Character.toUpperCase(kind.charAt(0)) + kind.substring(1);
            }
        }
        return "";
    }

    private void label(String text) {
        blocks.label(() -> blocks.phrasing().text(text));
    }

    /** Gives each panel its tab, if the panels follow the list and there is one for each tab. */
    private boolean pairTabs(Element list) {
        List<Element> labels = new ArrayList<>();
        Element first = list.firstElementChild();
        if (first != null && first.nameIs("ul") && Dom.isAlone(first)) {
            first = first.firstElementChild();
        }
        for (Element tab = first; tab != null; tab = tab.nextElementSibling()) {
            // Some accordions call themselves tab lists, and hold their panels.
            String label = Dom.label(tab, 80);
            if (label == null || Dom.find(tab, Dom.NEAR, inner -> hints.has(inner, Hint.TAB_PANEL)) != null) {
                return false;
            }
            if (!label.isEmpty()) {
                labels.add(tab);
            }
        }
        List<Element> panels = panelsAfter(list, labels.size() + 1);
        if (labels.isEmpty() || panels.size() != labels.size()) {
            return false;
        }
        Map<String, Element> byPanelId = new HashMap<>();
        labels.forEach(tab -> byPanelId.put(targetOf(tab), tab));
        byPanelId.remove("");
        for (int i = 0; i < labels.size(); i++) {
            tabs.put(panels.get(i), byPanelId.getOrDefault(panels.get(i).id(), labels.get(i)));
        }
        return true;
    }

    private static String targetOf(Element tab) {
        Element control = Dom.find(tab, 4, element -> element.hasAttr("aria-controls") || element.hasAttr("href"));
        return control == null
                ? ""
                : Dom.firstAttribute(control, "aria-controls", "href").replace("#", "");
    }

    private List<Element> panelsAfter(Element list, int most) {
        Element wrapper = list;
        for (int up = 0; up < 2 && wrapper.nextElementSibling() == null && wrapper.parent() != null; up++) {
            wrapper = wrapper.parent();
        }
        Element panel = wrapper.nextElementSibling();
        if (panel != null && !hints.has(panel, Hint.TAB_PANEL) && !Visibility.isHidden(panel)) {
            panel = panel.firstElementChild();
        }
        List<Element> panels = new ArrayList<>();
        while (panel != null && panels.size() < most && hints.has(panel, Hint.TAB_PANEL)) {
            panels.add(panel);
            panel = panel.nextElementSibling();
        }
        return panels;
    }
}
