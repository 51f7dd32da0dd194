package io.github.agentmarkdown.cli.internal.audit;

import com.vladsch.flexmark.ast.InlineLinkNode;
import com.vladsch.flexmark.ast.Reference;
import com.vladsch.flexmark.parser.Parser;
import com.vladsch.flexmark.util.ast.Node;
import io.github.agentmarkdown.markdown.internal.Fences;
import io.github.agentmarkdown.markdown.internal.MarkdownDocument;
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

    /** The parser takes quadratic time on some texts, and a site chooses its text. */
    private static final int PARSED_CHARACTERS = 30_000;

    private MarkdownText() {}

    static List<String> words(String text) {
        return WORD.matcher(text.toLowerCase(Locale.ROOT))
                .results()
                .map(MatchResult::group)
                .toList();
    }

    /** Returns the targets of the links and images in the first part of a text. */
    static List<String> links(String markdown) {
        List<String> links = new ArrayList<>();
        String body = MarkdownDocument.parse(markdown).body();
        for (Node node : PARSER.parse(body.substring(0, Math.min(body.length(), PARSED_CHARACTERS)))
                .getDescendants()) {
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
        Fences fences = new Fences();
        markdown.lines().forEach(fences::isCode);
        return fences.isOpen();
    }
}
