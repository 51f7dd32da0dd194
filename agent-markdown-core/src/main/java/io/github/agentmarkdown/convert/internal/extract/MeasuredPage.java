package io.github.agentmarkdown.convert.internal.extract;

import io.github.agentmarkdown.convert.internal.visibility.Visibility;
import java.util.function.Function;
import org.jsoup.nodes.Document;
import org.jspecify.annotations.Nullable;

/** A page's blocks and its title heading, by which the rules tell where a block stands and how much it matters. */
final class MeasuredPage {

    /** The prose that makes a page something to read, as the screens of an application are not. */
    static final int LONG_PROSE = 1500;

    private static final int SPARSE_PROSE = 120;

    private static final int SPARSE_TEXT = 500;

    final BlockList blocks;

    final Block body;

    /** The heading that names this page. Whatever holds it is never dropped. */
    final @Nullable Block title;

    private final boolean titleOpensContent;

    MeasuredPage(Document document) {
        this.blocks = new BlockList(document.body());
        this.body = blocks.body;
        Block heading = TitleHeading.find(blocks, document.title());
        int plainTextAbove = blocks.outermost(block -> block.precedes(heading)).stream()
                .mapToInt(Block::plainText)
                .sum();
        this.title = heading;
        this.titleOpensContent = plainTextAbove * 2 < body.plainText();
    }

    /**
     * Marks the chrome, the surest first, so that later steps weigh a block against content alone.
     *
     * @return false if the page is nothing but its site's header, navigation and footer, which then stay
     */
    boolean dropChrome() {
        boolean hasMore = drop(new ChromeByLandmark(this)::ruleFor);
        MainRegion.dropOutside(this);
        ContentForms.mark(this);
        drop(new ChromeByName(this)::ruleFor);
        drop(new ChromeByLabel(this)::ruleFor);
        drop(new ChromeByPlace(this)::ruleFor);
        drop(new ChromeByRepetition(this)::ruleFor);
        blocks.drop(Echoes.in(this), RemovalRule.COPY);
        new StrandedFacts(this).restore();
        LastCheck.restoreIfGutted(this);
        return hasMore;
    }

    private boolean drop(Function<Block, @Nullable RemovalRule> rules) {
        return blocks.drop(block -> isProtected(block) ? null : rules.apply(block));
    }

    boolean isProtected(Block block) {
        return block.contains(title)
                || block.holds(Trait.CONTENT_FORM)
                || ContentForms.isPartOfOne(block)
                || (block.holds(Trait.MAIN) && holdsMostText(block));
    }

    /** Tells whether so little is left that the page's scripts must be meant to add the rest. */
    boolean isSparse() {
        return body.prose < SPARSE_PROSE
                && body.text < SPARSE_TEXT
                && !body.holds(Trait.DATA_TABLE)
                && !body.holds(Trait.CODE)
                && !body.holds(Trait.PASSWORD);
    }

    boolean hasLongText() {
        return body.prose > LONG_PROSE;
    }

    boolean holdsMostProse(Block block) {
        return block.prose * 2 > body.prose;
    }

    boolean holdsMostText(Block block) {
        return block.text * 2 > body.text;
    }

    /** Tells whether the block is too small a part of the page to be what the page is for. */
    boolean isMinor(Block block) {
        return block.text * 3L < body.text;
    }

    /** Tells whether the block lies above a title that opens the content; one far down the page does not. */
    boolean isAboveTitle(Block block) {
        return titleOpensContent && block.precedes(title);
    }

    boolean followsTitle(Block block) {
        return title != null && title.precedes(block);
    }

    /** Tells whether a dialog has something to read, such as a size guide, or is an application's form. */
    boolean isDetail(Block dialog) {
        if (dialog.holds(Trait.COOKIES) || dialog.holds(Trait.NEWSLETTER)) {
            return false;
        }
        boolean opened = Visibility.isFolded(dialog.element);
        if (opened && dialog.holds(Trait.FORM)) {
            return body.prose - dialog.prose <= LONG_PROSE;
        }
        return (dialog.within(Trait.MAIN) || !isAboveTitle(dialog))
                && (opened || statesSomething(dialog))
                && !dialog.isMostlyControls()
                && !dialog.holds(Trait.FIELD);
    }

    private boolean statesSomething(Block dialog) {
        return (dialog.plainText() > 100
                        && (dialog.within(Trait.MAIN) || dialog.within(Trait.ARTICLE) || !asksForChoice(dialog)))
                || dialog.holds(Trait.DATA_TABLE)
                || dialog.holds(Trait.TERMS)
                || (dialog.is("dialog") && dialog.controls <= 1);
    }

    /** Tells whether a dialog has a button that does more than close it. */
    private boolean asksForChoice(Block dialog) {
        return blocks.all.subList(dialog.index, dialog.end).stream()
                .anyMatch(part -> part.control
                        && part.text > 1
                        && !part.says(Cue.VERB)
                        && !part.says(Cue.ACCEPT)
                        && !part.is(Trait.LINK_IN_SENTENCE));
    }
}
