package io.github.agentmarkdown.spring.search.internal.index;

import java.lang.Character.UnicodeScript;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;

/**
 * Divides a text into words, in the same way for every language, so that one query can be put to pages in all of them.
 *
 * <p>An identifier is one word with parts: {@code max-pages}, {@code max_pages} and {@code maxPages} all have the parts
 * "max" and "pages". In a script that puts no spaces between words, each pair of neighbouring characters is a word.
 */
final class WordAnalysis {

    private static final Set<UnicodeScript> UNSPACED = EnumSet.of(
            UnicodeScript.HAN,
            UnicodeScript.HIRAGANA,
            UnicodeScript.KATAKANA,
            UnicodeScript.HANGUL,
            UnicodeScript.THAI,
            UnicodeScript.LAO,
            UnicodeScript.KHMER,
            UnicodeScript.MYANMAR);

    /** The marks that lengthen or voice a kana, which Unicode assigns to no script. */
    private static final String KANA_MARKS = "ーｰﾞﾟ";

    private static final int FIRST_UNSPACED = 0x0E00;

    /** A longer run is a hash or encoded data, and is known by its start. */
    private static final int MAX_LENGTH = 100;

    private final List<Word> words = new ArrayList<>();

    private final String text;

    private WordAnalysis(String text) {
        this.text = text;
    }

    static List<Word> of(String text) {
        WordAnalysis reader = new WordAnalysis(text);
        for (int at = 0; at < text.length(); ) {
            int c = text.codePointAt(at);
            if (isUnspaced(c)) {
                at = reader.readUnspaced(at);
            } else {
                at = Character.isLetterOrDigit(c) ? reader.readWord(at) : at + Character.charCount(c);
            }
        }
        return reader.words;
    }

    private int readUnspaced(int start) {
        int second = next(start);
        if (!isUnspaced(at(second))) {
            words.add(new Word(text.substring(start, second), List.of(), start));
            return second;
        }
        int first = start;
        while (isUnspaced(at(second))) {
            int end = next(second);
            String last = text.substring(second, end);
            List<String> characters = first == start ? List.of(text.substring(first, second), last) : List.of(last);
            words.add(new Word(text.substring(first, end), characters, first));
            first = second;
            second = end;
        }
        return second;
    }

    private int readWord(int start) {
        List<String> parts = new ArrayList<>(1);
        int partStart = start;
        int end = next(start);
        while (true) {
            int afterJoiners = end;
            while (at(afterJoiners) == '_' || (afterJoiners == end && at(end) == '-')) {
                afterJoiners++;
            }
            if (!isInWord(at(afterJoiners))) {
                break;
            }
            if (afterJoiners > end || startsHump(end)) {
                parts.add(part(partStart, end));
                partStart = afterJoiners;
            }
            end = next(afterJoiners);
        }
        parts.add(part(partStart, end));
        String whole = parts.size() == 1 ? parts.get(0) : String.join("", parts);
        String signs = signsAt(end);
        words.add(new Word(
                whole.substring(0, Math.min(whole.length(), MAX_LENGTH)) + signs,
                parts.size() == 1 && signs.isEmpty() ? List.of() : parts,
                start));
        return end + signs.length();
    }

    private String part(int start, int end) {
        return text.substring(start, Math.min(end, start + MAX_LENGTH));
    }

    /** Finds the second part of "userName" and of "HTTPServer", but none in "URLs" or "IPv6". */
    private boolean startsHump(int index) {
        return Character.isUpperCase(at(index))
                && (Character.isLowerCase(text.codePointBefore(index))
                        || (Character.isLowerCase(at(index + 1)) && Character.isLowerCase(at(index + 2))));
    }

    /** Keeps C, C++ and C# apart. */
    private String signsAt(int index) {
        String signs = text.startsWith("++", index) ? "++" : at(index) == '#' ? "#" : "";
        return isInWord(at(index + signs.length())) ? "" : signs;
    }

    private int at(int index) {
        return index < text.length() ? text.codePointAt(index) : ' ';
    }

    private int next(int index) {
        return index + Character.charCount(at(index));
    }

    private static boolean isInWord(int c) {
        return (Character.isLetterOrDigit(c) || isMark(c)) && !isUnspaced(c);
    }

    private static boolean isUnspaced(int c) {
        return c >= FIRST_UNSPACED
                && (Character.isLetter(c) || isMark(c))
                && (UNSPACED.contains(UnicodeScript.of(c)) || KANA_MARKS.indexOf(c) >= 0);
    }

    private static boolean isMark(int c) {
        int type = Character.getType(c);
        return type == Character.NON_SPACING_MARK || type == Character.COMBINING_SPACING_MARK;
    }

    /**
     * A word as it is written.
     *
     * @param whole its letters and digits, without what joins its parts
     * @param parts its parts, or none if it is all of a piece
     * @param start where it starts in the text
     */
    record Word(String whole, List<String> parts, int start) {}
}
