package io.github.agentmarkdown.convert.internal.normalize;

import io.github.agentmarkdown.convert.internal.attribute.Values;
import io.github.agentmarkdown.convert.internal.render.Kind;
import io.github.agentmarkdown.convert.internal.render.Part;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.Node;
import org.jsoup.nodes.TextNode;
import org.jspecify.annotations.Nullable;

/**
 * Lays out one data table so that every value stays under its column. Markdown has no spans: a cell that spans columns
 * is followed by empty ones, and one that spans rows is repeated, so that each row can be read alone.
 */
final class Grid {

    private static final int WIDEST_SPAN = 1000;

    private static final int LONGEST_REPEAT = 200;

    private static final int CHARACTERS_PER_CELL = 2;

    private final Normalizer normalizer;

    private final Consumer<Element> content;

    private final Allowance padding;

    // A column in which no cell starts exists only because of a span, and is left out.
    private final BitSet columns = new BitSet();

    private final List<List<@Nullable Part>> slots = new ArrayList<>();

    Grid(Normalizer normalizer, Consumer<Element> content) {
        this.normalizer = normalizer;
        this.content = content;
        this.padding = normalizer.page().padding();
    }

    Part of(List<Row> rows) {
        rows.forEach(row -> slots.add(new ArrayList<>()));
        int endOfGroup = 0;
        for (int r = 0; r < rows.size(); r++) {
            while (endOfGroup < rows.size()
                    && rows.get(endOfGroup).group().equals(rows.get(r).group())) {
                endOfGroup++;
            }
            place(rows.get(r), r, endOfGroup - r);
        }
        return table(hasHeader(rows.get(0)));
    }

    private void place(Row row, int index, int rowsLeft) {
        List<@Nullable Part> own = slots.get(index);
        int column = 0;
        for (Element cell : row.cells()) {
            while (column < own.size() && own.get(column) != null) {
                column++;
            }
            int width = Math.max(1, Math.min(Dom.number(cell.attr("colspan"), 1), WIDEST_SPAN));
            int wantedHeight = Dom.number(cell.attr("rowspan"), 1);
            int height = wantedHeight == 0 ? rowsLeft : Math.max(1, Math.min(wantedHeight, rowsLeft));
            if (!padding.spend(CHARACTERS_PER_CELL * (width - 1 + (height - 1L) * (column + width)))) {
                width = 1;
                height = 1;
            }
            Part part = new Part(Kind.CELL, index == 0 ? delimiter(cell) : "");
            normalizer.blocks().line(part, () -> content.accept(cell));
            columns.set(column);
            cover(part, index, column, width, height, index > 0 || !hasHeader(row));
            column += width;
        }
    }

    private void cover(Part cell, int row, int column, int width, int height, boolean repeats) {
        int length = height > 1 && repeats ? length(cell) : Integer.MAX_VALUE;
        boolean repeated = length <= LONGEST_REPEAT && padding.spend((long) length * (height - 1));
        for (int r = 0; r < height; r++) {
            List<@Nullable Part> covered = slots.get(row + r);
            while (covered.size() < column + width) {
                covered.add(null);
            }
            for (int c = 0; c < width; c++) {
                if (covered.get(column + c) == null) {
                    covered.set(
                            column + c,
                            c == 0 && r == 0 ? cell : c == 0 && repeated ? (Part) cell.clone() : new Part(Kind.CELL));
                }
            }
        }
    }

    private static int length(Part cell) {
        int length = 0;
        for (Node node = cell; node != null; node = Dom.next(node, cell, true)) {
            length += node instanceof Part part
                    ? part.value().length() + part.title().length() + 8
                    : ((TextNode) node).getWholeText().length();
        }
        return length;
    }

    // The corner above row headers is often an empty td.
    private static boolean hasHeader(Row first) {
        List<Element> cells = first.cells();
        if (first.rank() < 0 || cells.isEmpty()) {
            return !cells.isEmpty();
        }
        Element last = cells.get(cells.size() - 1);
        Element second = cells.get(Math.min(1, cells.size() - 1));
        return (Row.isHeader(last) && !Values.keyword(last, "scope").equals("row") && Row.isHeader(second))
                || cells.stream().allMatch(Grid::isBold);
    }

    // Editors that have no header cells write a bold first row.
    private static boolean isBold(Element cell) {
        Element inner = cell.firstElementChild();
        for (int depth = 0; depth < 3 && inner != null && Dom.isAlone(inner); depth++) {
            if (inner.nameIs("b") || inner.nameIs("strong")) {
                return true;
            }
            inner = inner.firstElementChild();
        }
        return false;
    }

    private String delimiter(Element cell) {
        Set<Hint> hints = normalizer.page().hints().of(cell);
        String align = Values.keyword(cell, "align");
        if (align.equals("center") || hints.contains(Hint.CENTERED)) {
            return ":-:";
        }
        return align.equals("right") || hints.contains(Hint.RIGHT_ALIGNED) ? "--:" : align.equals("left") ? ":--" : "";
    }

    private Part table(boolean hasHeader) {
        int width = columns.cardinality();
        Part table = new Part(Kind.TABLE);
        if (!hasHeader) {
            table.appendChild(padded(new Part(Kind.ROW), width));
        }
        boolean anyContent = false;
        for (List<@Nullable Part> cells : slots) {
            Part row = new Part(Kind.ROW);
            boolean filled = false;
            for (int c = columns.nextSetBit(0); c >= 0 && c < cells.size(); c = columns.nextSetBit(c + 1)) {
                Part cell = Objects.requireNonNullElseGet(cells.get(c), () -> new Part(Kind.CELL));
                filled |= !cell.isEmpty();
                row.appendChild(cell);
            }
            anyContent |= filled;
            // Only the header has to be as wide as the table.
            if (table.isEmpty()
                    || (filled && padding.spend((long) CHARACTERS_PER_CELL * (width - row.childNodeSize())))) {
                table.appendChild(padded(row, width));
            } else if (filled) {
                table.appendChild(row);
            }
        }
        return anyContent ? table : new Part(Kind.TABLE);
    }

    private static Part padded(Part row, int width) {
        while (row.childNodeSize() < width) {
            row.appendChild(new Part(Kind.CELL));
        }
        return row;
    }
}
