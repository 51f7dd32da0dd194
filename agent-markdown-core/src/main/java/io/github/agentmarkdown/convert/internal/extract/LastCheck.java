package io.github.agentmarkdown.convert.internal.extract;

import java.util.List;

/** Undoes an extraction that kept too little of what a page has to read, whichever rules were misled. */
final class LastCheck {

    /** Less is no loss that a long disclaimer or a menu with descriptions could not explain. */
    private static final int SUBSTANTIAL_TEXT = 400;

    /** The page is gutted if the rules dropped this many times as much to read as they kept. */
    private static final int LOSS_FACTOR = 3;

    private LastCheck() {}

    static void restoreIfGutted(MeasuredPage page) {
        if (page.body.holdsData() || page.body.holds(Trait.CONTENT_FORM)) {
            return;
        }
        List<Block> readable =
                page.blocks.dropped().stream().filter(LastCheck::isReadable).toList();
        int lost = readable.stream().mapToInt(Block::plainText).sum();
        if (lost > SUBSTANTIAL_TEXT && lost > page.body.text * (long) LOSS_FACTOR) {
            readable.forEach(block -> block.droppedBy = null);
            page.blocks.tally();
        }
    }

    private static boolean isReadable(Block block) {
        boolean sure = block.droppedBy == RemovalRule.COOKIE_NOTICE
                || block.droppedBy == RemovalRule.COPY
                || (block.droppedBy == RemovalRule.HEADED_BOX && block.opensWith(Cue.SUGGESTIONS))
                || (block.holds(Trait.COOKIES) && !block.within(Trait.MAIN))
                || (block.droppedBy == RemovalRule.SITE_FOOTER
                        && (block.holds(Trait.COPYRIGHT) || block.holds(Trait.LEGAL_LINK)));
        return !sure && !block.isMostlyControls() && (block.prose * 2 > block.text || block.holdsData());
    }
}
