package io.github.agentmarkdown.convert.internal.decode;

import java.nio.charset.StandardCharsets;
import java.util.regex.Pattern;

/** Repairs UTF-8 that some system once read as Latin-1 and then stored again, so that "’" became three characters. */
public final class DoubleEncoding {

    /** The start of a quotation mark or a dash. No real text has it, since the second character is a control. */
    private static final String SIGN = "\u00E2\u0080";

    private static final Pattern PUNCTUATION = Pattern.compile(SIGN + "[\\x80-\\xBF]");

    private DoubleEncoding() {}

    /**
     * Repairs the quotation marks and dashes. Other characters are repaired only if the whole text was encoded twice, since
     * correct ones can look like that, as the end of "CAFÉ®" does.
     */
    public static String repair(String text) {
        if (!text.contains(SIGN)) {
            return text;
        }
        if (isAllSequences(text)) {
            return decoded(text);
        }
        return PUNCTUATION.matcher(text).replaceAll(sequence -> decoded(sequence.group()));
    }

    private static boolean isAllSequences(String text) {
        int at = 0;
        while (at < text.length()) {
            int end = text.charAt(at) < 0x80 ? at + 1 : endOfSequence(text, at);
            if (end == at) {
                return false;
            }
            at = end;
        }
        return true;
    }

    private static String decoded(String sequences) {
        return new String(sequences.getBytes(StandardCharsets.ISO_8859_1), StandardCharsets.UTF_8);
    }

    /** Returns where the bytes of one character end, or their start if the characters there cannot be such bytes. */
    private static int endOfSequence(String text, int start) {
        char first = text.charAt(start);
        int end = start + (first < 0xE0 ? 2 : first < 0xF0 ? 3 : 4);
        boolean whole = first >= 0xC2
                && first <= 0xF4
                && end <= text.length()
                && text.substring(start + 1, end).chars().allMatch(c -> c >= 0x80 && c <= 0xBF);
        return whole ? end : start;
    }
}
