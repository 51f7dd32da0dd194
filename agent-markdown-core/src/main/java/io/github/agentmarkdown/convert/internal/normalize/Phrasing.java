package io.github.agentmarkdown.convert.internal.normalize;

import io.github.agentmarkdown.convert.internal.render.Kind;
import io.github.agentmarkdown.convert.internal.render.Part;
import java.util.ArrayList;
import java.util.List;
import org.jsoup.nodes.Node;
import org.jsoup.nodes.TextNode;
import org.jspecify.annotations.Nullable;

/**
 * Gathers the inline content of one block after another. White space and marks such as emphasis wait until there is
 * something to write. That moves spaces out of marks, drops empty marks, joins marks that touch, and carries a mark
 * that the page wraps around blocks into those blocks.
 */
final class Phrasing {

    private static final int LONGEST_GAP = 80;

    private final List<Mark> wanted = new ArrayList<>();

    private final List<Mark> written = new ArrayList<>();

    // The block, and then the part that takes the content of each written mark.
    private final List<Part> parts = new ArrayList<>();

    private final StringBuilder text = new StringBuilder();

    private @Nullable Part target;

    private String gap = "";

    private boolean lineBreak;

    private @Nullable Node lead;

    private int lines;

    /** Makes the next content go into a heading or cell, and not a new paragraph. */
    void into(Part block) {
        target = block;
    }

    boolean isEmpty() {
        return parts.isEmpty();
    }

    int lines() {
        return lines;
    }

    /** Ends the block and returns it, unless it got no content. */
    @Nullable
    Part finish() {
        Part block = parts.isEmpty() ? null : parts.get(0);
        if (block != null) {
            flush();
            parts.clear();
            written.clear();
        }
        target = null;
        return block;
    }

    /** Runs the content under a mark, unless one of that kind is on or the mark cannot stand in code. */
    void marked(Mark mark, Runnable content) {
        boolean inCode = inCode();
        if (isOn(mark.kind()) || (inCode && mark.kind() != Kind.LINK)) {
            content.run();
            return;
        }
        int index = wanted.size() - (inCode ? 1 : 0);
        wanted.add(index, mark);
        content.run();
        wanted.remove(index);
    }

    boolean isOn(Kind kind) {
        for (int i = 0; i < wanted.size(); i++) {
            if (wanted.get(i).kind() == kind) {
                return true;
            }
        }
        return false;
    }

    private boolean inCode() {
        return !wanted.isEmpty() && wanted.get(wanted.size() - 1).kind() == Kind.CODE;
    }

    void text(String source) {
        int i = 0;
        while (i < source.length()) {
            int end = endOfPlain(source, i);
            if (end > i) {
                prepare(wanted.size(), false);
                if (end - i == source.length()) {
                    // Copied in bulk, which a range is not.
                    text.append(source);
                } else {
                    text.append(source, i, end);
                }
                i = end;
            } else {
                whiteSpace(source, i++);
            }
        }
    }

    // Single spaces between words are the usual case, and are copied with the words.
    private static int endOfPlain(String source, int start) {
        int end = start;
        while (end < source.length()
                && (isVisible(source.charAt(end))
                        || (source.charAt(end) == ' '
                                && end > start
                                && end + 1 < source.length()
                                && isVisible(source.charAt(end + 1))))) {
            end++;
        }
        return end;
    }

    private static boolean isVisible(char c) {
        return c > ' ' && (c < 0x7F || !(c <= 0xA0 || Character.isSpaceChar(c) || isZeroWidth(c)));
    }

    private static boolean isZeroWidth(char c) {
        return c == '\u00AD' || c == '\u200B' || c == '\uFEFF';
    }

    private void whiteSpace(String source, int index) {
        char c = source.charAt(index);
        if (c == ' ' && inCode() && !gap.isEmpty() && followsWord(source, index - gap.length())) {
            gap += " ";
        } else if (c == '\u3000' || c == '\u202F' || c == '\u2009') {
            gap = gap.isEmpty() ? String.valueOf(c) : gap;
        } else if (c == ' ' || c == '\n' || Character.isWhitespace(c) || Character.isSpaceChar(c)) {
            space();
        }
    }

    // In code, spaces between words are kept as they are, but not those that indent a wrapped line of the HTML.
    private boolean followsWord(String source, int startOfGap) {
        return gap.length() < LONGEST_GAP
                && startOfGap > 0
                && source.charAt(startOfGap) == ' '
                && isVisible(source.charAt(startOfGap - 1));
    }

    void space() {
        gap = gap.isEmpty() ? " " : gap;
    }

    /** Puts this text between what came before and what comes next, if both exist. */
    void separator(String separator) {
        gap = separator;
        lineBreak = false;
    }

    void lineBreak() {
        lineBreak |= gap.isBlank();
    }

    boolean endsWithLineBreak() {
        return lineBreak && !isEmpty();
    }

    /** Sets what stands before the next content, outside its marks: a task box, or a bullet in a cell. */
    void lead(@Nullable Node lead) {
        this.lead = lead;
    }

    /** Adds an image or finished Markdown. */
    void add(Part leaf) {
        prepare(wanted.size() - (inCode() ? 1 : 0), leaf.kind() == Kind.IMAGE);
        flush();
        innermost().appendChild(leaf);
    }

    /** Writes what has been waiting, so that content can follow under the first so many wanted marks. */
    private void prepare(int marks, boolean image) {
        if (parts.isEmpty()) {
            parts.add(target == null ? new Part(Kind.PARAGRAPH) : target);
            lines = 1;
        } else {
            closeMarksFrom(continuingMarks(marks));
            if (lineBreak) {
                flush();
                innermost().appendChild(new Part(Kind.LINE_BREAK));
                lines++;
            } else {
                text.append(gap);
            }
        }
        gap = "";
        lineBreak = false;
        if (lead != null) {
            flush();
            innermost().appendChild(lead);
            lead = null;
        }
        while (written.size() < marks) {
            open(wanted.get(written.size()), image);
        }
    }

    private int continuingMarks(int marks) {
        int count = 0;
        while (count < marks && count < written.size() && continues(written.get(count), wanted.get(count))) {
            written.set(count, wanted.get(count));
            count++;
        }
        return count;
    }

    private boolean continues(Mark before, Mark now) {
        if (lineBreak && now.kind() == Kind.CODE) {
            return false;
        }
        return before == now || (gap.isEmpty() && !lineBreak && before.kind() == now.kind() && now.kind() != Kind.LINK);
    }

    private void closeMarksFrom(int index) {
        while (written.size() > index) {
            flush();
            written.remove(written.size() - 1);
            parts.remove(parts.size() - 1);
        }
    }

    private void open(Mark mark, boolean image) {
        Part part = mark.open(parts.get(0), image);
        if (part != null) {
            flush();
            innermost().appendChild(part);
        }
        written.add(mark);
        parts.add(part == null ? innermost() : part);
    }

    private Part innermost() {
        return parts.get(parts.size() - 1);
    }

    private void flush() {
        if (!text.isEmpty()) {
            innermost().appendChild(new TextNode(text.toString()));
            text.setLength(0);
        }
    }
}
