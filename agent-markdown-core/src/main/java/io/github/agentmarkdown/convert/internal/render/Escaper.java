package io.github.agentmarkdown.convert.internal.render;

/** Finds the characters of a block's text that would be read as syntax where they stand, and no others. */
final class Escaper {

    private static final String PUNCTUATION = "!\"#$%&'()*+,-./:;<=>?@[\\]^_`{|}~";

    private static final int LONGEST_LOOKAHEAD = 66;

    private static final boolean[] NOTABLE = new boolean[128];

    static {
        "\n*_~`<\\&![](:".chars().forEach(c -> NOTABLE[c] = true);
    }

    private final Draft draft;

    private final Place place;

    private final boolean referenceLinks;

    // These pair up across the block, so each is settled for the whole block when it is first met.
    private String settled = "";

    private boolean bracketSeen;

    Escaper(Draft draft, Place place, boolean referenceLinks) {
        this.draft = draft;
        this.place = place;
        this.referenceLinks = referenceLinks;
    }

    void markEscapes() {
        if (place == Place.PARAGRAPH) {
            lineStart(0);
        }
        for (int i = draft.next(NOTABLE, 0); i < draft.length(); i = draft.next(NOTABLE, i + 1)) {
            char c = draft.at(i);
            bracketSeen |= c == '[';
            if (c == '\n') {
                lineStart(i + 1);
            } else if (draft.isText(i)) {
                character(i, c);
            }
        }
        if (place == Place.HEADING) {
            closingHashes();
        }
    }

    private void character(int index, char c) {
        if (c == '*' || c == '_' || c == '~' || c == '`' || c == '<') {
            settle(c, index);
        } else if (isSyntaxHere(index, c)) {
            draft.escape(index);
        }
    }

    private boolean isSyntaxHere(int index, char c) {
        char next = draft.at(index + 1);
        return switch (c) {
            case '\\' -> PUNCTUATION.indexOf(next) >= 0;
            case '&' -> Destinations.startsEntity(draft.substring(index, index + LONGEST_LOOKAHEAD), 0);
            case '!' -> next == '[' && !draft.isText(index + 1);
            case '[' -> referenceLinks || next == '^';
            case ']' -> referenceLinks;
            case '(' -> bracketSeen && draft.at(index - 1) == ']';
            // After a footnote's mark, it would make a definition of it.
            case ':' -> draft.at(index - 1) == ']' && !draft.isText(index - 1) && draft.at(0) == '[';
            default -> false;
        };
    }

    private void settle(char c, int first) {
        if (settled.indexOf(c) >= 0) {
            return;
        }
        settled += c;
        switch (c) {
            case '`' -> backticks(first);
            case '<' -> angleBrackets();
            default -> delimiters(c);
        }
    }

    // A run of backticks is harmless if it is the only one.
    private void backticks(int first) {
        int end = draft.endOfRun(first);
        if (end > draft.lastIndexOf('`')
                && isAllText(first, end)
                && !draft.substring(0, first).contains("`")) {
            return;
        }
        for (int i = first; i < draft.length(); i++) {
            if (draft.at(i) == '`') {
                draft.escape(i);
            }
        }
    }

    private void angleBrackets() {
        int lastClosing = draft.lastIndexOf('>');
        for (int i = 0; i < draft.length(); i++) {
            // At the start of a line, some HTML needs no closing bracket.
            if (draft.at(i) == '<'
                    && (i < lastClosing || draft.at(i - 1) == '\n')
                    && (startsTag(i + 1) || startsAddress(i + 1))) {
                draft.escape(i);
            }
        }
    }

    private boolean startsTag(int index) {
        char c = draft.at(index);
        return (c < 0x7F && Character.isLetter(c)) || c == '/' || c == '!' || c == '?';
    }

    private boolean startsAddress(int index) {
        int end = index;
        while (end < index + LONGEST_LOOKAHEAD && draft.at(end) > ' ' && "@<>".indexOf(draft.at(end)) < 0) {
            end++;
        }
        return draft.at(end) == '@';
    }

    /** Escapes the runs of a delimiter that have a partner: a possible opener before, or a possible closer after. */
    private void delimiters(char c) {
        int firstOpener = Integer.MAX_VALUE;
        int lastCloser = -1;
        for (int start = 0; start < draft.length(); start = draft.endOfRun(start)) {
            if (draft.at(start) == c) {
                firstOpener = mayOpen(start) ? Math.min(firstOpener, start) : firstOpener;
                lastCloser = mayClose(start) ? start : lastCloser;
            }
        }
        for (int start = 0; start < draft.length(); start = draft.endOfRun(start)) {
            if (draft.at(start) == c
                    && (!isAllText(start, draft.endOfRun(start))
                            || (mayOpen(start) && lastCloser > start)
                            || (mayClose(start) && firstOpener < start))) {
                escapeRun(start);
            }
        }
    }

    private boolean mayOpen(int start) {
        return !Delimiters.isSpace(draft.at(draft.endOfRun(start)))
                ? !isInsideWord(start)
                : !isAllText(start, draft.endOfRun(start));
    }

    private boolean mayClose(int start) {
        return !Delimiters.isSpace(draft.at(start - 1))
                ? !isInsideWord(start)
                : !isAllText(start, draft.endOfRun(start));
    }

    private boolean isInsideWord(int start) {
        return draft.at(start) == '_'
                && Character.isLetterOrDigit(draft.at(start - 1))
                && Character.isLetterOrDigit(draft.at(draft.endOfRun(start)));
    }

    private boolean isAllText(int start, int end) {
        for (int i = start; i < end; i++) {
            if (!draft.isText(i)) {
                return false;
            }
        }
        return true;
    }

    private void escapeRun(int start) {
        int end = draft.endOfRun(start);
        for (int i = start; i < end; i++) {
            draft.escape(i);
        }
    }

    private void lineStart(int start) {
        char c = draft.at(start);
        int run = draft.endOfRun(start) - start;
        if (c >= '0' && c <= '9') {
            listNumber(start);
        } else if ((c == '`' || c == '~') && run >= 3) {
            escapeRun(start);
        } else if ((c == '*' || c == '_') && startsBlock(start, run)) {
            escapeRun(start);
        } else if (startsBlock(start, run)) {
            draft.escape(start);
        }
    }

    private boolean startsBlock(int start, int run) {
        boolean spaceFollows = draft.at(start + run) <= ' ';
        boolean bullet = run == 1 && spaceFollows;
        return switch (draft.at(start)) {
            case '>' -> true;
            case '#' -> run <= 6 && spaceFollows;
            case '+' -> bullet;
            case '*' -> bullet || lineHasOnly("* ", start);
            case '_' -> lineHasOnly("_ ", start);
            case '-' -> bullet || lineHasOnly("-|: ", start);
            case '|', ':' -> start > 0 && lineHasOnly("-|: ", start);
            case '=' -> start > 0 && lineHasOnly("= ", start);
            case '[' ->
                start == 0
                        && draft.isText(0)
                        && draft.substring(0, draft.length()).contains("]:");
            default -> false;
        };
    }

    private void listNumber(int start) {
        int end = start;
        while (draft.at(end) >= '0' && draft.at(end) <= '9') {
            end++;
        }
        if (end - start <= 9 && (draft.at(end) == '.' || draft.at(end) == ')') && draft.at(end + 1) <= ' ') {
            draft.escape(end);
        }
    }

    private boolean lineHasOnly(String characters, int start) {
        int end = start;
        while (characters.indexOf(draft.at(end)) >= 0) {
            end++;
        }
        return draft.at(end) == '\n';
    }

    private void closingHashes() {
        int start = draft.length();
        while (draft.at(start - 1) == '#') {
            start--;
        }
        if (draft.at(start - 1) <= ' ') {
            draft.escape(start);
        }
    }
}
