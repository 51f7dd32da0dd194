package io.github.agentmarkdown.convert.internal.normalize;

import io.github.agentmarkdown.convert.internal.tree.BlockNode;
import io.github.agentmarkdown.convert.internal.tree.BodyNode;
import io.github.agentmarkdown.convert.internal.tree.HeadingNode;
import io.github.agentmarkdown.convert.internal.tree.Inline;
import io.github.agentmarkdown.convert.internal.tree.ItemNode;
import io.github.agentmarkdown.convert.internal.tree.ListNode;
import io.github.agentmarkdown.convert.internal.tree.ParagraphNode;
import io.github.agentmarkdown.convert.internal.tree.ThematicBreakNode;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Builds the normalized tree. A container joins its parent only once it has content. Within a table cell, which
 * Markdown keeps to one line, the ends of blocks become line breaks.
 */
final class BlockBuilder {

    private final Phrasing phrasing = new Phrasing();

    private final BodyNode body = new BodyNode();
    private final List<BlockNode> containers = new ArrayList<>(List.of(body));

    private final int maxNesting;

    private int nesting;

    private int indent;

    private long indentation;

    private boolean inCell;

    private int sectionLevel;

    private @Nullable ListNode addedItems;

    // The level and id of the heading that is being read. The level is zero while none is.
    private int headingLevel;
    private String headingId = "";

    BlockBuilder(int maxNesting) {
        this.maxNesting = maxNesting;
    }

    Phrasing phrasing() {
        return phrasing;
    }

    BodyNode finish() {
        end();
        return body;
    }

    /** Returns about how many characters the lines so far will be indented by, in all. */
    long indentation() {
        return indentation;
    }

    boolean inCell() {
        return inCell;
    }

    boolean inHeading() {
        return headingLevel > 0;
    }

    /** Tells whether a list or a quote can start here. */
    boolean canNest() {
        return !inCell && nesting < maxNesting;
    }

    BlockNode container() {
        return containers.get(containers.size() - 1);
    }

    /** Marks the edge of a box such as a div, which ends a paragraph but not a heading. */
    void boundary() {
        if (inHeading()) {
            phrasing.space();
        } else {
            end();
        }
    }

    /** Ends the paragraph or heading, if it has begun. */
    void end() {
        if (inCell) {
            phrasing.lineBreak();
        } else if (!phrasing.isEmpty()) {
            int lines = phrasing.lines();
            List<Inline> content = phrasing.finish();
            attach(inHeading() ? new HeadingNode(headingLevel, headingId, content) : new ParagraphNode(content), lines);
            headingLevel = 0;
        }
    }

    void lineBreak() {
        if (inHeading()) {
            phrasing.space();
        } else if (phrasing.endsWithLineBreak()) {
            end();
        } else {
            phrasing.lineBreak();
        }
    }

    /** Runs the content as a block of its own. */
    void block(Runnable content) {
        end();
        content.run();
        end();
    }

    void label(Runnable content) {
        block(() -> phrasing.marked(Mark.label(), content));
    }

    void heading(int level, String id, Runnable content) {
        if (inCell) {
            label(content);
            return;
        }
        end();
        sectionLevel = level;
        headingLevel = level;
        headingId = id;
        phrasing.startHeading();
        content.run();
        end();
        leaveHeading();
    }

    private void leaveHeading() {
        headingLevel = 0;
        phrasing.finish();
    }

    /** Runs the content as one line, for a cell, and returns it. */
    List<Inline> line(Runnable content) {
        end();
        leaveHeading();
        inCell = true;

        content.run();
        phrasing.lead(null);
        inCell = false;
        return phrasing.finish();
    }

    /** Adds a finished block. Not for use in a cell. */
    void add(BlockNode block, int lines) {
        end();
        attach(block, lines);
    }

    /** Returns the level of the heading that a block would now stand under, or zero in a list, quote, cell or heading. */
    int sectionLevel() {
        return containers.size() == 1 && !inCell && !inHeading() ? sectionLevel : 0;
    }

    /** Adds a horizontal rule, unless the last block is one. */
    void addRuleOnce() {
        end();
        if (!(body.lastChild() instanceof ThematicBreakNode)) {
            attach(new ThematicBreakNode(), 1);
        }
    }

    /** Adds a finished line as a bulleted item, to the list that the last such line began if nothing has come since. */
    void addItem(List<Inline> line) {
        end();
        ItemNode item = new ItemNode(0);
        item.appendChild(new ParagraphNode(line));
        if (addedItems == null
                || !addedItems.equals(holder(containers.size() - 1).lastChild())) {
            addedItems = new ListNode(false);
            attach(addedItems, 0);
        }
        indentation += indent;
        addedItems.appendChild(item);
    }

    /** Runs the content within a list, item, quote or note; past the nesting limit, as plain blocks. */
    void within(BlockNode container, Runnable content) {
        boolean item = container instanceof ItemNode;
        if (!item && !canNest()) {
            block(content);
            return;
        }
        int width = indentOf(container);
        end();
        containers.add(container);
        nesting += item ? 0 : 1;
        indent += width;
        content.run();
        end();
        indent -= width;
        nesting -= item ? 0 : 1;
        BlockNode filled = containers.remove(containers.size() - 1);
        if (!filled.hasBlocks()) {
            return;
        }
        if (filled instanceof ItemNode next && isJump(container(), next)) {
            interruptList();
        }
        (item ? container() : holder(containers.size() - 1)).appendChild(filled);
    }

    private static int indentOf(BlockNode container) {
        if (container instanceof ItemNode item) {
            return Integer.toString(item.number()).length() + 2;
        }
        return container instanceof ListNode ? 0 : 2;
    }

    // Markdown counts on from a list's first number, so a jump needs a new list. A countdown is left whole.
    private static boolean isJump(BlockNode container, ItemNode item) {
        return container instanceof ListNode list
                && list.numbered()
                && list.lastChild() instanceof ItemNode last
                && Math.abs(item.number() - last.number()) != 1;
    }

    /** Ends the list that is being read, if one is, so that what comes next stands after the items so far. */
    void interruptList() {
        end();
        if (container() instanceof ListNode list && list.hasBlocks() && !inCell) {
            holder(containers.size() - 2).appendChild(list);
            containers.set(containers.size() - 1, new ListNode(list.numbered()));
        }
    }

    /** Tells whether a list item has begun and has no content yet. */
    boolean atStartOfItem() {
        return container() instanceof ItemNode && !container().hasBlocks() && phrasing.isEmpty() && !inCell;
    }

    private void attach(BlockNode block, int lines) {
        indentation += (lines + 1L) * indent;
        holder(containers.size() - 1).appendChild(block);
    }

    // What a page puts directly in a list belongs to the item before it, or else stands before the list.
    private BlockNode holder(int index) {
        BlockNode container = containers.get(index);
        if (!(container instanceof ListNode)) {
            return container;
        }
        return container.hasBlocks() ? container.block(container.childNodeSize() - 1) : holder(index - 1);
    }
}
