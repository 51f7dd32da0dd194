package io.github.agentmarkdown.convert.internal.extract;

import org.jspecify.annotations.Nullable;

/** Recognizes chrome that has no name by its place: links above the content, and teasers and small print below. */
final class Edges {

    private static final int ARTICLE_PROSE = 1500;

    private static final int MENU_LABEL_LENGTH = 20;

    private final Page page;

    private final Block body;

    private final @Nullable Block firstWords;

    private final @Nullable Block lastSentence;

    /** The smallest block with the title and most of a long text, if the page is such an article. */
    private final @Nullable Block article;

    /** The comments, reviews or replies last entered, which are content. */
    private @Nullable Block discussion;

    Edges(Page page) {
        this.page = page;
        this.body = page.outline.body;
        Block first = null;
        Block last = null;
        for (Block line :
                page.outline.outermost(block -> block.lineText >= Outline.SENTENCE_LENGTH || block.is(Trait.HEADING))) {
            first = first == null ? line : first;
            last = line.prose == 0 || isSmallPrint(line) ? last : line;
        }
        this.firstWords = first;
        this.lastSentence = last;
        Block holder = page.title;
        while (holder != null && (holder.prose * 4L < body.prose * 3L || !page.holdsMostText(holder))) {
            holder = holder.parent;
        }
        this.article = holder != null && holder.prose > ARTICLE_PROSE ? holder : null;
    }

    boolean isChrome(Block block) {
        if (discussion != null && discussion.contains(block)) {
            return false;
        }
        if (article != null && article.precedes(block) && block.named(Hint.DISCUSSION)) {
            discussion = block;
            return false;
        }
        return isAbove(block) || isTeasers(block) || isBeside(block) || isBelow(block);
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
        return block.prose > 0 || block.holds(Trait.HEADING) || block.named(Hint.NOTICE);
    }

    private boolean isMenuAtTop(Block block) {
        return (block.precedes(firstWords) || block.offset == 0)
                && !block.within(Trait.MAIN)
                && !block.holdsData()
                && page.isMinor(block)
                && block.controls > 2
                && block.isMostlyControls();
    }

    private boolean isTeasers(Block block) {
        return article != null
                && article.precedes(block)
                && block.controls > 2
                && (block.isMostlyControls()
                        || (block.holds(Trait.LINKED_HEADING) && block.controlText * 5 > block.text))
                && !block.holdsData()
                && !Widgets.servesContent(block);
    }

    private boolean isBeside(Block block) {
        return article != null
                && !article.contains(block)
                && !block.contains(article)
                && block.isSidebar()
                && block.controls > 0
                && !block.holdsData();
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
