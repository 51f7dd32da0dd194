package io.github.agentmarkdown.convert.internal.render;

import java.util.Arrays;
import java.util.BitSet;

/** A block's Markdown before escaping. It knows of each character whether it is the page's text or our syntax. */
final class Draft {

    private char[] characters = new char[256];

    private int length;

    private final BitSet syntax = new BitSet();

    private final BitSet mustEscape = new BitSet();

    void clear() {
        length = 0;
        syntax.clear();
        mustEscape.clear();
    }

    void text(String text) {
        if (length + text.length() > characters.length) {
            characters = Arrays.copyOf(characters, Math.max(2 * characters.length, length + text.length()));
        }
        text.getChars(0, text.length(), characters, length);
        length += text.length();
    }

    void syntax(String text) {
        syntax.set(length, length + text.length());
        text(text);
    }

    int length() {
        return length;
    }

    /** Returns a character; beyond either end there is a line break. */
    char at(int index) {
        return index < 0 || index >= length ? '\n' : characters[index];
    }

    int codePointBefore(int index) {
        return index <= 0 ? '\n' : Character.codePointBefore(characters, index);
    }

    int codePointAt(int index) {
        return index >= length ? '\n' : Character.codePointAt(characters, index, length);
    }

    boolean isText(int index) {
        return index >= 0 && index < length() && !syntax.get(index);
    }

    void fill(int start, int count, char character) {
        Arrays.fill(characters, start, start + count, character);
    }

    /** Has the character escaped, if it is text. */
    void escape(int index) {
        if (isText(index)) {
            mustEscape.set(index);
        }
    }

    /** Appends a range, with its escapes. */
    void appendTo(StringBuilder out, int start, int end) {
        int written = start;
        for (int i = start; !mustEscape.isEmpty() && i < end; i++) {
            if (mustEscape.get(i)) {
                out.append(characters, written, i - written).append('\\');
                written = i;
            }
        }
        out.append(characters, written, end - written);
    }

    /** Returns the end of the run of equal characters that starts at an index. */
    int endOfRun(int start) {
        int end = start + 1;
        while (end < length() && at(end) == at(start)) {
            end++;
        }
        return end;
    }

    String substring(int start, int end) {
        return new String(characters, start, Math.min(end, length) - start);
    }

    /** Returns the first index from this one on whose character is in a table of ASCII, or else the length. */
    int next(boolean[] table, int from) {
        int index = from;
        while (index < length && !(characters[index] < table.length && table[characters[index]])) {
            index++;
        }
        return index;
    }

    int lastIndexOf(char character) {
        int index = length - 1;
        while (index >= 0 && characters[index] != character) {
            index--;
        }
        return index;
    }
}
