package io.github.agentmarkdown.convert.internal.extract;

import io.github.agentmarkdown.convert.internal.attribute.Values;
import java.util.Collections;
import java.util.HashMap;
import java.util.Map;
import java.util.NavigableSet;
import java.util.TreeSet;
import org.jsoup.nodes.Element;

/** Recognizes the links and buttons that only operate the page, or that lead where a better link does. */
final class NeedlessControls {

    private static final int CONTROL_TEXT = 120;

    /** A label that stands this often is on each card of a listing, or on each post. */
    private static final int REPEATED = 3;

    private static final int CARD_LEVELS = 8;

    /** How many blocks may stand between a heading's link and its "Read more", where nothing holds the two. */
    private static final int JUST_BEFORE = 8;

    private static final long ROUTINE = Cue.CONTROL.bit | Cue.VERB.bit | Cue.MORE.bit;

    private final MeasuredPage page;

    /** By target, the positions of the links whose words say where they lead. */
    private final Map<Long, NavigableSet<Integer>> described = new HashMap<>();

    /** How often each routine label stands on the page. */
    private final Map<Long, Integer> labels = new HashMap<>();

    NeedlessControls(MeasuredPage page) {
        this.page = page;
        for (Block words : page.blocks.outermost(block -> block.ownText > 0 && block.text < CONTROL_TEXT * 2)) {
            Block link = words.closestControl();
            if ((words.ownLabel & ROUTINE) != 0) {
                labels.merge(words.ownWording, 1, Integer::sum);
            } else if (link != null) {
                described
                        .computeIfAbsent(link.target, target -> new TreeSet<>())
                        .add(link.index);
            }
        }
    }

    boolean includes(Block block) {
        return (block.is(Trait.CARD_FORM) && !block.holdsData())
                || isPartOfControl(block)
                || (block.control ? isNeedless(block) : isScripted(block));
    }

    private boolean isNeedless(Block control) {
        if (control.opensPanel() || control.within(Trait.HEADING) || control.within(Trait.TABS)) {
            return false;
        }
        String href = Values.href(control.element);
        boolean leadsElsewhere = !href.isEmpty() && !href.equals("#") && !isDescribedNearby(control);
        boolean leadsToPage = leadsElsewhere && isPage(href);
        if (control.text == 0) {
            return control.is("a") && !control.holds(Trait.IMAGE) && isIconOfAction(control.element, leadsToPage);
        }
        if (control.says(Cue.MORE)) {
            return !leadsElsewhere;
        }
        return isCloseButton(control)
                || control.says(Cue.CONTROL)
                || control.says(Cue.FILLER)
                || (saysAloud(control, Cue.VERB) && !leadsToPage);
    }

    // A link further off may be in a box that a later rule drops.
    private boolean isDescribedNearby(Block link) {
        NavigableSet<Integer> others = described.getOrDefault(link.target, Collections.emptyNavigableSet());
        Integer last = others.lower(link.index);
        if (last != null && link.index - last <= JUST_BEFORE) {
            return true;
        }
        Block holder = link.parent;
        for (int i = 0; i < CARD_LEVELS && holder != null && !others.isEmpty() && !holder.contains(page.title); i++) {
            Integer other = others.ceiling(holder.index);
            if (other != null && other < holder.end) {
                return other < link.index || holder.is("li") || holder.is("article") || holder.hasTwin();
            }
            holder = holder.parent;
        }
        return false;
    }

    // An icon that leads to a page of its own, such as "Edit" in a row, is how an application is used.
    private static boolean isIconOfAction(Element control, boolean leadsToPage) {
        long label = Vocabulary.LABELS.ofWhole(control.attr("aria-label"))
                | Vocabulary.LABELS.ofWhole(control.attr("title"));
        return Cue.CONTROL.in(label) || (!leadsToPage && Cue.VERB.in(label));
    }

    private static boolean isCloseButton(Block control) {
        return control.text == 1
                && control.is("button")
                && control.opener.element.ownText().equals("×");
    }

    // Screen readers may be told more: "Add this fern to" before "Compare".
    private boolean saysAloud(Block control, Cue label) {
        return control.says(label)
                || (label.in(control.ownLabel) && !page.blocks.anyChild(control, part -> !part.named(Cue.UNSEEN)));
    }

    private static boolean isPage(String href) {
        return !href.startsWith("javascript:")
                && !href.startsWith("#")
                && href.lastIndexOf('?', Measurer.LONGEST_ATTRIBUTE) < 0;
    }

    /** Finds the plain boxes that scripts make buttons of. */
    private boolean isScripted(Block block) {
        Block words = block.opener;
        if ((words.ownLabel & ROUTINE) == 0 || !isBareLabel(block) || !page.isMinor(block)) {
            return false;
        }
        // Without the looks of a button, "Report" may be the kind of a document.
        boolean button = words.is("a") || words.hasRole("button") || words.isCloseInside(Cue.BUTTON, 1);
        if (button || !block.says(Cue.CONTROL)) {
            return button && (block.says(Cue.CONTROL) || isRepeated(words));
        }
        return (words.is("div") || words.is("span")) && (page.hasLongText() || isRepeated(words));
    }

    private static boolean isBareLabel(Block block) {
        Block words = block.opener;
        return block.text == words.ownText
                && block.controls == 0
                && !block.holds(Trait.IMAGE)
                && !block.holdsData()
                && !block.opensPanel()
                && !words.opensPanel()
                && !words.inControl
                && !words.within(Trait.HEADING);
    }

    private boolean isRepeated(Block words) {
        return labels.getOrDefault(words.ownWording, 0) >= REPEATED;
    }

    /** Finds the words of an icon button, a box to tick for comparing, and the "Read more" of a card that is one link. */
    private static boolean isPartOfControl(Block block) {
        if (block.text == 0
                || block.text > CONTROL_TEXT
                || (block.form != null && ContentForms.isUnit(block.form))
                || block.within(Trait.HEADING)) {
            return false;
        }
        if (block.checkboxes == 1 && block.says(Cue.VERB)) {
            return true;
        }
        if (block.within(Trait.PAGE_LINK)) {
            return !block.control && isAsideInLink(block);
        }
        Block words = block.opener;
        return (block.control || block.named(Cue.UNSEEN))
                && !block.opensPanel()
                && words.isCloseInside(Cue.UNSEEN, 1)
                && Cue.ACTION.in(Vocabulary.LABELS.ofWhole(words.element.ownText()));
    }

    private static boolean isAsideInLink(Block part) {
        int linkText = part.parent == null ? 0 : part.parent.text;
        return (part.says(Cue.MORE) && linkText > part.text * 3) || (part.says(Cue.NEW_WINDOW) && linkText > part.text);
    }
}
