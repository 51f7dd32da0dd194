package io.github.agentmarkdown.convert.internal.render;

import com.vladsch.flexmark.html2md.converter.CustomHtmlNodeRenderer;
import com.vladsch.flexmark.html2md.converter.HtmlMarkdownWriter;
import com.vladsch.flexmark.html2md.converter.HtmlNodeConverterContext;
import com.vladsch.flexmark.html2md.converter.HtmlNodeRenderer;
import com.vladsch.flexmark.html2md.converter.HtmlNodeRendererHandler;
import io.github.agentmarkdown.convert.CodeStyle;
import io.github.agentmarkdown.convert.HeadingStyle;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The flexmark renderers for blocks. Each writes whole lines. */
final class BlockRenderers implements HtmlNodeRenderer {

    /** The key under which the body carries its page's writer, since one flexmark converter serves all pages. */
    static final String INLINE_WRITER = "inlineWriter";

    @SuppressWarnings("NullAway.Init") // The body is rendered first, and sets it.
    private InlineWriter inline;

    private String prefix = "";

    // What the next line starts with: the prefix, or the markers of the containers that it opens.
    private String nextPrefix = "";

    private char lastListMarker;

    @Override
    public Set<HtmlNodeRendererHandler<?>> getHtmlNodeRendererHandlers() {
        return Set.of(
                handler(Kind.BODY, this::body),
                handler(Kind.PARAGRAPH, (part, context, out) -> line(inline.write(part, Place.PARAGRAPH), out)),
                handler(Kind.HEADING, (part, context, out) -> heading(part, out)),
                handler(Kind.QUOTE, (part, context, out) -> container(part, "> ", "> ", context)),
                handler(
                        Kind.NOTE,
                        (part, context, out) -> container(part, "[^" + part.value() + "]: ", "    ", context)),
                handler(Kind.BULLET_LIST, this::list),
                handler(Kind.NUMBERED_LIST, this::list),
                handler(Kind.CODE_BLOCK, (part, context, out) -> code(part, out)),
                handler(Kind.THEMATIC_BREAK, (part, context, out) -> thematicBreak(part, out)),
                handler(Kind.TABLE, (part, context, out) -> table(part, out)),
                handler(Kind.RAW_BLOCK, (part, context, out) -> line(part.value(), out)));
    }

    private static HtmlNodeRendererHandler<Part> handler(Kind kind, CustomHtmlNodeRenderer<Part> renderer) {
        return new HtmlNodeRendererHandler<>(Part.tagName(kind), Part.class, renderer);
    }

    private void body(Part body, HtmlNodeConverterContext context, HtmlMarkdownWriter out) {
        inline = (InlineWriter) Objects.requireNonNull(body.attributes().userData(INLINE_WRITER));
        blocks(body, context);
    }

    private void blocks(Part container, HtmlNodeConverterContext context) {
        for (int i = 0; i < container.childNodeSize(); i++) {
            if (i > 0 && !followsDirectly(container, i)) {
                line("", context.getMarkdown());
            }
            context.render(container.part(i));
        }
    }

    // Only a list that has bullets or starts at 1 may interrupt a paragraph.
    private static boolean followsDirectly(Part container, int index) {
        Part block = container.part(index);
        return container.kind() == Kind.ITEM
                && container.part(index - 1).kind() == Kind.PARAGRAPH
                && (block.kind() == Kind.BULLET_LIST
                        || (block.kind() == Kind.NUMBERED_LIST && block.part(0).number() == 1));
    }

    private void container(Part container, String marker, String indent, HtmlNodeConverterContext context) {
        String outer = prefix;
        prefix = outer + indent;
        nextPrefix += marker;
        blocks(container, context);
        prefix = outer;
        nextPrefix = outer;
    }

    private void list(Part list, HtmlNodeConverterContext context, HtmlMarkdownWriter out) {
        boolean numbered = list.kind() == Kind.NUMBERED_LIST;
        char marker = numbered ? '.' : inline.syntax().bullet();
        // Two lists in a row stay two only if their markers differ.
        if (previousKind(list) == list.kind() && lastListMarker == marker) {
            marker = numbered ? ')' : marker == '-' ? '*' : '-';
        }
        boolean loose = isLoose(list);
        for (int i = 0; i < list.childNodeSize(); i++) {
            if (i > 0 && loose) {
                line("", out);
            }
            Part item = list.part(i);
            String start = (numbered ? String.valueOf(item.number()) : "") + marker + " ";
            container(item, start, " ".repeat(start.length()), context);
        }
        lastListMarker = marker;
    }

    private static boolean isLoose(Part list) {
        for (int i = 0; i < list.childNodeSize(); i++) {
            Part item = list.part(i);
            if (item.childNodeSize() > 2 || (item.childNodeSize() == 2 && !followsDirectly(item, 1))) {
                return true;
            }
        }
        return false;
    }

    private void heading(Part heading, HtmlMarkdownWriter out) {
        int level = heading.number();
        if (inline.syntax().headings() == HeadingStyle.SETEXT && level <= 2) {
            String text = inline.write(heading, Place.PARAGRAPH);
            line(text, out);
            line((level == 1 ? "=" : "-").repeat(Math.max(3, Math.min(text.length(), 80))), out);
        } else {
            line("#".repeat(level) + " " + inline.write(heading, Place.HEADING), out);
        }
    }

    private void thematicBreak(Part rule, HtmlMarkdownWriter out) {
        // After a bullet of its own character, the rule would take the bullet for a part of itself.
        line(rule.startsItem() ? "___" : inline.syntax().thematicBreak(), out);
    }

    private void code(Part block, HtmlMarkdownWriter out) {
        String code = block.value();
        if (inline.syntax().code() == CodeStyle.INDENTED && canIndent(block)) {
            code.lines().forEach(line -> line(line.isEmpty() ? "" : "    " + line, out));
            return;
        }
        char character = inline.syntax().fence();
        String fence = String.valueOf(character).repeat(Math.max(3, InlineWriter.longestRun(code, character) + 1));
        line(fence + block.title(), out);
        line(code, out);
        line(fence, out);
    }

    // Indented code would join the list, note or code before it, and cannot start or end with a blank line.
    private static boolean canIndent(Part block) {
        Kind previous = previousKind(block);
        String code = block.value();
        return !block.startsItem()
                && (previous == null || !(previous.isList() || previous == Kind.NOTE || previous == Kind.CODE_BLOCK))
                && !code.lines().findFirst().orElse("").isBlank()
                && !code.substring(code.lastIndexOf('\n') + 1).isBlank();
    }

    private void table(Part table, HtmlMarkdownWriter out) {
        for (int r = 0; r < table.childNodeSize(); r++) {
            Part row = table.part(r);
            row(row, cell -> cell.isEmpty() ? "" : inline.write(cell, Place.CELL), out);
            if (r == 0) {
                row(row, cell -> cell.value().isEmpty() ? "---" : cell.value(), out);
            }
        }
    }

    private void row(Part row, Function<Part, String> content, HtmlMarkdownWriter out) {
        StringBuilder line = new StringBuilder("|");
        for (int c = 0; c < row.childNodeSize(); c++) {
            String cell = content.apply(row.part(c));
            line.append(cell.isEmpty() ? "" : " ").append(cell).append(" |");
        }
        line(line.toString(), out);
    }

    /** Writes one or more lines. They go in whole, since flexmark's append works a character at a time. */
    private void line(String text, HtmlMarkdownWriter out) {
        int start = 0;
        while (start <= text.length()) {
            int lineBreak = text.indexOf('\n', start);
            int end = lineBreak < 0 ? text.length() : lineBreak;
            out.insertLine(out.getLineCount(), nextPrefix, text.substring(start, end));
            nextPrefix = prefix;
            start = end + 1;
        }
    }

    private static @Nullable Kind previousKind(Part block) {
        return block.previousSibling() instanceof Part previous ? previous.kind() : null;
    }
}
