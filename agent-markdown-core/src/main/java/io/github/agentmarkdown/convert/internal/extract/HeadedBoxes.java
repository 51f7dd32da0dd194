package io.github.agentmarkdown.convert.internal.extract;

import org.jspecify.annotations.Nullable;

/** Recognizes a box by its heading, such as "On this page" or "You may also like". Blocks must come in page order. */
final class HeadedBoxes {

    /** Enough text for a page to have a subject of its own, beside what it suggests. */
    private static final int SUBJECT_TEXT = 200;

    private final MeasuredPage page;

    /** The box that belongs to the heading just dropped. */
    private @Nullable Block headed;

    HeadedBoxes(MeasuredPage page) {
        this.page = page;
    }

    boolean isChrome(Block block) {
        if (block.equals(headed)) {
            return true;
        }
        if (block.opener.ownLabel == 0 || block.opener.within(Trait.CODE) || isItem(block.opener.line)) {
            return false;
        }
        if (block.text > block.opener.ownText) {
            return fitsHeading(block, block);
        }
        return isLooseHeading(block);
    }

    private static boolean isItem(Block line) {
        return line.is("li") || line.is("td") || line.is("dt") || line.is("dd");
    }

    /** Judges a heading that has no box of its own by the sibling after it. */
    private boolean isLooseHeading(Block heading) {
        Block parent = heading.parent;
        if (parent == null || parent.ownText > 0 || parent.text == heading.text || heading.inControl) {
            return false;
        }
        Block next = page.blocks.next(heading);
        if (next == null || (heading.opensWith(Cue.CONTENTS) && isBeforeGap(heading))) {
            return heading.opensWith(Cue.MENU) || heading.opensWith(Cue.CONTENTS) || headsRelated(heading);
        }
        // In the flow of a text, further reading is the author's own.
        boolean authored = parent.prose > 0 && headsRelated(heading) && !next.holds(Trait.IMAGE);
        headed = !authored && leadsElsewhere(next) && fitsHeading(heading, next) ? next : null;
        return headed != null;
    }

    /** Tells whether what the heading stood over is gone, or was left for a script to fill. */
    private boolean isBeforeGap(Block heading) {
        Block next = page.blocks.all.get(heading.end);
        return next.isDropped()
                || (next.text == 0 && !next.holds(Trait.IMAGE) && (next.is(Trait.NAV) || next.named(Cue.MENU)));
    }

    private static boolean headsRelated(Block heading) {
        return heading.opensWith(Cue.RELATED) || heading.opensWith(Cue.SUGGESTIONS);
    }

    private static boolean leadsElsewhere(Block box) {
        return box.isMostlyControls() || isCards(box) || (box.holds(Trait.IMAGE) && box.holds(Trait.PRICE));
    }

    private static boolean isCards(Block box) {
        return box.controls > 1
                && box.holds(Trait.PAGE_LINK)
                && box.holds(Trait.HEADING)
                && (box.holds(Trait.IMAGE) || (box.holds(Trait.HEADLINE) && box.holds(Trait.DATE)));
    }

    private boolean fitsHeading(Block heading, Block box) {
        boolean link = heading.opener.inControl && !heading.opener.within(Trait.HEADING);
        if (link || box.holds(Trait.CODE) || isSectionOfText(heading, box)) {
            return false;
        }
        if (headsRelated(heading)) {
            return isRelated(heading, box);
        }
        if (box.holds(Trait.DATA_TABLE) || !page.isMinor(box)) {
            return false;
        }
        if (heading.opensWith(Cue.TEASERS)) {
            return headsCardsAfterText(heading, box);
        }
        if (heading.opensWith(Cue.MENU) || (heading.opensWith(Cue.CONTENTS) && !box.holds(Trait.PAGE_LINK))) {
            return isOnlyLinks(heading, box);
        }
        return heading.opensWith(Cue.ASIDE) && box.text < ChromeByName.BOX_TEXT && !box.holdsData();
    }

    /** Finds a section that is about navigation, say, or refers to other texts: it has a sentence, or its author gave it an address. */
    private static boolean isSectionOfText(Block heading, Block box) {
        Block line = heading.opener.line;
        if (!line.is(Trait.HEADING)) {
            return false;
        }
        if (!heading.opensWith(Cue.TOPIC)) {
            return headsRelated(heading)
                    && box.holds(Trait.LINK_IN_SENTENCE)
                    && !box.holds(Trait.IMAGE)
                    && !box.holds(Trait.HEADLINE);
        }
        long label = heading.opener.ownLabel;
        return box.holds(Trait.PARAGRAPH)
                || Vocabulary.LABELS.ofWhole(line.element.id()) == label
                || (box.is("section") && Vocabulary.LABELS.ofWhole(box.element.id()) == label);
    }

    private boolean isRelated(Block heading, Block box) {
        if (box.holds(Trait.DATA_TABLE)) {
            return box.isSidebar() && !page.holdsMostText(box);
        }
        if (heading.opensWith(Cue.SUGGESTIONS)
                && box.controls > 1
                && box.holds(Trait.IMAGE)
                && box.holds(Trait.PRICE)) {
            return page.body.text - box.text > SUBJECT_TEXT && !goesOnWithOtherThings(box);
        }
        return page.isMinor(box)
                && (ChromeByName.looksLikeTeasers(box)
                        || (page.hasLongText()
                                && heading.opensWith(Cue.RELATED)
                                && (isCards(box) || isRowAfterText(box))));
    }

    // The box that opens with the suggestions may be the whole lower half of the page.
    private boolean goesOnWithOtherThings(Block box) {
        return page.blocks.anyChild(
                box, part -> part.offset > box.offset && part.holds(Trait.HEADING) && !part.holds(Trait.PRICE));
    }

    private static boolean isOnlyLinks(Block heading, Block box) {
        return box.prose == 0 && !box.holdsData() && (box.controlText + heading.opener.ownText) * 4L > box.text * 3L;
    }

    /** Tells whether the box is cards for other pages that follow nearly all of a long text. */
    private boolean headsCardsAfterText(Block heading, Block box) {
        Block body = page.body;
        return heading.opener.within(Trait.HEADING)
                && body.prose - box.prose > MeasuredPage.LONG_PROSE
                && box.offset * 3L > body.text * 2L
                && (box.holds(Trait.IMAGE) || box.holds(Trait.LINKED_HEADING))
                && !box.holds(Trait.PRICE)
                && (ChromeByName.looksLikeTeasers(box) || (isCards(box) && box.holds(Trait.DATE)));
    }

    // A teaser has a title or a picture, and a line below it. A plain list is the author's own.
    private static boolean isTeaser(Block card) {
        return card.text > card.opener.ownText
                && (card.holds(Trait.HEADING) || card.holds(Trait.IMAGE) || card.is("div"));
    }

    /** Tells whether the box is a row of like things near the end. Scripts may lead from them, and not links. */
    private boolean isRowAfterText(Block box) {
        if (box.offset * 3L < page.body.text * 2L || box.holds(Trait.LINK_IN_SENTENCE)) {
            return false;
        }
        return page.blocks.children(page.blocks.core(box)).stream()
                        .filter(card -> card.hasTwin() && isTeaser(card))
                        .count()
                >= CardRows.FEWEST;
    }
}
