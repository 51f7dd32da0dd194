package io.github.agentmarkdown.convert.internal.visibility;

import io.github.agentmarkdown.convert.internal.attribute.Values;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import org.jsoup.nodes.Attributes;
import org.jsoup.nodes.Element;

/** Tells hidden text, which must never appear, from closed tabs and accordions, which are content. */
public final class Visibility {

    private static final Set<String> HIDING_CLASSES = Set.of("hidden", "d-none", "is-hidden", "invisible", "hide");

    // Utility classes that show the element again on some screens: md:block, d-lg-flex.
    private static final Pattern SHOWING_CLASS = Pattern.compile(
            "(?:(?:sm|md|lg|x+l|2xl|min-\\S+|max-\\S+):!?|d-(?:sm|md|lg|x+l)-)(?:block|flex|grid|inline|table|contents|visible)\\S*");

    // Words in the class of a panel that a click opens.
    private static final List<String> PANEL_WORDS = List.of(
            "tab-pane",
            "tabpane",
            "tab-content",
            "tabcontent",
            "tab_content",
            "tab_panel",
            "tabs-panel",
            "tabs__",
            "tabbed",
            "tabitem",
            "tab-item",
            "tab-body",
            "accordion",
            "collaps",
            "faq",
            "spoiler",
            "toggle-content",
            "disclosure",
            "expandable");

    // The classes of an element whose children are all tabs' panels.
    private static final Set<String> TAB_SETS =
            Set.of("tabs", "tab-content", "tabs-content", "tab-panels", "tabbed-content");

    // Words in the class of what stands above an accordion's panel.
    private static final List<String> HANDLE_WORDS =
            List.of("head", "title", "question", "toggle", "trigger", "button");

    // The parser copies a formatting element that was left open into every paragraph, with its attributes.
    private static final int LONGEST_ATTRIBUTE = 2048;

    private static final int NEAR_SWITCH = 8;

    private Visibility() {}

    /** Tells whether the element itself is hidden for good, whatever its ancestors are. */
    public static boolean isHidden(Element element) {
        return switch (element.normalName()) {
            case "template" -> !element.hasAttr("shadowrootmode");
            case "dialog" -> !element.hasAttr("open");
            case "input" -> Values.keyword(element, "type").equals("hidden") || isSwitchedOff(element);
            default -> isSwitchedOff(element) && !isPanel(element);
        };
    }

    private static boolean isSwitchedOff(Element element) {
        if (element.attributesSize() == 0) {
            return false;
        }
        Attributes attributes = element.attributes();
        if (attributes.hasKey("hidden")) {
            return !attributes.get("hidden").equalsIgnoreCase("until-found");
        }
        String classes = capped(attributes.get("class"));
        // On its own, aria-hidden marks what is seen but not read aloud.
        return hasHidingStyle(capped(attributes.get("style")))
                || hasHidingClass(classes)
                || (classes.startsWith("modal")
                        && Values.keyword(element, "aria-hidden").equals("true"));
    }

    private static boolean hasHidingStyle(String style) {
        String lowerCase = style.toLowerCase(Locale.ROOT);
        if (!lowerCase.contains("none") && !lowerCase.contains("visibility")) {
            return false;
        }
        String compact = ";" + withPlainSpaces(lowerCase).replace(" ", "");
        int display = compact.lastIndexOf(";display:");
        return (display >= 0 && compact.startsWith(";display:none", display))
                || compact.contains(";visibility:hidden")
                || compact.contains(";visibility:collapse");
    }

    private static boolean hasHidingClass(String classes) {
        if (!classes.contains("hid") && !classes.contains("d-none") && !classes.contains("invisible")) {
            return false;
        }
        for (String name : HIDING_CLASSES) {
            if (hasWord(classes, name)) {
                return split(classes).stream()
                        .noneMatch(other -> SHOWING_CLASS.matcher(other).matches());
            }
        }
        return false;
    }

    // Long lists of utility classes often hold overflow-hidden, and splitting them all would be slow.
    private static boolean hasWord(String classes, String word) {
        for (int at = classes.indexOf(word); at >= 0; at = classes.indexOf(word, at + 1)) {
            int end = at + word.length();
            if ((at == 0 || classes.charAt(at - 1) <= ' ') && (end == classes.length() || classes.charAt(end) <= ' ')) {
                return true;
            }
        }
        return false;
    }

    private static boolean isPanel(Element element) {
        String role = Values.keyword(element, "role");
        if (role.equals("tabpanel") || (role.equals("region") && element.hasAttr("aria-labelledby"))) {
            return true;
        }
        // React streams the late parts of a page in hidden elements, and moves them into place.
        if (element.id().startsWith("S:")) {
            return true;
        }
        return hasPanelClass(element)
                || element.hasClass("tab")
                || isInSetOfPanels(element)
                || followsItsSwitch(element)
                || isNamedBySwitch(element);
    }

    private static boolean isInSetOfPanels(Element element) {
        Element parent = element.parent();
        if (parent == null
                || !element.tag().isBlock()
                || Values.keyword(parent, "role").equals("tabpanel")) {
            return false;
        }
        if (!element.id().isEmpty() && !Collections.disjoint(TAB_SETS, split(capped(parent.className())))) {
            return true;
        }
        Element handle = element.previousElementSibling();
        if (handle == null) {
            return false;
        }
        String classes = capped(parent.className());
        return (classes.contains("accordion") || classes.contains("faq")) && isHandle(handle);
    }

    private static boolean isHandle(Element element) {
        return switch (element.normalName()) {
            case "h2", "h3", "h4", "h5", "h6", "button", "dt" -> true;
            default -> HANDLE_WORDS.stream().anyMatch(capped(element.className())::contains);
        };
    }

    private static boolean hasPanelClass(Element element) {
        String classes = capped(element.className()).toLowerCase(Locale.ROOT);
        return PANEL_WORDS.stream().anyMatch(classes::contains);
    }

    // Tabs and buttons that name their panel stand a little before it, or before the box that holds it.
    private static boolean isNamedBySwitch(Element panel) {
        String id = panel.id();
        if (id.isEmpty() || panel.hasAttr("role")) {
            return false;
        }
        Element before = panel;
        for (int steps = 0; steps < NEAR_SWITCH && before != null; steps++) {
            Element sibling = before.previousElementSibling();
            if (sibling != null
                    && sibling.stream()
                            .limit(4L * NEAR_SWITCH)
                            .anyMatch(control ->
                                    control.attr("aria-controls").equals(id) && !control.hasAttr("aria-haspopup"))) {
                return true;
            }
            before = sibling == null ? before.parent() : sibling;
        }
        return false;
    }

    // A disclosure's button stands before its panel, alone or inside a heading.
    private static boolean followsItsSwitch(Element panel) {
        Element control = panel.previousElementSibling();
        for (int depth = 0; control != null && depth < 3; depth++) {
            if (control.hasAttr("aria-expanded") && !control.hasAttr("aria-haspopup")) {
                String controlled = control.attr("aria-controls");
                return controlled.isEmpty() || controlled.equals(panel.id());
            }
            control = control.firstElementChild();
        }
        return false;
    }

    private static List<String> split(String classes) {
        return Arrays.asList(withPlainSpaces(classes).split(" "));
    }

    private static String withPlainSpaces(String value) {
        return value.replace('\n', ' ').replace('\r', ' ').replace('\t', ' ').replace('\f', ' ');
    }

    private static String capped(String value) {
        return value.length() > LONGEST_ATTRIBUTE ? value.substring(0, LONGEST_ATTRIBUTE) : value;
    }
}
