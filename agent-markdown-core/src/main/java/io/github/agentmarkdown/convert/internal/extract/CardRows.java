package io.github.agentmarkdown.convert.internal.extract;

import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/** Finds rows of cards: three or more siblings that each lead to another page, with a picture or a linked heading. */
final class CardRows {

    static final int FEWEST = 3;

    private static final int CARD_TEXT = 600;

    private final MeasuredPage page;

    private final List<Block> rows;

    CardRows(MeasuredPage page) {
        this.page = page;
        this.rows = page.blocks.outermost(block -> isRow(block, page));
    }

    static boolean isRow(Block block, MeasuredPage page) {
        return consistsOf(block, CardRows::isCard, page);
    }

    /** Tells whether the page lists things with their prices. */
    boolean listsProducts() {
        return rows.stream().anyMatch(row -> row.holds(Trait.PRICE) && !page.isMinor(row));
    }

    /** Returns the rows of dated headlines that follow a long text, unless the page is itself a list of such. */
    Set<Block> teasersAfterText() {
        Block body = page.body;
        int text = rows.stream().mapToInt(row -> row.text).sum();
        int prose = rows.stream().mapToInt(row -> row.prose).sum();
        if (body.prose - prose < MeasuredPage.LONG_PROSE || text * 5L > body.text * 2L) {
            return Set.of();
        }
        return rows.stream()
                .filter(row -> row.offset * 2L > body.text && !row.holdsData() && !row.isCloseInside(Cue.DISCUSSION, 3))
                .filter(row -> consistsOf(row, card -> card.holds(Trait.HEADLINE) && card.holds(Trait.DATE), page))
                .collect(Collectors.toSet());
    }

    private static boolean consistsOf(Block row, Predicate<Block> isCard, MeasuredPage page) {
        if (row.controls < FEWEST || row.within(Trait.DATA_TABLE)) {
            return false;
        }
        int cards = 0;
        int text = 0;
        for (Block child : page.blocks.children(row)) {
            if (isCard.test(child)) {
                cards++;
                text += child.text;
            }
        }
        return cards >= FEWEST && text * 10L >= row.text * 9L;
    }

    private static boolean isCard(Block block) {
        return block.text > 0
                && block.text < CARD_TEXT
                && block.holds(Trait.PAGE_LINK)
                && (block.holds(Trait.IMAGE) || block.holds(Trait.LINKED_HEADING));
    }
}
