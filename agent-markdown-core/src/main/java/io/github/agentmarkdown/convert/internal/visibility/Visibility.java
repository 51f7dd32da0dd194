package io.github.agentmarkdown.convert.internal.visibility;

import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.jsoup.nodes.Element;

/** Tells hidden text, which must never appear, from closed tabs and accordions, which are content. */
public final class Visibility {

    private static final Set<String> HIDING_CLASSES = Set.of("hidden", "d-none", "is-hidden", "invisible", "hide");

    // Words in the class of a panel that a click opens.
    private static final List<String> PANEL_WORDS = List.of(
            "tab-pane",
            "tabpane",
            "tab-panel",
            "tab-content",
            "tabcontent",
            "tab_content",
            "tabs-panel",
            "tabs__panel",
            "tabs__content",
            "tabbed",
            "tabitem",
            "tab-item",
            "accordion",
            "collaps",
            "faq",
            "answer",
            "spoiler",
            "toggle-content",
            "disclosure",
            "expandable");

    private Visibility() {}

    /** Tells whether the element itself is hidden for good. Its ancestors are not looked at. */
    public static boolean isHidden(Element element) {
        return element.attributesSize() > 0 && isSwitchedOff(element) && !isPanel(element);
    }

    private static boolean isSwitchedOff(Element element) {
        if (element.hasAttr("hidden")) {
            return !element.attr("hidden").equalsIgnoreCase("until-found");
        }
        String style = element.attr("style").toLowerCase(Locale.ROOT).replace(" ", "");
        return style.contains("display:none")
                || style.contains("visibility:hidden")
                || HIDING_CLASSES.contains(element.className());
    }

    private static boolean isPanel(Element element) {
        String classes = element.className().toLowerCase(Locale.ROOT);
        return element.attr("role").equals("tabpanel") || PANEL_WORDS.stream().anyMatch(classes::contains);
    }
}
