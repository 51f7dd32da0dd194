package io.github.agentmarkdown.spring.search.internal.index;

import io.github.agentmarkdown.site.internal.text.InlineText;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** Chooses the few lines of a passage that show best why it matched. */
final class Excerpt {

    private static final int LENGTH = 280;

    /** How far before the first matching word an excerpt may start, so as to start with a sentence. */
    private static final int LEAD_IN = 100;

    private static final String ELLIPSIS = "…";

    private Excerpt() {}

    /** Takes how much each of the query's terms is worth. */
    static String of(String text, Language language, Map<String, Float> worth) {
        int focus = text.length() <= LENGTH ? 0 : richestStretch(hitsIn(text, language, worth), worth);
        int sentence = sentenceBefore(text, focus);
        int start = sentence < 0 ? wordAfter(text, focus - LEAD_IN / 2, focus) : sentence;
        int end = start + LENGTH >= text.length() ? text.length() : wordBefore(text, start + LENGTH);
        boolean cut = end < text.length() && !endsSentence(text, end - 1) && text.charAt(end) != '\n';
        return (sentence < 0 ? ELLIPSIS : "") + InlineText.oneLine(text.substring(start, end)) + (cut ? ELLIPSIS : "");
    }

    /** Returns the index, or the one before it if it would split a surrogate pair. */
    static int boundary(String text, int index) {
        return Character.isLowSurrogate(text.charAt(index)) ? index - 1 : index;
    }

    private static List<Hit> hitsIn(String text, Language language, Map<String, Float> worth) {
        List<Hit> hits = new ArrayList<>();
        for (WordAnalysis.Word word : WordAnalysis.of(text)) {
            Stream.concat(Stream.of(word.whole()), word.parts().stream())
                    .map(form -> language.stemOf(form).term())
                    .filter(worth::containsKey)
                    .forEach(term -> hits.add(new Hit(term, word.start())));
        }
        return hits;
    }

    private static int richestStretch(List<Hit> hits, Map<String, Float> worth) {
        int best = 0;
        double bestSum = 0;
        for (int first = 0; first < hits.size(); first++) {
            int start = hits.get(first).start();
            Set<String> seen = new HashSet<>();
            double sum = 0;
            for (int i = first; i < hits.size() && hits.get(i).start() < start + LENGTH - LEAD_IN; i++) {
                sum += seen.add(hits.get(i).term())
                        ? worth.getOrDefault(hits.get(i).term(), 0f)
                        : 0;
            }
            if (sum > bestSum) {
                best = start;
                bestSum = sum;
            }
        }
        return best;
    }

    /** Returns where the sentence starts, or -1 if that is too far back. */
    private static int sentenceBefore(String text, int index) {
        for (int at = index; at >= index - LEAD_IN; at--) {
            if (at == 0 || endsSentence(text, at - 1)) {
                return at;
            }
        }
        return -1;
    }

    private static boolean endsSentence(String text, int index) {
        char c = text.charAt(index);
        return "\n。！？".indexOf(c) >= 0 || (".!?".indexOf(c) >= 0 && text.startsWith(" ", index + 1));
    }

    private static int wordAfter(String text, int index, int limit) {
        int space = text.indexOf(' ', index);
        return space >= 0 && space < limit ? space : boundary(text, index);
    }

    private static int wordBefore(String text, int index) {
        int blank = Math.max(text.lastIndexOf(' ', index), text.lastIndexOf('\n', index));
        return blank > index - LEAD_IN / 2 ? blank : boundary(text, index);
    }

    private record Hit(String term, int start) {}
}
