package io.github.agentmarkdown.convert.internal.extract;

import io.github.agentmarkdown.convert.internal.attribute.Values;
import io.github.agentmarkdown.convert.internal.attribute.WordLists;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Recognizes the second copy of a text that a page holds twice and shows once. Blocks must come in page order. */
final class ChromeByRepetition {

    private static final List<String> VARIANT_NAMES =
            WordLists.read(ChromeByRepetition.class, "copies.txt").list("VARIANT");

    /** Shorter texts, such as "Yes" or a price, are often equal by chance. */
    private static final int SHORTEST = 12;

    private static final int LEVELS = 8;

    /** How many times larger than a short text the block around both copies may be. */
    private static final int NEAR = 6;

    private final MeasuredPage page;

    /** The latest block with each fingerprint. */
    private final Map<Long, Block> originals = new HashMap<>();

    ChromeByRepetition(MeasuredPage page) {
        this.page = page;
    }

    @Nullable
    RemovalRule ruleFor(Block block) {
        if (block.text < SHORTEST && !isPager(block)) {
            return null;
        }
        Block original = originals.get(block.fingerprint);
        if (original != null && (isPager(block) || isVariant(block, original))) {
            return RemovalRule.COPY;
        }
        if (block.ownText > 0 || !page.blocks.anyChild(block, child -> child.text == block.text)) {
            originals.put(block.fingerprint, block);
        }
        return null;
    }

    // A long listing has its pager above and below.
    private static boolean isPager(Block block) {
        return block.controls > 1
                && block.holds(Trait.PAGE_NUMBER)
                && (block.holds(Trait.NEXT_PAGE) || block.is(Trait.NAV) || block.named(Cue.MENU))
                && ChromeByName.servesContent(block);
    }

    /** Tells whether the two are named for different screens or uses. Equal texts with equal names are both meant. */
    private static boolean isVariant(Block block, Block original) {
        // Far apart, equal links and labels belong to different cards.
        if (block.plainText() < BlockList.SENTENCE_LENGTH && !areNear(block, original)) {
            return false;
        }
        return !variantNames(block, original).equals(variantNames(original, block));
    }

    private static boolean areNear(Block block, Block other) {
        Block holder = block;
        for (int i = 0; i < LEVELS && holder != null && holder.text <= block.text * NEAR; i++) {
            if (holder.contains(other)) {
                return true;
            }
            holder = holder.parent;
        }
        return false;
    }

    /** Returns such names on a block and on those around it that do not hold the other. */
    private static Set<String> variantNames(Block block, Block other) {
        Set<String> names = new HashSet<>();
        Block holder = block;
        for (int i = 0; i < LEVELS && holder != null && !holder.contains(other); i++) {
            String classes = Values.keyword(holder.element, "class");
            if (classes.length() <= Measurer.LONGEST_ATTRIBUTE && isVariantName(classes)) {
                Arrays.stream(classes.split(" "))
                        .filter(ChromeByRepetition::isVariantName)
                        .forEach(names::add);
            }
            holder = holder.parent;
        }
        return names;
    }

    private static boolean isVariantName(String name) {
        return !name.isEmpty() && VARIANT_NAMES.stream().anyMatch(name::contains);
    }
}
