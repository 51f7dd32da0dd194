package io.github.agentmarkdown.convert.internal.visibility;

import io.github.agentmarkdown.convert.internal.attribute.Readings;
import io.github.agentmarkdown.convert.internal.attribute.Values;
import java.util.Locale;
import java.util.regex.Pattern;
import org.jsoup.nodes.Attributes;
import org.jsoup.nodes.Element;

/** Tells hidden text, which must never appear, from closed tabs and accordions, which are content. */
public final class Visibility {

    /** HTML's own value of {@code hidden} for what is folded away, but is a part of the page. */
    private static final String FOLDED = "until-found";

    // Utility classes that show the element again on some screens: md:block, d-lg-flex.
    private static final Pattern SHOWING_CLASS = Pattern.compile(
            "(?<!\\S)(?:(?:sm|md|lg|x+l|2xl|min-\\S+|max-\\S+):!?|d-(?:sm|md|lg|x+l)-)(?:block|flex|grid|inline|table|contents|visible)");

    private static final String[] CONDITIONS = {"x-show", "v-if", "v-show", "ng-show", "ng-if"};

    private static final Pattern STATE = Pattern.compile("[\\w.$]{1,60}");

    private static final String KNOWN_PANEL = "knownPanel";

    private static final int NEAR_FIELD = 8;

    private static final Readings<Display> CLASSES = new Readings<>(Visibility::displayOf);

    private static final Readings<Boolean> HIDING_STYLES = new Readings<>(Visibility::hasHidingStyle);

    /** What an element's classes say about whether it is seen. */
    private enum Display {
        SHOWN,
        HIDDEN,
        CONDITIONAL,
        FIELD_ERROR,
        FIELD_PRAISE,
        MODAL
    }

    private Visibility() {}

    /** Tells whether the element itself is hidden for good, whatever its ancestors are. */
    public static boolean isHidden(Element element) {
        return switch (element.normalName()) {
            case "template" -> true;
            case "dialog" -> !element.hasAttr("open") && !isFolded(element);
            case "input" -> Values.keyword(element, "type").equals("hidden") || isSwitchedOff(element);
            default -> isSwitchedOff(element) && !isPanel(element);
        };
    }

    // A panel is told by the button beside it, which extraction may then remove. So once it is known, it stays one.
    private static boolean isPanel(Element element) {
        if (element.attributes().userData(KNOWN_PANEL) != null) {
            return true;
        }
        boolean panel = ClosedPanel.isPanel(element);
        if (panel) {
            element.attributes().userData(KNOWN_PANEL, true);
        }
        return panel;
    }

    /** Finds the closed panels in a tree, so that they stay shown whatever is removed from around them. */
    public static void settlePanels(Element root) {
        root.forEach(Visibility::isHidden);
    }

    /** Tells whether the element is closed, but the page gives a reader a way to open it. */
    public static boolean isFolded(Element element) {
        return element.attr("hidden").equalsIgnoreCase(FOLDED);
    }

    /** Makes an element count as shown. Its classes and style stay, since the owner's selectors may name them. */
    static void reveal(Element element) {
        element.attr("hidden", FOLDED);
    }

    private static boolean isSwitchedOff(Element element) {
        int count = element.attributesSize();
        if (count == 0) {
            return false;
        }
        Attributes attributes = element.attributes();
        String classes = attributes.get("class");
        if (count > 1 || classes.isEmpty()) {
            if (attributes.hasKey("hidden")) {
                return !attributes.get("hidden").equalsIgnoreCase(FOLDED);
            }
            if (HIDING_STYLES.of(attributes.get("style")) || awaitsCondition(attributes)) {
                return true;
            }
        }
        return isHiddenByClass(element, DisplayNames.capped(classes));
    }

    /** Finds what a script shows on a condition: it is cloaked until then, or the condition is an outcome such as "error". */
    private static boolean awaitsCondition(Attributes attributes) {
        for (String name : CONDITIONS) {
            if (attributes.hasKey(name)) {
                String condition = DisplayNames.capped(attributes.get(name));
                return (name.equals("x-show") && attributes.hasKey("x-cloak"))
                        || (STATE.matcher(condition).matches() && DisplayNames.OUTCOME.opensWordOf(condition));
            }
        }
        return false;
    }

    private static boolean hasHidingStyle(String style) {
        String lowerCase = style.toLowerCase(Locale.ROOT);
        if (!lowerCase.contains("none") && !lowerCase.contains("visibility")) {
            return false;
        }
        StringBuilder declarations = new StringBuilder(";");
        lowerCase.chars().filter(c -> c > ' ').forEach(declarations::appendCodePoint);
        String compact = declarations.toString();
        int display = compact.lastIndexOf(";display:");
        return (display >= 0 && compact.startsWith(";display:none", display))
                || compact.contains(";visibility:hidden")
                || compact.contains(";visibility:collapse");
    }

    private static boolean isHiddenByClass(Element element, String classes) {
        return switch (CLASSES.of(classes)) {
            case SHOWN -> false;
            case HIDDEN -> true;
            case CONDITIONAL -> ConditionalParts.isOutOfState(element, classes);
            case FIELD_ERROR -> !isBesideField(element, "is-invalid");
            case FIELD_PRAISE -> !isBesideField(element, "is-valid");
            // On its own, aria-hidden marks what is seen but not read aloud.
            case MODAL -> Values.keyword(element, "aria-hidden").equals("true");
        };
    }

    private static Display displayOf(String classes) {
        if (DisplayNames.HIDING.includesAny(classes)) {
            return SHOWING_CLASS.matcher(classes).find() ? Display.SHOWN : Display.HIDDEN;
        }
        if (DisplayNames.CONDITIONAL.includesAny(classes)) {
            return Display.CONDITIONAL;
        }
        if (DisplayNames.FIELD_ERROR.includesAny(classes)) {
            return Display.FIELD_ERROR;
        }
        if (DisplayNames.FIELD_PRAISE.includesAny(classes)) {
            return Display.FIELD_PRAISE;
        }
        return classes.startsWith("modal") ? Display.MODAL : Display.SHOWN;
    }

    // Servers that write a message only when it applies also force it to show.
    private static boolean isBesideField(Element message, String state) {
        if (message.hasClass("d-block") || Values.keyword(message, "style").contains("block")) {
            return true;
        }
        Element field = message.previousElementSibling();
        for (int steps = 0; steps < NEAR_FIELD && field != null; steps++) {
            if (field.hasClass(state)) {
                return true;
            }
            field = field.previousElementSibling();
        }
        return false;
    }
}
