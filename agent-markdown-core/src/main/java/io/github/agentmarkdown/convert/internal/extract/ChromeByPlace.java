package io.github.agentmarkdown.convert.internal.extract;

import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Recognizes chrome that has no name by its place: links above the content, and teasers and small print below. */
final class ChromeByPlace {

    private static final int PITCH_TEXT = 300;

    private static final int MENU_LABEL_LENGTH = 20;

    private static final int ENTRY_LEVELS = 3;

    private static final int COLUMN_LINKS = 8;

    private final MeasuredPage page;

    private final Block body;

    private final @Nullable Block firstWords;

    private final @Nullable Block lastSentence;

    /** The smallest block with the title and most of a long text, if the page is such an article. */
    private final @Nullable Block article;

    /** The discussion or the products last entered, which are content wherever they stand. */
    private @Nullable Block spared;

    private final Set<Block> teaserRows;

    ChromeByPlace(MeasuredPage page) {
        this.page = page;
        this.teaserRows = page.hasLongText() ? new CardRows(page).teasersAfterText() : Set.of();
        this.body = page.body;
        Block first = null;
        Block last = null;
        for (Block line : page.blocks.outermost(
                block -> block.lineText >= BlockList.SENTENCE_LENGTH || block.is(Trait.HEADING))) {
            first = first == null ? line : first;
            last = line.prose == 0 || isSmallPrint(line) ? last : line;
        }
        this.firstWords = first;
        this.lastSentence = last;
        Block holder = page.title;
        while (holder != null && (holder.prose * 4L < body.prose * 3L || !page.holdsMostText(holder))) {
            holder = holder.parent;
        }
        this.article = holder != null && holder.prose > MeasuredPage.LONG_PROSE ? holder : null;
    }

    @Nullable
    RemovalRule ruleFor(Block block) {
        if (spared != null && spared.contains(block)) {
            return null;
        }
        if (isDiscussion(block) || isProductsAboveTitle(block)) {
            spared = block;
            return null;
        }
        if (isAbove(block)) {
            return RemovalRule.ABOVE_CONTENT;
        }
        if (isTeasers(block) || teaserRows.contains(block)) {
            return RemovalRule.TEASERS;
        }
        if (isBeside(block) || isLastColumn(block)) {
            return RemovalRule.SIDEBAR;
        }
        if (isBelow(block)) {
            return RemovalRule.SMALL_PRINT;
        }
        if (isTrail(block)) {
            return RemovalRule.BREADCRUMBS;
        }
        return isAfterword(block) ? RemovalRule.AFTERWORD : null;
    }

    private boolean isDiscussion(Block block) {
        return article != null && article.precedes(block) && block.named(Cue.DISCUSSION);
    }

    // Shops put the title with the category's description, which may come after the grid, or after the box for buying.
    private boolean isProductsAboveTitle(Block block) {
        return block.precedes(page.title)
                && block.holds(Trait.PRICE)
                && (block.within(Trait.MAIN) || (block.holds(Trait.IMAGE) && !page.isMinor(block)) || isOffer(block));
    }

    private static boolean isOffer(Block block) {
        return (block.holds(Trait.HEADING) || block.holds(Trait.ROUTINE_BUTTON))
                && !block.isMostlyControls()
                && !block.within(Trait.HEADER);
    }

    /** Finds breadcrumbs that have no name by the arrows between their links. */
    private boolean isTrail(Block block) {
        return block.holds(Trait.ARROW)
                && block.controls > 1
                && block.offset * 10L < body.text
                && block.text < PITCH_TEXT
                && block.isMostlyControls()
                && page.isMinor(block)
                && !isWorthReading(block)
                && !block.holdsData()
                && !ChromeByName.servesContent(block)
                && (block.is(Trait.ARROW)
                        || page.blocks.anyChild(block, child -> child.is(Trait.ARROW) && child.text == 1));
    }

    private boolean isAfterword(Block block) {
        return page.hasLongText()
                && block.text > 0
                && !block.holdsData()
                && (isPitch(block) || isAppendage(block) || headsNothing(block));
    }

    /** Finds the tags or the author's card of a long text. Elsewhere, such a box may be the subject. */
    private boolean isAppendage(Block block) {
        return block.text < ChromeByName.BOX_TEXT
                && block.text * 8L < body.prose
                && block.offset * 2L > body.text
                && block.named(Cue.TEASERS)
                && !block.hasTwin();
    }

    /** Finds the last heading of a page, if its form or teasers are gone or were left for a script to add. */
    private boolean headsNothing(Block block) {
        return block.is(Trait.HEADING)
                && (block.parent == null || !block.parent.within(Trait.HEADING))
                && block.offset + block.text == body.text
                && block.prose == 0
                && block.controls == 0
                && !block.holds(Trait.DIGIT)
                && !block.holds(Trait.ADDRESS)
                && !block.hasTwin()
                && !isAmongLooseText(block)
                && page.blocks
                        .outermost(later -> later.index >= block.index && later.holds(Trait.IMAGE))
                        .isEmpty();
    }

    // Offsets put an element's own text before its children, though it may come after them.
    private static boolean isAmongLooseText(Block block) {
        Block holder = block.parent;
        while (holder != null && holder.ownText == 0) {
            holder = holder.parent;
        }
        return holder != null;
    }

    /** Finds the banner that closes a long page by asking for a sale, unless it states a figure or an address. */
    private boolean isPitch(Block block) {
        return block.holds(Trait.PITCH)
                && block.holds(Trait.HEADING)
                && block.text < PITCH_TEXT
                && block.controls <= 2
                && body.text - block.offset - block.text < PITCH_TEXT
                && block.prose < PITCH_TEXT / 2
                && !block.holds(Trait.ADDRESS)
                && !block.holds(Trait.LINKED_HEADING)
                && !block.hasTwin()
                && !block.holds(Trait.DIGIT);
    }

    private boolean isAbove(Block block) {
        if (block.controls == 0 || block.text == 0 || isWorthReading(block)) {
            return false;
        }
        boolean shortLabels = block.controlText < block.controls * MENU_LABEL_LENGTH;
        if (page.isAboveTitle(block) && (shortLabels || page.isMinor(block))) {
            return (block.precedes(article) && !block.holdsData()) || (block.controls > 1 && block.isMostlyControls());
        }
        return shortLabels && isMenuAtTop(block);
    }

    private static boolean isWorthReading(Block block) {
        return block.prose > 0
                || block.holds(Trait.STEP)
                || block.holds(Trait.HEADING)
                || block.named(Cue.NOTICE)
                || (block.named(Cue.DISCUSSION) && block.holds(Trait.PARAGRAPH));
    }

    private boolean isMenuAtTop(Block block) {
        return (block.precedes(firstWords) || block.offset == 0)
                && !block.within(Trait.MAIN)
                && !block.holdsData()
                && page.isMinor(block)
                && block.controls > 2
                && block.isMostlyControls()
                && !opensListing(block);
    }

    /** Tells whether the block, or one close around it, is followed by another of its shape with other words. */
    private boolean opensListing(Block block) {
        Block entry = block;
        for (int level = 0; level < ENTRY_LEVELS && entry != null; level++) {
            Block later = page.blocks.next(entry);
            for (int i = 0; i < ENTRY_LEVELS && later != null && later.text < ChromeByName.BOX_TEXT; i++) {
                if (later.hasShapeOf(entry)
                        && later.fingerprint != entry.fingerprint
                        && (i > 0 || !later.isMostlyControls() || entry.hasTwin())) {
                    return true;
                }
                later = page.blocks.next(later);
            }
            entry = entry.parent;
        }
        return false;
    }

    private boolean isTeasers(Block block) {
        return article != null
                && article.precedes(block)
                && block.controls > 2
                && (block.isMostlyControls()
                        || (block.holds(Trait.LINKED_HEADING) && block.controlText * 5 > block.text))
                && !block.holdsData()
                && !ChromeByName.servesContent(block);
    }

    private boolean isBeside(Block block) {
        return article != null
                && !article.contains(block)
                && !block.contains(article)
                && block.isSidebar()
                && block.controls > 0
                && !block.holdsData();
    }

    /** Finds a column of links or teasers that follows the column that holds a long text. */
    private boolean isLastColumn(Block block) {
        Block row = block.parent;
        if (row == null
                || block.controls < COLUMN_LINKS
                || !block.holds(Trait.HEADING)
                || !page.hasLongText()
                || !page.isMinor(block)
                || page.blocks.next(block) != null) {
            return false;
        }
        List<Block> columns = page.blocks.children(row).stream()
                .filter(column -> column.text > 0)
                .toList();
        return columns.size() == 2
                && columns.get(0).prose * 4L > body.prose * 3L
                && block.named(Cue.COLUMN)
                && !block.opensWith(Cue.DISCUSSION)
                && block.controlText * 4 > block.text
                && !block.holds(Trait.CODE)
                && !block.holds(Trait.DATA_TABLE)
                && !block.holds(Trait.LINK_IN_SENTENCE)
                && !ChromeByName.servesContent(block);
    }

    private boolean isBelow(Block block) {
        boolean atEnd = lastSentence != null ? lastSentence.precedes(block) : block.offset + block.text == body.text;
        return atEnd
                && isSmallPrint(block)
                && (block.lineText > 0 || block.isMostlyControls() || block.holds(Trait.LEGAL_LINK))
                && !block.within(Trait.QUOTE)
                && !block.holds(Trait.QUOTE)
                && !block.within(Trait.ARTICLE)
                && !block.holdsData()
                && (page.isMinor(block) || block.text < 100);
    }

    private static boolean isSmallPrint(Block block) {
        return block.holds(Trait.COPYRIGHT) || (block.holds(Trait.LEGAL_LINK) && block.isMostlyControls());
    }
}
