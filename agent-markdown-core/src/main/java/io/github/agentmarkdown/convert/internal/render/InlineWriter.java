package io.github.agentmarkdown.convert.internal.render;

import io.github.agentmarkdown.convert.LinkStyle;
import java.util.Set;
import org.jsoup.nodes.Node;
import org.jsoup.nodes.TextNode;

/**
 * Writes the inline content of a block. A block is drafted whole before anything is written, because whether a
 * delimiter works, and whether a character needs escaping, depends on all that is around it.
 */
final class InlineWriter {

    private static final Set<String> TASK_BOXES = Set.of("[ ] ", "[x] ", "[X] ");

    private final Syntax syntax;

    private final References references;

    private final Draft draft = new Draft();

    private final Delimiters delimiters;

    private final StringBuilder markdown = new StringBuilder();

    private Place place = Place.PARAGRAPH;

    InlineWriter(Syntax syntax, References references) {
        this.syntax = syntax;
        this.references = references;
        this.delimiters = new Delimiters(draft, syntax);
    }

    static int longestRun(String text, char character) {
        int longest = 0;
        int start = text.indexOf(character);
        while (start >= 0) {
            int end = start;
            while (end < text.length() && text.charAt(end) == character) {
                end++;
            }
            longest = Math.max(longest, end - start);
            start = text.indexOf(character, end);
        }
        return longest;
    }

    Syntax syntax() {
        return syntax;
    }

    String write(Part block, Place place) {
        this.place = place;
        draft.clear();
        delimiters.clear();
        children(block);
        delimiters.choose();
        new Escaper(draft, place, syntax.links() == LinkStyle.REFERENCE).markEscapes();
        if (block.startsItem() && TASK_BOXES.contains(draft.substring(0, 4))) {
            draft.escape(0);
        }
        markdown.setLength(0);
        delimiters.appendDraftTo(markdown);
        // A table is cut into cells before anything else is read, so this goes for code and URLs too.
        return place == Place.CELL ? markdown.toString().replace("|", "\\|") : markdown.toString();
    }

    private void children(Part parent) {
        for (int i = 0; i < parent.childNodeSize(); i++) {
            Node child = parent.childNode(i);
            if (child instanceof Part part) {
                part(part);
            } else {
                draft.text(((TextNode) child).getWholeText());
            }
        }
    }

    private void part(Part part) {
        switch (part.kind()) {
            case EMPHASIS, STRONG, STRIKETHROUGH -> {
                delimiters.open(part.kind());
                children(part);
                delimiters.close();
            }
            case SUBSCRIPT -> between("<sub>", part, "</sub>");
            case SUPERSCRIPT -> between("<sup>", part, "</sup>");
            case CODE -> code(part.wholeText());
            case LINK -> link(part);
            case IMAGE -> bracketed("![", part, "](" + Destinations.of(part.value(), part.title()) + ")");
            case LINE_BREAK -> draft.syntax(place == Place.PARAGRAPH ? "  \n" : "<br>");
            default -> draft.syntax(part.value());
        }
    }

    private void between(String before, Part part, String after) {
        draft.syntax(before);
        children(part);
        draft.syntax(after);
    }

    private void code(String code) {
        if (draft.at(0) == '[' && !draft.isText(0) && code.contains("]:")) {
            // A paragraph that starts so would be taken for a link's definition, and vanish.
            draft.syntax("<code>");
            draft.text(code);
            draft.syntax("</code>");
            return;
        }
        String fence = "`".repeat(longestRun(code, '`') + 1);
        String padding = code.startsWith("`") || code.endsWith("`") ? " " : "";
        draft.syntax(fence + padding + code + padding + fence);
    }

    private void link(Part link) {
        String text =
                link.childNodeSize() == 1 && link.childNode(0) instanceof TextNode only ? only.getWholeText() : "";
        String title = link.title().equalsIgnoreCase(text) ? "" : link.title();
        if (title.isEmpty() && text.equals(link.value()) && Destinations.canStandAlone(text)) {
            draft.syntax("<" + text + ">");
            return;
        }
        String destination = Destinations.of(link.value(), title);
        bracketed(
                "[",
                link,
                syntax.links() == LinkStyle.REFERENCE
                        ? "][" + references.numberOf(destination) + "]"
                        : "](" + destination + ")");
    }

    private void bracketed(String before, Part part, String after) {
        int start = draft.length();
        between(before, part, after);
        if (!bracketsPairUp(start)) {
            for (int i = start; i < draft.length(); i++) {
                if (draft.at(i) == '[' || draft.at(i) == ']') {
                    draft.escape(i);
                }
            }
        }
    }

    private boolean bracketsPairUp(int start) {
        int open = 0;
        for (int i = start; i < draft.length() && open >= 0; i++) {
            char c = draft.at(i);
            if ((c == '[' || c == ']') && draft.isText(i)) {
                // The bracket of "[^" will be escaped, and then pairs with nothing.
                open = draft.at(i + 1) == '^' ? -1 : open + (c == '[' ? 1 : -1);
            }
        }
        return open == 0;
    }
}
