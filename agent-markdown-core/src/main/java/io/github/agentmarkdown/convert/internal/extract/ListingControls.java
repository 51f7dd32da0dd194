package io.github.agentmarkdown.convert.internal.extract;

/** Recognizes what only changes the view of a listing: its filters, its order and the swatches on its cards. */
final class ListingControls {

    private static final int SETTING_TEXT = 200;

    private static final int FEWEST_FACETS = 8;

    /** Room for saying which filters are applied, without which a listing would look complete. */
    private static final int APPLIED_TEXT = 100;

    private final MeasuredPage page;

    private final boolean listsProducts;

    ListingControls(MeasuredPage page) {
        this.page = page;
        this.listsProducts = page.body.holds(Trait.PRICE) && new CardRows(page).listsProducts();
    }

    boolean includes(Block block) {
        return isFilter(block) || isSetting(block) || isUnnamedFacets(block) || isSwatches(block);
    }

    // A price here is a range to filter by, unless pictures show that the results are inside too.
    private boolean isFilter(Block block) {
        return block.named(Cue.FILTER)
                && (block.isMostlyControls() || isFacets(block) || isBesideProducts(block))
                && !block.holds(Trait.DATA_TABLE)
                && !block.holds(Trait.LINKED_HEADING)
                && !(block.holds(Trait.IMAGE) && (block.holds(Trait.PRICE) || block.text > 200))
                && !ChromeByName.servesContent(block)
                && (!page.holdsMostText(block) || block.precedes(page.title));
    }

    // The other lists of a shop are sizes and colours, which are content.
    private boolean isSetting(Block block) {
        return block.holds(Trait.SETTING)
                && (page.body.holds(Trait.PRICE) || page.body.prose > SETTING_TEXT)
                && (block.is("select") || block.is(Trait.FORM) || (block.text > 0 && block.isMostlyControls()))
                && block.text < SETTING_TEXT
                && !block.holds(Trait.HEADING)
                && !block.holds(Trait.CHOICE)
                && !block.holds(Trait.FIELD)
                && !block.holds(Trait.IMAGE)
                && !block.holdsData()
                && !ChromeByName.servesContent(block);
    }

    private boolean isUnnamedFacets(Block block) {
        return listsProducts
                && block.checkboxes >= FEWEST_FACETS
                && block.prose == 0
                && !block.holds(Trait.LINKED_HEADING)
                && !block.holds(Trait.DATA_TABLE)
                && !(block.holds(Trait.IMAGE) && block.holds(Trait.PRICE));
    }

    // On a product's own page, its colours are content.
    private boolean isSwatches(Block block) {
        return listsProducts && block.named(Cue.SWATCHES) && !block.holdsData() && block.holds(Trait.IMAGE);
    }

    // Scripts may make the choices of plain boxes.
    private boolean isBesideProducts(Block block) {
        return listsProducts
                && block.text > APPLIED_TEXT
                && !block.holds(Trait.TERMS)
                && !block.inControl
                && !block.holds(Trait.STATEMENT)
                && page.isMinor(block);
    }

    // The counts and group names among the choices can outweigh them.
    private boolean isFacets(Block block) {
        return block.controls > 4 && block.prose == 0 && block.controlText * 4 > block.text && page.isMinor(block);
    }
}
