package io.github.agentmarkdown.convert.internal.decode;

import java.nio.charset.StandardCharsets;

/** Repairs UTF-8 that some system once read as Latin-1 and then stored again, so that "’" became three characters. */
public final class DoubleEncoding {

    /** The start of a quotation mark or a dash. No real text has it, since the second character is a control. */
    private static final String SIGN = "\u00E2\u0080";

    private DoubleEncoding() {}

    /** Returns the text as it was meant, or unchanged if it shows no sure sign of the fault. */
    public static String repair(String text) {
        if (!text.contains(SIGN)) {
            return text;
        }
        StringBuilder meant = new StringBuilder(text.length());
        int copied = 0;
        for (int i = 0; i < text.length(); i++) {
            int end = text.charAt(i) < 0xC2 ? i : endOfSequence(text, i);
            if (end > i) {
                byte[] bytes = text.substring(i, end).getBytes(StandardCharsets.ISO_8859_1);
                meant.append(text, copied, i).append(new String(bytes, StandardCharsets.UTF_8));
                copied = end;
            }
        }
        return meant.append(text, copied, text.length()).toString();
    }

    /** Returns where the bytes of one character end, or their start if the characters there cannot be such bytes. */
    private static int endOfSequence(String text, int start) {
        char first = text.charAt(start);
        int end = start + (first < 0xE0 ? 2 : first < 0xF0 ? 3 : 4);
        boolean whole = first <= 0xF4
                && end <= text.length()
                && text.substring(start + 1, end).chars().allMatch(c -> c >= 0x80 && c <= 0xBF);
        return whole ? end : start;
    }
}
