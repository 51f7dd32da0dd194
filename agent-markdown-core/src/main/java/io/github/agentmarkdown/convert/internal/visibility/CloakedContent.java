package io.github.agentmarkdown.convert.internal.visibility;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jsoup.nodes.Element;
import org.jspecify.annotations.Nullable;

/** Shows the content of a page that has next to none until its scripts have run. */
final class CloakedContent {

    /** Room for a skip link and a notice. */
    private static final int SHELL_TEXT = 200;

    /** Room for a shop's heading and introduction. */
    private static final int INTRODUCTION_TEXT = 1500;

    /** Longer than a message, or a request to switch JavaScript on. */
    private static final int CONTENT_TEXT = 150;

    /** Room for "Loading…". */
    private static final int PLACEHOLDER_TEXT = 15;

    private static final int GRID_SIZE = 4;

    private record HiddenPart(Element element, Glance glance) {}

    private CloakedContent() {}

    static void reveal(Element body, @Nullable Element main) {
        for (Element root = body; root != null; root = root.parent()) {
            if (Visibility.isHidden(root)) {
                Visibility.reveal(root);
            }
        }
        Glance shown = Glance.at(body, INTRODUCTION_TEXT);
        if (shown.text <= INTRODUCTION_TEXT && revealWrapper(shown)) {
            return;
        }
        // A large menu that is not marked as one can make an empty page look full.
        Glance inMain = main == null || shown.hasTitle ? null : Glance.at(main, SHELL_TEXT);
        if (inMain != null && inMain.text <= SHELL_TEXT && revealWrapper(inMain)) {
            return;
        }
        if (shown.text <= INTRODUCTION_TEXT) {
            revealFallbacks(shown);
        }
    }

    private static boolean revealWrapper(Glance shown) {
        List<HiddenPart> candidates = new ArrayList<>();
        for (Element element : shown.hidden) {
            if (!isOverlayOrMessage(element)) {
                candidates.add(new HiddenPart(element, Glance.at(element)));
            }
        }
        // Several hidden pages are the states of an application, and at most one of them is true.
        boolean states = candidates.stream()
                        .filter(candidate -> candidate.glance().hasTitle)
                        .count()
                > 1;
        HiddenPart largest = candidates.stream()
                .max(Comparator.comparingInt(candidate -> candidate.glance().text))
                .orElse(null);
        if (largest == null || states || !(isWholePage(largest, shown) || isOnlyGrid(largest.glance(), shown))) {
            return false;
        }
        Visibility.reveal(largest.element());
        return true;
    }

    private static boolean isOverlayOrMessage(Element element) {
        return OpenedParts.isDialog(element)
                || DisplayNames.OVERLAY.describes(element)
                || (ClosedPanel.isOutcome(element) && !element.hasClass("loading"));
    }

    // Under a heading that is shown, hidden text is withheld, as the rest of an article is behind a paywall.
    private static boolean isWholePage(HiddenPart candidate, Glance shown) {
        Glance hidden = candidate.glance();
        if (hidden.hasTitle || hidden.hasMain || candidate.element().nameIs("main")) {
            return !shown.hasTitle
                    && shown.text <= SHELL_TEXT
                    && hidden.text > (shown.text < PLACEHOLDER_TEXT ? CONTENT_TEXT / 2 : CONTENT_TEXT + shown.text * 4);
        }
        return shown.text < PLACEHOLDER_TEXT
                && shown.headings == 0
                && hidden.headings > 0
                && hidden.text > CONTENT_TEXT;
    }

    private static boolean isOnlyGrid(Glance hidden, Glance shown) {
        return shown.prices == 0 && hidden.prices >= GRID_SIZE && hidden.images >= GRID_SIZE;
    }

    // Forums write the whole thread into a <noscript>, beside the shell of their application.
    private static void revealFallbacks(Glance shown) {
        List<Element> fallbacks =
                shown.noscripts.stream().filter(Element::hasText).toList();
        int text = fallbacks.stream()
                .mapToInt(fallback -> fallback.text().length())
                .sum();
        int needed = shown.text <= SHELL_TEXT ? CONTENT_TEXT + shown.text : shown.text * 3;
        if (shown.text == 0 || text > needed) {
            fallbacks.stream()
                    .filter(fallback -> text <= needed || !asksForScripts(fallback))
                    .forEach(fallback -> fallback.tagName("div"));
        }
    }

    private static boolean asksForScripts(Element fallback) {
        String text = fallback.text();
        return text.length() < CONTENT_TEXT && text.contains("JavaScript");
    }
}
