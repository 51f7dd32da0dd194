package io.github.agentmarkdown.convert.internal.extract;

import org.jspecify.annotations.Nullable;

/** Recognizes chrome by what it says: a button's label, or the heading of a box. Blocks must come in page order. */
final class ChromeByLabel {

    private static final int STATISTIC_LENGTH = 32;

    /** Room for a member's points, followed by counts of medals in words. */
    private static final int SCORE_LENGTH = 100;

    private final MeasuredPage page;

    private final NeedlessControls controls;

    private final HeadedBoxes boxes;

    private @Nullable Boolean thread;

    ChromeByLabel(MeasuredPage page) {
        this.page = page;
        this.controls = new NeedlessControls(page);
        this.boxes = new HeadedBoxes(page);
    }

    @Nullable
    RemovalRule ruleFor(Block block) {
        if (isFiller(block)) {
            return RemovalRule.PLACEHOLDER;
        }
        if (isMemberStatistic(block) || isSignature(block)) {
            return RemovalRule.MEMBER_STATISTIC;
        }
        if (controls.includes(block)) {
            return RemovalRule.CONTROL;
        }
        return !block.control && boxes.isChrome(block) ? RemovalRule.HEADED_BOX : null;
    }

    private boolean isFiller(Block block) {
        return block.says(Cue.FILLER) && !block.opener.within(Trait.HEADING) && page.isMinor(block) && block.is("div");
    }

    /** Finds a rank or a "Posts: 520" beside a post, in the smallest block with both label and number. */
    private boolean isMemberStatistic(Block block) {
        boolean figure = isFigure(block) && !page.blocks.anyChild(block, ChromeByLabel::isFigure);
        return (figure
                        || (block.text > 0 && block.text < STATISTIC_LENGTH && block.named(Cue.STATISTIC))
                        || isScore(block))
                && page.body.prose > 0
                && block.isInPost();
    }

    private static boolean isScore(Block block) {
        return block.text < SCORE_LENGTH && block.holds(Trait.DIGIT) && block.named(Cue.SCORE);
    }

    // A letter or an API's method has a signature too, but stands in no thread.
    private boolean isSignature(Block block) {
        return block.named(Cue.SIGNATURE)
                && !ChromeByName.isByline(block)
                && !block.holdsData()
                && block.isInPost()
                && isThread();
    }

    private boolean isThread() {
        if (thread == null) {
            thread = !page.blocks
                    .outermost(block -> block.named(Cue.POST) && block.prose > 0 && isRepeated(block))
                    .isEmpty();
        }
        return thread;
    }

    private boolean isRepeated(Block post) {
        Block next = page.blocks.next(post);
        return next != null && next.cues() == post.cues();
    }

    private static boolean isFigure(Block block) {
        return block.opensWith(Cue.STATISTIC)
                && block.text < STATISTIC_LENGTH
                && !block.opener.line.is("p")
                && !block.holds(Trait.HEADING)
                && !block.holdsData()
                && block.holds(Trait.DIGIT);
    }
}
