package io.github.agentmarkdown.spring.search.internal.index;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.apache.lucene.index.IndexReader;
import org.apache.lucene.index.Term;
import org.apache.lucene.search.BoostQuery;
import org.apache.lucene.search.MultiPhraseQuery;
import org.apache.lucene.search.Query;
import org.apache.lucene.search.SynonymQuery;

/**
 * A caller's words, as terms of one index. Nothing in them is syntax. Nobody says which language they are in, so each
 * word stands for its stems in all the site's languages.
 */
final class Question {

    private static final float COMMON_WORD = 0.15f;

    /** What the parts of an identifier count together, where the site also has the whole. */
    private static final float PARTS = 0.7f;

    /** What it adds when two words that are neighbours in the question are near each other in the text. */
    private static final float NEIGHBOURS = 0.35f;

    private static final int NEIGHBOUR_DISTANCE = 2;

    /** With this many of each kind of term, a query stays quick. */
    private static final int MAX_TERMS = 48;

    private final Map<Set<String>, Float> telling = new LinkedHashMap<>();

    private final Map<Set<String>, Float> common = new LinkedHashMap<>();

    private final List<Set<String>> sequence = new ArrayList<>();

    private final Collection<Language> languages;

    private final IndexReader index;

    private boolean allCommon = true;

    Question(String text, Collection<Language> languages, IndexReader index) throws IOException {
        this.languages = languages;
        this.index = index;
        for (WordAnalysis.Word word : WordAnalysis.of(text)) {
            boolean known = add(word.whole(), 1, true);
            for (String part : word.parts()) {
                if (part.codePointCount(0, part.length()) > 1) {
                    add(part, known ? PARTS / word.parts().size() : 1, !known);
                }
            }
        }
    }

    /** Returns what makes a match. Common words make none, unless the question has no others. */
    List<Query> words() {
        return queriesOf(allCommon ? common : telling);
    }

    /** Returns what makes one match better than another: the common words, and words that stand together. */
    List<Query> refinements() {
        List<Query> queries = queriesOf(allCommon ? telling : common);
        for (int i = 1; i < sequence.size(); i++) {
            for (IndexField field : IndexField.values()) {
                Query pair = new MultiPhraseQuery.Builder()
                        .add(sequence.get(i - 1).stream().map(field::term).toArray(Term[]::new))
                        .add(sequence.get(i).stream().map(field::term).toArray(Term[]::new))
                        .setSlop(NEIGHBOUR_DISTANCE)
                        .build();
                queries.add(new BoostQuery(pair, NEIGHBOURS * field.weight()));
            }
        }
        return queries;
    }

    /** Returns how much each term says about a passage: the rarer on this site, the more. */
    Map<String, Float> worthOfTerms() throws IOException {
        Map<String, Float> worth = new HashMap<>();
        for (Map.Entry<Set<String>, Float> word : (allCommon ? common : telling).entrySet()) {
            for (String term : word.getKey()) {
                double rarity = Math.log1p((double) index.numDocs() / index.docFreq(IndexField.PAGE.term(term)));
                worth.put(term, word.getValue() * (float) rarity);
            }
        }
        return worth;
    }

    /** Adds a word, and tells whether the site has it. */
    private boolean add(String word, float weight, boolean inSequence) throws IOException {
        Set<String> terms = new LinkedHashSet<>();
        boolean isCommon = false;
        for (Language language : languages) {
            Language.Stem stem = language.stemOf(word);
            isCommon |= stem.common();
            if (index.docFreq(IndexField.PAGE.term(stem.term())) > 0) {
                terms.add(stem.term());
            }
        }
        allCommon &= isCommon;
        Map<Set<String>, Float> kind = isCommon ? common : telling;
        if (!terms.isEmpty() && kind.size() < MAX_TERMS) {
            kind.merge(terms, isCommon ? COMMON_WORD * weight : weight, Math::max);
            if (inSequence && !isCommon && sequence.size() < MAX_TERMS) {
                sequence.add(terms);
            }
        }
        return !terms.isEmpty();
    }

    private static List<Query> queriesOf(Map<Set<String>, Float> words) {
        List<Query> queries = new ArrayList<>();
        words.forEach((terms, weight) -> {
            for (IndexField field : IndexField.values()) {
                SynonymQuery.Builder stems = new SynonymQuery.Builder(field.name());
                terms.forEach(term -> stems.addTerm(field.term(term)));
                queries.add(new BoostQuery(stems.build(), weight * field.weight()));
            }
        });
        return queries;
    }
}
