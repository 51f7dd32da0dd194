package io.github.agentmarkdown.convert.internal.extract;

import java.util.List;

/** Narrows a page to the part that its markup calls the content, if that part bears the claim out. */
final class MainRegion {

    private MainRegion() {}

    static void dropOutside(Page page) {
        Block body = page.outline.body;
        List<Block> regions = page.outline.outermost(block -> block.is(Trait.MAIN) && block.text > 0);
        int prose = regions.stream().mapToInt(region -> region.prose).sum();
        int text = regions.stream().mapToInt(region -> region.text).sum();
        if (regions.isEmpty() || (prose * 2 < body.prose && text * 2 < body.text)) {
            regions = page.outline.outermost(block -> isNamedContent(block, page));
        }
        if (regions.isEmpty()) {
            return;
        }
        Block first = regions.get(0);
        Block last = regions.get(regions.size() - 1);
        // A title above the region opens the content, and with it comes whatever lies between the two.
        Block start = page.title != null && page.title.precedes(first) ? page.title : first;
        page.outline.drop(block -> !block.contains(page.title) && (block.precedes(start) || last.precedes(block)));
    }

    private static boolean isNamedContent(Block block, Page page) {
        Block body = page.outline.body;
        return block.text * 2 > body.text
                && block.text < body.text
                && block.prose * 10L >= body.prose * 9L
                && (block.is("article") || Hint.MAIN.in(Vocabulary.NAMES.ofWhole(block.element.id())));
    }
}
