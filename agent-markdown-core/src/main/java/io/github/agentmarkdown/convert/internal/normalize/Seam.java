package io.github.agentmarkdown.convert.internal.normalize;

/**
 * How likely it is that a reader sees a gap where two elements touch. The markup gives the likelihood, and the
 * characters on both sides settle it: the likelier the gap, the less they have to show.
 */
enum Seam {
    /** Within running text: {@code un} and {@code usual}. */
    NONE,
    /** Beside a bare element, which parts only where no word could go on: {@code Floor} and {@code Second}. */
    UNLIKELY,
    /** Between parts that the page has named, which part at numbers too: {@code 120} and {@code 24-hour}. */
    POSSIBLE,
    /** Between named parts that are in no sentence, which part between any two words. */
    LIKELY,
    /** Between boxes, which part unless one continues the other: {@code 19} and {@code .99}. */
    CERTAIN;

    private static final int SHORTEST_WORD = 3;

    /** Tells whether a space belongs between two texts, neither of which is empty or has one at this seam. */
    boolean parts(String before, String after) {
        return switch (this) {
            case NONE -> false;
            case UNLIKELY -> startsName(before, after) || followsLabel(before, after);
            case POSSIBLE ->
                startsName(before, after)
                        || (Character.isLetter(last(before)) && isCapitalized(after))
                        || startsValue(before, after)
                        || endsPhrase(before, after);
            case LIKELY ->
                POSSIBLE.parts(before, after)
                        || ((endsWithWord(before) || isSeveralWords(before)) && startsWithWord(after));
            case CERTAIN -> !continues(before, after);
        };
    }

    private static boolean isSeveralWords(String text) {
        return Character.isLetter(last(text)) && text.indexOf(' ') > 0;
    }

    private static boolean startsName(String before, String after) {
        char left = last(before);
        return Character.isUpperCase(after.charAt(0))
                && (Character.isLowerCase(left)
                        ? endsWithWord(before)
                        : Character.isDigit(left) && startsWithWord(after));
    }

    private static boolean isCapitalized(String text) {
        return startsWithWord(text) && Character.isUpperCase(text.charAt(0)) && Character.isLowerCase(text.charAt(1));
    }

    // "Location:" and "Leeds", or "February" and "2025".
    private static boolean followsLabel(String before, String after) {
        if (last(before) == ':') {
            return areLetters(before, before.length() - 1 - SHORTEST_WORD)
                    && Character.isLetterOrDigit(after.charAt(0));
        }
        return Character.isLowerCase(last(before))
                && endsWithWord(before)
                && after.length() > 1
                && Character.isDigit(after.charAt(0));
    }

    private static boolean startsValue(String before, String after) {
        char left = last(before);
        char right = after.charAt(0);
        if (Character.isDigit(left)) {
            return Character.isDigit(right)
                    || startsWithWord(after)
                    || (isCurrency(right) && after.length() > 1)
                    || right == '(';
        }
        boolean numbered = right == '#' && after.length() > 1 && Character.isDigit(after.charAt(1));
        return (Character.isDigit(right) || isCurrency(right) || numbered) && endsWithWord(before);
    }

    private static boolean endsPhrase(String before, String after) {
        char left = last(before);
        char right = after.charAt(0);
        if (before.length() < 2 || !(Character.isLetterOrDigit(right) || isCurrency(right))) {
            return false;
        }
        char earlier = before.charAt(before.length() - 2);
        return switch (left) {
            case '%', ')', '!', '?' -> true;
            case ':', ',' -> Character.isLetter(earlier);
            // In a name such as java.util.List there are no spaces.
            case '.' -> !Character.isDigit(earlier) && before.indexOf(' ') > 0;
            default -> (isCurrency(left) || left == '+') && Character.isDigit(earlier);
        };
    }

    private static boolean continues(String before, String after) {
        char left = last(before);
        char right = after.charAt(0);
        if (Character.isDigit(right)) {
            return leadsToDigits(before, after);
        }
        // A full stop before a letter starts a name, such as .NET.
        boolean closes = ",.;:!?)]%°’”".indexOf(right) >= 0 && !startsWithWord(after.substring(1));
        return closes || "([“‘".indexOf(left) >= 0 || (Character.isDigit(left) && after.equals("+"));
    }

    private static boolean leadsToDigits(String before, String digits) {
        char left = last(before);
        boolean point = left == '.' || left == ',' || left == ':';
        if (before.length() == 1) {
            return point || isCurrency(left) || left == '#' || left == '(';
        }
        return point
                && digits.length() == 2
                && Character.isDigit(before.charAt(before.length() - 2))
                && Character.isDigit(last(digits));
    }

    private static boolean endsWithWord(String text) {
        return areLetters(text, text.length() - SHORTEST_WORD);
    }

    private static boolean startsWithWord(String text) {
        return areLetters(text, 0);
    }

    private static boolean areLetters(String text, int start) {
        for (int i = start; i < start + SHORTEST_WORD; i++) {
            if (i < 0 || i >= text.length() || !Character.isLetter(text.charAt(i))) {
                return false;
            }
        }
        return true;
    }

    static boolean isCurrency(int c) {
        return Character.getType(c) == Character.CURRENCY_SYMBOL;
    }

    private static char last(String text) {
        return text.charAt(text.length() - 1);
    }
}
