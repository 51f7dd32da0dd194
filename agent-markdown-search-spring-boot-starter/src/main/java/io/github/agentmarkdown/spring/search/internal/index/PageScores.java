package io.github.agentmarkdown.spring.search.internal.index;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import org.apache.lucene.search.DocIdSetIterator;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.search.Query;
import org.apache.lucene.search.ScoreMode;
import org.apache.lucene.search.Scorer;
import org.apache.lucene.search.TwoPhaseIterator;

/** Scores each page by how well it matches as a whole, plus how well its best passage does. */
final class PageScores {

    /** How many pages beyond those asked for may still be lifted by the refinements, which are costly to score. */
    private static final int CONTENDERS = 60;

    private static final Comparator<Scored> BEST_FIRST = Comparator.comparingDouble(Scored::score)
            .reversed()
            .thenComparingInt(scored -> scored.page().document());

    private final IndexSearcher searcher;

    private final float[] byDocument;

    /** Takes an index of at most one segment. */
    PageScores(IndexSearcher searcher) {
        this.searcher = searcher;
        this.byDocument = new float[searcher.getIndexReader().maxDoc()];
    }

    /** Returns the best pages first, and equal ones in the site's order. */
    List<Scored> best(List<IndexedPage> pages, Question question, int limit) throws IOException {
        // Every match is scored, since a page's rank depends on two documents and neither need be among the best.
        for (Scorer word : scorersOf(question.words())) {
            DocIdSetIterator matches = word.iterator();
            while (matches.nextDoc() != DocIdSetIterator.NO_MORE_DOCS) {
                byDocument[matches.docID()] += word.score();
            }
        }
        List<IndexedPage> contenders = top(pages, (long) limit + CONTENDERS).stream()
                .map(Scored::page)
                .sorted(Comparator.comparingInt(IndexedPage::document))
                .toList();
        for (Scorer refinement : scorersOf(question.refinements())) {
            for (IndexedPage page : contenders) {
                refine(page, refinement);
            }
        }
        return top(contenders, limit);
    }

    private List<Scorer> scorersOf(List<Query> queries) throws IOException {
        List<Scorer> scorers = new ArrayList<>();
        for (Query query : queries) {
            Scorer scorer = searcher.createWeight(searcher.rewrite(query), ScoreMode.COMPLETE, 1)
                    .scorer(searcher.getLeafContexts().get(0));
            if (scorer != null) {
                scorers.add(scorer);
            }
        }
        return scorers;
    }

    private void refine(IndexedPage page, Scorer refinement) throws IOException {
        // A phrase's own iterator would read positions in all the documents that lie before the next match.
        TwoPhaseIterator phrase = refinement.twoPhaseIterator();
        DocIdSetIterator candidates = phrase == null ? refinement.iterator() : phrase.approximation();
        int last = page.document() + page.sections().size();
        int at = candidates.docID() < page.document() ? candidates.advance(page.document()) : candidates.docID();
        for (; at <= last; at = candidates.nextDoc()) {
            if (byDocument[at] > 0 && (phrase == null || phrase.matches())) {
                byDocument[at] += refinement.score();
            }
        }
    }

    /** Keeps only the best as it goes, since a word such as the site's name matches every page. */
    private List<Scored> top(List<IndexedPage> pages, long count) {
        PriorityQueue<Scored> kept = new PriorityQueue<>(BEST_FIRST.reversed());
        double floor = 0;
        for (IndexedPage page : pages) {
            Scored scored = byDocument[page.document()] > 0 ? score(page) : null;
            if (scored != null && scored.score() > floor) {
                kept.add(scored);
                if (kept.size() > count) {
                    floor = kept.remove().score();
                }
            }
        }
        return kept.stream().sorted(BEST_FIRST).toList();
    }

    private Scored score(IndexedPage page) {
        int first = page.document() + 1;
        int best = 0;
        for (int passage = 1; passage < page.sections().size(); passage++) {
            if (byDocument[first + passage] > byDocument[first + best]) {
                best = passage;
            }
        }
        double standing = switch (page.page().role()) {
            case MAIN -> 1;
            // A translation loses a tie with its original, and is still found by words of its own language.
            case TRANSLATION -> 0.95;
            default -> 0.7;
        };
        return new Scored(page, best, standing * (byDocument[page.document()] + byDocument[first + best]));
    }

    /** A page, and the number of its best passage among its own. */
    record Scored(IndexedPage page, int passage, double score) {}
}
