package io.github.agentmarkdown.convert.internal.extract;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jsoup.nodes.Element;
import org.jspecify.annotations.Nullable;

/** A page's visible elements as a flat list, on which chrome is marked before the document is touched. */
final class BlockList {

    static final int SENTENCE_LENGTH = 60;

    final List<Block> all;

    final Block body;

    BlockList(Element body) {
        this.all = Measurer.measure(body);
        this.body = all.get(0);
        tally();
    }

    /** Returns the remaining blocks that pass a test, less those inside one that does. Code is never looked into. */
    List<Block> outermost(Predicate<Block> test) {
        return outermost(test, false);
    }

    private List<Block> outermost(Predicate<Block> test, boolean toDrop) {
        List<Block> found = new ArrayList<>();
        int i = 1;
        while (i < all.size()) {
            Block block = all.get(i);
            boolean closed = block.isDropped() || block.within(Trait.CODE) || (toDrop && block.isSealed());
            boolean passes = !closed && test.test(block);
            if (passes) {
                found.add(block);
            }
            i = passes || closed ? block.end : i + 1;
        }
        return found;
    }

    /** Returns the dropped blocks, less those inside one that is. */
    List<Block> dropped() {
        List<Block> found = new ArrayList<>();
        for (int i = 1; i < all.size(); i = all.get(i).isDropped() ? all.get(i).end : i + 1) {
            if (all.get(i).isDropped()) {
                found.add(all.get(i));
            }
        }
        return found;
    }

    /**
     * Drops the outermost blocks for which there is a rule, unless nothing would be left of the page.
     *
     * @return false if they were spared for that reason
     */
    boolean drop(Function<Block, @Nullable RemovalRule> rules) {
        List<Block> found = outermost(
                block -> {
                    block.droppedBy = rules.apply(block);
                    return block.isDropped();
                },
                true);
        return settle(found);
    }

    /** Drops the blocks, unless nothing would be left of the page. */
    void drop(List<Block> blocks, RemovalRule rule) {
        blocks.forEach(block -> block.droppedBy = rule);
        settle(blocks);
    }

    private boolean settle(List<Block> found) {
        if (found.isEmpty()) {
            return true;
        }
        tally();
        if (body.text == 0 && !body.holds(Trait.IMAGE)) {
            found.forEach(block -> block.droppedBy = null);
            tally();
            return false;
        }
        return true;
    }

    /** Returns the children that are not dropped. */
    List<Block> children(Block parent) {
        List<Block> children = new ArrayList<>();
        for (int i = parent.index + 1; i < parent.end; i = all.get(i).end) {
            if (!all.get(i).isDropped()) {
                children.add(all.get(i));
            }
        }
        return children;
    }

    /** Returns the innermost block that holds over two thirds of this one's text. */
    Block core(Block box) {
        Block core = box;
        int i = box.index + 1;
        while (i < core.end) {
            Block inner = all.get(i);
            boolean most = !inner.isDropped() && inner.text * 3L > box.text * 2L;
            core = most ? inner : core;
            i = most ? i + 1 : inner.end;
        }
        return core;
    }

    /** Tells whether a child that has text left passes a test. */
    boolean anyChild(Block parent, Predicate<Block> test) {
        Block child = firstWithText(parent.index + 1, parent.end);
        while (child != null && !test.test(child)) {
            child = next(child);
        }
        return child != null;
    }

    /** Returns the next sibling that has text left. */
    @Nullable
    Block next(Block block) {
        return block.parent == null ? null : firstWithText(block.end, block.parent.end);
    }

    private @Nullable Block firstWithText(int start, int end) {
        for (int i = start; i < end; i = all.get(i).end) {
            if (!all.get(i).isDropped() && all.get(i).text > 0) {
                return all.get(i);
            }
        }
        return null;
    }

    /** Sums the measures of what is not dropped. A dropped block keeps those that it had. */
    void tally() {
        int[] remaining = new int[all.size()];
        int count = 0;
        int offset = 0;
        for (int i = 0; i < all.size(); i = all.get(i).isDropped() ? all.get(i).end : i + 1) {
            Block block = all.get(i);
            block.offset = offset;
            if (!block.isDropped()) {
                block.countOwn();
                offset += block.ownText;
                remaining[count++] = i;
            }
        }
        while (--count > 0) {
            all.get(remaining[count]).addToParent();
        }
    }
}
