package io.github.agentmarkdown.spring.search.internal.index;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import org.apache.lucene.analysis.TokenStream;
import org.apache.lucene.analysis.tokenattributes.CharTermAttribute;
import org.apache.lucene.analysis.tokenattributes.PositionIncrementAttribute;

/** Hands Lucene a field's terms. A word's parts share its position, so they do not make the text count as longer. */
final class TermStream extends TokenStream {

    private final CharTermAttribute term = addAttribute(CharTermAttribute.class);

    private final PositionIncrementAttribute increment = addAttribute(PositionIncrementAttribute.class);

    private final Iterator<Token> tokens;

    TermStream(List<Token> tokens) {
        this.tokens = tokens.iterator();
    }

    static List<Token> tokensOf(String text, Language language) {
        List<Token> tokens = new ArrayList<>();
        for (WordAnalysis.Word word : WordAnalysis.of(text)) {
            tokens.add(new Token(language.stemOf(word.whole()).term(), 1));
            word.parts()
                    .forEach(part -> tokens.add(new Token(language.stemOf(part).term(), 0)));
        }
        return tokens;
    }

    @Override
    public boolean incrementToken() {
        if (!tokens.hasNext()) {
            return false;
        }
        Token token = tokens.next();
        clearAttributes();
        term.append(token.term());
        increment.setPositionIncrement(token.increment());
        return true;
    }

    /** A term, and how many positions it lies after the one before it. */
    record Token(String term, int increment) {}
}
