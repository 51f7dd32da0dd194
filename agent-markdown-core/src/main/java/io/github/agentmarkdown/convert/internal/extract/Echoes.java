package io.github.agentmarkdown.convert.internal.extract;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Finds a heading or a link that a page writes twice in a row: once over a card's picture, say, and once under it. */
final class Echoes {

    /** Shorter words, such as a size, may well be equal by chance. */
    private static final int SHORTEST = 6;

    private static final int LEVELS = 8;

    private static final Set<String> ENTRIES = Set.of("td", "li", "dt", "dd", "article", "section", "figure");

    private Echoes() {}

    /** Returns the plainer of each two. */
    static List<Block> in(MeasuredPage page) {
        List<Block> echoes = new ArrayList<>();
        Block last = null;
        for (Block words : page.blocks.outermost(block -> block.ownText > 0)) {
            Block echo = last != null && last.ownWording == words.ownWording ? plainer(last, words) : null;
            if (echo != null && !page.isProtected(echo)) {
                echoes.add(outermostWithOnly(echo, page));
            }
            last = words.equals(echo) ? last : words;
        }
        return echoes;
    }

    private static @Nullable Block plainer(Block first, Block second) {
        if (!standsAlone(first) || !standsAlone(second) || !areOfOneEntry(first, second)) {
            return null;
        }
        if (addsNothing(second, first)) {
            return second;
        }
        return addsNothing(first, second) ? first : null;
    }

    private static boolean standsAlone(Block words) {
        return words.text >= SHORTEST
                && words.text == words.ownText
                && !words.within(Trait.DATA_TABLE)
                && !words.within(Trait.TABS);
    }

    /** Tells whether no edge of a cell, an item or a card lies between the two. Two of those may well say the same. */
    private static boolean areOfOneEntry(Block first, Block second) {
        Block left = branchWithout(second, first);
        Block right = branchWithout(first, second);
        return left != null
                && right != null
                && !(left.is(right.element.normalName())
                        && left.element.className().equals(right.element.className()));
    }

    /** Returns the outermost block around the words that does not hold the other, unless an entry ends on the way there. */
    private static @Nullable Block branchWithout(Block other, Block words) {
        Block branch = words;
        for (int i = 0; i < LEVELS && branch.parent != null && !isEntry(branch); i++) {
            if (branch.parent.contains(other)) {
                return branch;
            }
            branch = branch.parent;
        }
        return null;
    }

    private static boolean isEntry(Block block) {
        return ENTRIES.contains(block.element.normalName()) || block.element.hasAttr("role") || block.hasTwin();
    }

    // Two plain lines may be a refrain, and two equal values may answer two questions.
    private static boolean addsNothing(Block copy, Block original) {
        Block link = copy.closestControl();
        Block originalLink = original.closestControl();
        if (copy.holds(Trait.IMAGE)
                || (link != null && (link.target == 0 || originalLink == null || originalLink.target != link.target))) {
            return false;
        }
        if (copy.within(Trait.HEADING)) {
            return original.line.is(copy.line.element.normalName()) && !copy.line.element.hasAttr("id");
        }
        return link != null || original.within(Trait.HEADING);
    }

    private static Block outermostWithOnly(Block words, MeasuredPage page) {
        Block box = words;
        while (box.parent != null
                && box.parent.text == words.text
                && !box.parent.holds(Trait.IMAGE)
                && !page.isProtected(box.parent)) {
            box = box.parent;
        }
        return box;
    }
}
