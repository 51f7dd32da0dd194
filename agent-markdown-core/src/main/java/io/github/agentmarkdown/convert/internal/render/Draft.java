package io.github.agentmarkdown.convert.internal.render;

import java.util.BitSet;

/** A block's Markdown before escaping. It knows of each character whether it is the page's text or our syntax. */
final class Draft {

    private final StringBuilder characters = new StringBuilder();

    private final BitSet syntax = new BitSet();

    private final BitSet mustEscape = new BitSet();

    void clear() {
        characters.setLength(0);
        syntax.clear();
        mustEscape.clear();
    }

    void text(String text) {
        characters.append(text);
    }

    void syntax(String text) {
        syntax.set(length(), length() + text.length());
        characters.append(text);
    }

    int length() {
        return characters.length();
    }

    /** Returns a character; beyond either end there is a line break. */
    char at(int index) {
        return index < 0 || index >= characters.length() ? '\n' : characters.charAt(index);
    }

    int codePointBefore(int index) {
        return index <= 0 ? '\n' : characters.codePointBefore(index);
    }

    int codePointAt(int index) {
        return index >= characters.length() ? '\n' : characters.codePointAt(index);
    }

    boolean isText(int index) {
        return index >= 0 && index < length() && !syntax.get(index);
    }

    void fill(int start, int length, char character) {
        for (int i = start; i < start + length; i++) {
            characters.setCharAt(i, character);
        }
    }

    /** Has the character escaped, if it is text. */
    void escape(int index) {
        if (isText(index)) {
            mustEscape.set(index);
        }
    }

    /** Appends a range, with its escapes. */
    void appendTo(StringBuilder out, int start, int end) {
        for (int i = start; i < end; i++) {
            if (mustEscape.get(i)) {
                out.append('\\');
            }
            out.append(characters.charAt(i));
        }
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
        return characters.substring(start, Math.min(end, length()));
    }

    int indexOf(String text) {
        return characters.indexOf(text);
    }

    int lastIndexOf(String text) {
        return characters.lastIndexOf(text);
    }
}
