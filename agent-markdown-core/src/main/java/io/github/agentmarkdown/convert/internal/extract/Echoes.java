package io.github.agentmarkdown.convert.internal.extract;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Finds a heading or a link that a page writes twice in a row: once over a card's picture, say, and once under it. */
final class Echoes {

    /** Shorter words, such as a size, may well be equal by chance. */
    private static final int SHORTEST = 6;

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
        if (!standsAlone(first) || !standsAlone(second)) {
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
                && !words.within(Trait.TABS)
                && !words.line.is("td");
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
        return link != null || (original.within(Trait.HEADING) && !copy.line.is("li") && !copy.line.is("dt"));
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
