package io.github.agentmarkdown.convert.internal.extract;

import org.jsoup.nodes.Element;
import org.jspecify.annotations.Nullable;

/** Recognizes chrome among the content by its name, where what it holds agrees with the name. */
final class ChromeByName {

    /** The most text in a box that is dropped for its name alone. */
    static final int BOX_TEXT = 800;

    private static final int MAX_TABS = 12;

    private static final int WORD_LENGTH = 10;

    /** Room for "Share this" and a count. */
    private static final int SHARE_LABEL = 24;

    private static final int AUTHOR_TEXT = 150;

    private final MeasuredPage page;

    /** The last sidebar that was spared for its text, and whose lists of links still go. */
    private @Nullable Block sidebar;

    /** The last dialog that was spared for its text, whose parts carry its name too. */
    private @Nullable Block detail;

    private final ListingControls listing;

    ChromeByName(MeasuredPage page) {
        this.page = page;
        this.listing = new ListingControls(page);
    }

    /** Tells whether the block labels panels of the content, or is the only way to the rest of a listing. */
    static boolean servesContent(Block block) {
        return ((block.holds(Trait.TABS) || block.named(Cue.TABS)) && block.controls <= MAX_TABS)
                || (block.holds(Trait.PAGE_NUMBER) && block.text < 120)
                || (block.holds(Trait.NEXT_PAGE) && block.text < (block.holds(Trait.DIGIT) ? 60 : 25));
    }

    /** Tells teasers from the "most popular" plan of a price list, which has no picture. */
    static boolean looksLikeTeasers(Block block) {
        return block.controls > 1
                && block.controlText * 5 > block.text
                && !block.holds(Trait.DATA_TABLE)
                && (block.holds(Trait.IMAGE) || !block.holds(Trait.PRICE));
    }

    @Nullable
    RemovalRule ruleFor(Block block) {
        if (block.holds(Trait.CODE)
                || block.isAllOfHeading()
                || (page.holdsMostProse(block) && page.holdsMostText(block))) {
            return null;
        }
        if (isSidebar(block)) {
            return RemovalRule.SIDEBAR;
        }
        if (listing.includes(block)) {
            return RemovalRule.FILTER;
        }
        if (block.isSearch()) {
            return RemovalRule.NAVIGATION;
        }
        if (isMenu(block)) {
            return RemovalRule.MENU;
        }
        if (isSmallPart(block)) {
            return RemovalRule.WIDGET;
        }
        if (isOverlay(block)) {
            return RemovalRule.DIALOG;
        }
        if (isRelated(block)) {
            return RemovalRule.TEASERS;
        }
        return isSignUp(block) ? RemovalRule.SIGN_UP : null;
    }

    private boolean isMenu(Block block) {
        if (!block.isMostlyControls() || !(block.named(Cue.MENU) || isListInMasthead(block))) {
            return false;
        }
        // Carousels and filterable grids of content carry the names of their controls.
        boolean gallery = block.holds(Trait.IMAGE) && block.text > 200 && page.followsTitle(block);
        // Under a title, a link or two are what can be done with the subject: "Edit", "Add a pet".
        boolean actions = block.controls < 3 && page.followsTitle(block) && page.body.prose < BOX_TEXT;
        return page.isAboveTitle(block) || !(gallery || actions || mayBeContent(block) || servesContent(block));
    }

    private static boolean isListInMasthead(Block block) {
        return block.is("ul")
                && block.within(Trait.HEADER)
                && !block.within(Trait.MAIN)
                && !block.within(Trait.ARTICLE);
    }

    private boolean isSidebar(Block block) {
        if (block.controls <= 2) {
            return false;
        }
        if (sidebar != null && sidebar.contains(block)) {
            return block.isMostlyControls() && !block.holdsData();
        }
        if (!block.isSidebar() || isAuthorOfPost(block) || isPreviewInPost(block)) {
            return false;
        }
        boolean chrome = block.controlText * 3 > block.text && (page.isAboveTitle(block) || !mayBeContent(block));
        sidebar = !chrome && page.isMinor(block) && !block.within(Trait.ARTICLE) ? block : sidebar;
        return chrome;
    }

    // Forums put each post's author, with an avatar, in a column beside it.
    private boolean isAuthorOfPost(Block sidebar) {
        return sidebar.text < AUTHOR_TEXT
                && sidebar.holds(Trait.IMAGE)
                && sidebar.parent != null
                && !sidebar.parent.contains(page.title)
                && sidebar.parent.named(Cue.POST);
    }

    // Forums show a link that a post has on a line of its own as a card with the target's title.
    private static boolean isPreviewInPost(Block sidebar) {
        Element before = sidebar.element.previousElementSibling();
        return before != null
                && before.nameIs("p")
                && sidebar.parent != null
                && sidebar.parent.isCloseInside(Cue.POST, 1)
                && !sidebar.within(Trait.ARTICLE);
    }

    private boolean mayBeContent(Block block) {
        return block.holdsData() || (page.holdsMostText(block) && !block.precedes(page.title) && !isOutweighed(block));
    }

    private boolean isOutweighed(Block block) {
        return page.body.prose - block.prose > BOX_TEXT;
    }

    private boolean isSmallPart(Block block) {
        if (block.text > BOX_TEXT || block.holdsData()) {
            return false;
        }
        return block.named(Cue.AD)
                || (block.named(Cue.CONTROL) && (block.prose == 0 || page.isMinor(block)) && !servesContent(block))
                || (block.named(Cue.ASIDE) && page.isMinor(block) && !isByline(block))
                || isShareBar(block);
    }

    // Some forums call it a signature when they say who wrote a post, and when.
    static boolean isByline(Block block) {
        return block.named(Cue.SIGNATURE) && block.holds(Trait.DATE) && block.controls > 0 && block.text < AUTHOR_TEXT;
    }

    private static boolean isShareBar(Block block) {
        return block.named(Cue.SHARE)
                && block.prose == 0
                && (block.controls > 0 || block.holds(Trait.PAGE_LINK))
                && block.text < 200
                && !(block.holds(Trait.DIGIT) && block.plainText() > SHARE_LABEL)
                && !block.holds(Trait.LINKED_HEADING);
    }

    private boolean isOverlay(Block block) {
        if (!(block.named(Cue.OVERLAY) || block.isDialog()) || (detail != null && detail.contains(block))) {
            return false;
        }
        if (page.isDetail(block) || isFoldedSection(block)) {
            detail = block;
            return false;
        }
        return !block.inControl && block.text > 0 && !page.holdsMostText(block);
    }

    // In a text, a "drawer" is a section that folds.
    private static boolean isFoldedSection(Block block) {
        return (block.within(Trait.ARTICLE) || block.hasRole("region")) && block.prose > 0 && !block.holds(Trait.FIELD);
    }

    private boolean isRelated(Block block) {

        if (!block.named(Cue.RELATED) || listsWords(block)) {
            return false;
        }
        boolean cards = block.controls > 1 && block.holds(Trait.LINKED_HEADING) && block.holds(Trait.IMAGE);
        return ((looksLikeTeasers(block) || cards) && page.isMinor(block))
                || (block.isSidebar() && block.controls > 2 && block.isMostlyControls());
    }

    // A list of single words, such as a dictionary's synonyms, advertises no other page.
    private static boolean listsWords(Block block) {
        return block.controlText < block.controls * WORD_LENGTH && !block.holds(Trait.IMAGE) && !block.isSidebar();
    }

    private boolean isSignUp(Block block) {
        if (!block.holds(Trait.FIELD)
                || block.text > BOX_TEXT
                || !page.isMinor(block)
                || block.holds(Trait.DATA_TABLE)) {
            return false;
        }
        return block.named(Cue.SIGNUP)
                || (block.is("form")
                        && block.holds(Trait.CONTACT_FIELD)
                        && block.text * 10L < page.body.prose
                        && !block.holdsData())
                || (block.prose < 250
                        && !block.holdsData()
                        && (block.holds(Trait.NEWSLETTER) || block.holds(Trait.PASSWORD)));
    }
}
