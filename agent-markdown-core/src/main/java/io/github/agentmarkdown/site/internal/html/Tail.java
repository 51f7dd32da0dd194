package io.github.agentmarkdown.site.internal.html;

/** The last few units of a comment or of raw text such as a script, which tell where it ends. */
final class Tail {

    /** A power of two, with room for the longest end tag. */
    private static final int SIZE = 16;

    /** After {@code <!--} and {@code <script}, the next {@code </script} does not end a script. */
    private enum Escape {
        NONE,
        SINGLE,
        DOUBLE
    }

    private final char[] units = new char[SIZE];

    private long count;

    private Escape escape = Escape.NONE;

    void reset() {
        count = 0;
        escape = Escape.NONE;
    }

    /** Takes the next unit of a comment, and tells whether it is the last. */
    boolean endsComment(char c) {
        boolean empty = count == 0 || (count == 1 && endsWith("-", 0));
        boolean ends = c == '>' && (empty || endsWith("--", 0) || endsWith("--!", 0));
        add(c);
        return ends;
    }

    /** Takes the next unit of an element's raw text, and tells whether it follows the name in the end tag. */
    boolean endsRawText(char c, String element) {
        boolean named = TagScanner.endsName(c) && endsWith(element, 0);
        boolean endTag = named && endsWith("</", element.length());
        boolean ends = endTag && escape != Escape.DOUBLE;
        if (c == '-' && escape == Escape.NONE && endsWith("<!-", 0) && element.equals("script")) {
            escape = Escape.SINGLE;
        } else if (c == '>' && endsWith("--", 0)) {
            escape = Escape.NONE;
        } else if (named && escape == Escape.SINGLE && endsWith("<", element.length())) {
            escape = Escape.DOUBLE;
        } else if (endTag) {
            escape = Escape.SINGLE;
        }
        add(c);
        return ends;
    }

    private void add(char c) {
        units[(int) (count++ % SIZE)] = TagScanner.lowerCase(c);
    }

    private boolean endsWith(String text, int skipped) {
        long start = count - skipped - text.length();
        if (start < 0) {
            return false;
        }
        for (int i = 0; i < text.length(); i++) {
            if (units[(int) ((start + i) % SIZE)] != text.charAt(i)) {
                return false;
            }
        }
        return true;
    }
}
