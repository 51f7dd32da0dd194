package io.github.agentmarkdown.cli.internal.audit;

import com.vladsch.flexmark.ast.FencedCodeBlock;
import com.vladsch.flexmark.ast.InlineLinkNode;
import com.vladsch.flexmark.ast.Reference;
import com.vladsch.flexmark.parser.Parser;
import com.vladsch.flexmark.util.ast.Node;
import io.github.agentmarkdown.site.internal.text.MarkdownDocument;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** A site's Markdown, parsed as its readers parse it. */
final class MarkdownText {

    private static final Parser PARSER = Parser.builder().build();

    // Scripts without spaces are compared character by character.
    private static final Pattern WORD = Pattern.compile(
            "[\\p{IsHan}\\p{IsHiragana}\\p{IsKatakana}\\p{IsThai}]|[\\p{L}\\p{N}&&[^\\p{IsHan}\\p{IsHiragana}\\p{IsKatakana}\\p{IsThai}]]+");

    private MarkdownText() {}

    static List<String> words(String text) {
        return WORD.matcher(text.toLowerCase(Locale.ROOT))
                .results()
                .map(MatchResult::group)
                .toList();
    }

    /** Returns the targets of links and images. */
    static List<String> links(String markdown) {
        List<String> links = new ArrayList<>();
        for (Node node : PARSER.parse(MarkdownDocument.parse(markdown).body()).getDescendants()) {
            if (node instanceof InlineLinkNode link) {
                links.add(link.getUrl().unescape());
            } else if (node instanceof Reference reference
                    && !reference.getReference().startsWith("^")) {
                links.add(reference.getUrl().unescape());
            }
        }
        return links;
    }

    /** Tells whether a link needs its document's URL to lead anywhere beyond that document. */
    static boolean isRelative(String link) {
        return !link.matches("(?s)|#.*|\\p{Alpha}[\\p{Alnum}+.-]*:.*");
    }

    static boolean hasOpenFence(String markdown) {
        return PARSER.parse(MarkdownDocument.parse(markdown).body()).getLastChild() instanceof FencedCodeBlock code
                && code.getClosingFence().isEmpty();
    }
}
