package io.github.agentmarkdown.convert.internal.extract;

import java.util.function.Predicate;
import org.jsoup.nodes.Document;
import org.jspecify.annotations.Nullable;

/** An outline with its fixed point, the title, by which everything else is placed and weighed. */
final class Page {

    /** The prose that makes a page something to read, as the screens of an application are not. */
    static final int LONG_PROSE = 1500;

    final Outline outline;

    /** The heading that names this page. Whatever holds it is never dropped. */
    final @Nullable Block title;

    private final boolean titleOpensContent;

    Page(Document document) {
        this.outline = new Outline(document.body());
        Block heading = TitleHeading.find(outline, document.title());
        int plainTextAbove = outline.outermost(block -> block.precedes(heading)).stream()
                .mapToInt(Block::plainText)
                .sum();
        this.title = heading;
        this.titleOpensContent = plainTextAbove * 2 < outline.body.plainText();
    }

    /** Marks the chrome, the surest first, so that later steps weigh a block against content alone. */
    void dropChrome() {
        drop(new Landmarks(this)::isChrome);
        MainRegion.dropOutside(this);
        drop(new Widgets(this)::isChrome);
        drop(new Labels(this)::isChrome);
        drop(new Edges(this)::isChrome);
    }

    private void drop(Predicate<Block> chrome) {
        outline.drop(block -> !isProtected(block) && chrome.test(block));
    }

    private boolean isProtected(Block block) {
        return block.contains(title)
                || block.isInSentence()
                || block.within(Trait.DATA_TABLE)
                || (block.holds(Trait.MAIN) && holdsMostText(block));
    }

    boolean hasLongText() {
        return outline.body.prose > LONG_PROSE;
    }

    boolean holdsMostProse(Block block) {
        return block.prose * 2 > outline.body.prose;
    }

    boolean holdsMostText(Block block) {
        return block.text * 2 > outline.body.text;
    }

    /** Tells whether the block is too small a part of the page to be what the page is for. */
    boolean isMinor(Block block) {
        return block.text * 3L < outline.body.text;
    }

    /** Tells whether the block lies above a title that opens the content; one far down the page does not. */
    boolean isAboveTitle(Block block) {
        return titleOpensContent && block.precedes(title);
    }

    boolean followsTitle(Block block) {
        return title != null && title.precedes(block);
    }

    /** Tells whether a dialog has something to read, such as a size guide, and asks for nothing. */
    boolean isDetail(Block dialog) {
        return !dialog.precedes(title)
                && dialog.plainText() > 100
                && !dialog.isMostlyControls()
                && !dialog.holds(Trait.FIELD)
                && !dialog.holds(Trait.COOKIES)
                && !dialog.holds(Trait.NEWSLETTER);
    }
}
