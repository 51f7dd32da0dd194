package io.github.agentmarkdown.convert.internal.visibility;

import io.github.agentmarkdown.convert.internal.attribute.Values;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jsoup.nodes.Attribute;
import org.jsoup.nodes.Element;

/** Shows the closed dialogs and panels that a link or button of the content opens by their id, such as a size guide or a form. */
final class OpenedParts {

    /** More than a request to confirm something. */
    private static final int READABLE_TEXT = 120;

    private static final int NOTE_TEXT = 12;

    private static final int ANCESTORS = 32;

    private static final Set<String> TARGET_ATTRIBUTES = Set.of("href", "aria-controls", "commandfor", "popovertarget");

    private static final Pattern QUOTED_ID = Pattern.compile("['\"]#?([\\w-]{1,80})['\"]");

    private static final Pattern OPENING = Pattern.compile("(?i)toggle|open|show|expand");

    private final List<Element> controls = new ArrayList<>();

    private final Map<String, Element> closed = new HashMap<>();

    static boolean isDialog(Element element) {
        return element.nameIs("dialog")
                || Values.keyword(element, "role").endsWith("dialog")
                || element.hasClass("modal")
                || element.hasClass("offcanvas");
    }

    void note(Element element) {
        if (element.nameIs("button") || element.nameIs("a")) {
            controls.add(element);
        } else if (element.hasAttr("id")
                && !element.nameIs("template")
                && (isDialog(element) || Visibility.isHidden(element))) {
            closed.putIfAbsent(element.id(), element);
        }
    }

    void reveal() {
        List<Element> opened = new ArrayList<>();
        for (int i = 0; i < controls.size() && !closed.isEmpty(); i++) {
            Element control = controls.get(i);
            for (String id : targetsOf(control)) {
                Element part = closed.get(id);
                if (part != null && isInContent(control) && closed.remove(id, part) && isWorthOpening(part)) {
                    opened.add(part);
                }
            }
        }
        // Only now, so that no part is counted again with each one around it.
        opened.forEach(Visibility::reveal);
    }

    private static List<String> targetsOf(Element control) {
        List<String> ids = new ArrayList<>();
        for (Attribute attribute : control.attributes()) {
            String name = attribute.getKey();
            String value = DisplayNames.capped(attribute.getValue());
            if (name.equals("onclick") && OPENING.matcher(value).find()) {
                for (Matcher quoted = QUOTED_ID.matcher(value); quoted.find(); ) {
                    ids.add(quoted.group(1));
                }
            } else if (TARGET_ATTRIBUTES.contains(name) || (name.startsWith("data-") && namesTarget(name))) {
                ids.add(value.startsWith("#") ? value.substring(1) : value);
            }
        }
        return ids;
    }

    // htmx's target is where an answer will be put, not what a click shows.
    private static boolean namesTarget(String name) {
        return (name.contains("target") && !name.contains("hx-"))
                || name.contains("modal")
                || name.endsWith("-src")
                || OPENING.matcher(name).find();
    }

    private static boolean isInContent(Element control) {
        Element holder = control;
        for (int steps = 0; steps < ANCESTORS && holder != null; steps++) {
            if (Glance.isFrame(holder) || Visibility.isHidden(holder)) {
                return false;
            }
            holder = holder.parent();
        }
        return true;
    }

    private static boolean isWorthOpening(Element part) {
        String role = Values.keyword(part, "role");
        if (ClosedPanel.isOutcome(part) || role.equals("alertdialog") || role.equals("menu") || Glance.isFrame(part)) {
            return false;
        }
        Glance glance = Glance.at(part);
        boolean overlay = isDialog(part) || DisplayNames.OVERLAY.describes(part);
        return !overlay || glance.hasFields || glance.hasFacts || glance.text > READABLE_TEXT || isNote(part, glance);
    }

    /** Tells a short note from a request to confirm something, and from the news that it was done. */
    private static boolean isNote(Element dialog, Glance glance) {
        String text = dialog.text();
        return glance.buttons <= 1
                && glance.text > NOTE_TEXT
                && !text.contains("?")
                && !text.contains("!")
                && !DisplayNames.OUTCOME.occursIn(text);
    }
}
