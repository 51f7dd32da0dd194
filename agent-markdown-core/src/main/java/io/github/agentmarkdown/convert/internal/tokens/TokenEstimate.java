package io.github.agentmarkdown.convert.internal.tokens;

import java.util.Arrays;

/**
 * Estimates {@code o200k_base} tokens in one pass. Tokens begin where the kind of character changes, so each pair of
 * neighbours adds the chance of that. The weights are hundredths of a token, fitted as docs/extraction.md describes.
 */
public final class TokenEstimate {

    private static final int CHUNK = 1024;

    private static final int LINE_BREAK = 6;

    private static final int MARK = 7;

    private static final int BEYOND_ASCII = 8;

    // The ASCII kinds before MARK, which is all the rest.
    private static final String[] MEMBERS = {
        "aeiou", "bcdfghlmnprst", "jkqvwxyz", "ABCDEFGHIJKLMNOPQRSTUVWXYZ", "0123456789", " \t", "\r\n"
    };

    // A row for each kind of character, and in it a column for the kind of the ASCII character that follows.
    private static final int[] PAIR_WEIGHTS = {
        27, 0, 0, 11, 99, 65, 84, 66, // vowel
        12, 7, 84, 11, 103, 36, 45, 64, // common consonant
        0, 38, 54, 131, 87, 9, 66, 6, // rare consonant
        45, 34, 21, 20, 118, 116, 58, 83, // capital
        105, 72, 144, 116, 36, 65, 39, 90, // digit
        32, 22, 47, 48, 93, 1, 27, 53, // space
        37, 45, 45, 91, 22, 115, 1, 0, // line break
        48, 69, 15, 37, 95, 38, 27, 45, // mark
        0, 8, 35, 34, 39, 0, 74, 76, // beyond ASCII
    };

    // Beyond ASCII a character has its script's weight. Each range runs to the start of the next.
    private static final int[][] SCRIPT_WEIGHTS = {
        {0x0080, 145}, // accented Latin, which also stands for its language's rarer words
        {0x0370, 42}, // Greek
        {0x0400, 32}, // Cyrillic
        {0x0530, 40}, // Hebrew, Arabic, the scripts of India, Thai, Georgian
        {0x1100, 200},
        {0x1E00, 0}, // Vietnamese, whose other accents have paid for these
        {0x1F00, 200},
        {0x2000, 70}, // punctuation
        {0x2070, 130}, // symbols
        {0x3000, 90}, // CJK punctuation
        {0x3040, 65}, // kana
        {0x3100, 200},
        {0x4E00, 84}, // Han
        {0xA000, 200},
        {0xAC00, 75}, // Hangul
        {0xD800, 100}, // half an emoji
        {0xE000, 200},
        {0xFF00, 90}, // full-width forms
    };

    // Each script is a kind too, so that counting needs no branch. There are fewer than 32 kinds in all.
    private static final int KIND_BITS = 5;

    private static final byte[] KINDS = new byte[Character.MAX_VALUE + 1];

    private static final short[] WEIGHTS = new short[1 << (2 * KIND_BITS)];

    static {
        Arrays.fill(KINDS, (byte) MARK);
        for (int kind = 0; kind < MEMBERS.length; kind++) {
            for (int i = 0; i < MEMBERS[kind].length(); i++) {
                KINDS[MEMBERS[kind].charAt(i)] = (byte) kind;
            }
        }
        for (int script = 0; script < SCRIPT_WEIGHTS.length; script++) {
            int end = script + 1 < SCRIPT_WEIGHTS.length ? SCRIPT_WEIGHTS[script + 1][0] : KINDS.length;
            Arrays.fill(KINDS, SCRIPT_WEIGHTS[script][0], end, (byte) (BEYOND_ASCII + script));
        }
        int kinds = BEYOND_ASCII + SCRIPT_WEIGHTS.length;
        for (int previous = 0; previous < kinds; previous++) {
            for (int kind = 0; kind < kinds; kind++) {
                WEIGHTS[pair(previous, kind)] = (short) weightOf(previous, kind);
            }
        }
    }

    private TokenEstimate() {}

    /** Returns the estimate, which is zero only for an empty text. */
    public static int count(String text) {
        long hundredths = 0;
        int previous = LINE_BREAK;
        // An array is read faster than a string, which checks its encoding at every character.
        char[] chunk = new char[Math.min(text.length(), CHUNK)];
        for (int start = 0; start < text.length(); start += chunk.length) {
            int length = Math.min(chunk.length, text.length() - start);
            text.getChars(start, start + length, chunk, 0);
            for (int i = 0; i < length; i++) {
                int kind = KINDS[chunk[i]];
                hundredths += WEIGHTS[pair(previous, kind)];
                previous = kind;
            }
        }
        return text.isEmpty() ? 0 : (int) Math.max(1, Math.min(Integer.MAX_VALUE, (hundredths + 50) / 100));
    }

    private static int weightOf(int previous, int kind) {
        return kind < BEYOND_ASCII
                ? PAIR_WEIGHTS[Math.min(previous, BEYOND_ASCII) * BEYOND_ASCII + kind]
                : SCRIPT_WEIGHTS[kind - BEYOND_ASCII][1];
    }

    // The mask changes no value, but spares a bounds check.
    private static int pair(int previous, int kind) {
        return ((previous << KIND_BITS) | kind) & (WEIGHTS.length - 1);
    }
}
