package io.github.agentmarkdown.convert.internal.render;

import java.util.HexFormat;
import org.jsoup.nodes.Entities;

/** Writes URLs and titles so that they cannot end a link early or be read as anything else. */
final class Destinations {

    private static final int LONGEST_ENTITY = 34;

    private Destinations() {}

    /** Returns what goes between a link's parentheses. The title may be empty. */
    static String of(String url, String title) {
        if (title.isEmpty() && isPlain(url)) {
            return url;
        }
        StringBuilder out = new StringBuilder();
        boolean escapeParentheses = !parenthesesPairUp(url);
        for (int i = 0; i < url.length(); i++) {
            char c = url.charAt(i);
            if (mustEncode(c)) {
                out.append('%').append(HexFormat.of().withUpperCase().toHexDigits((byte) c));
            } else {
                boolean escape = (c == '(' || c == ')') ? escapeParentheses : startsEntity(url, i);
                out.append(escape ? "\\" : "").append(c);
            }
        }
        if (!title.isEmpty()) {
            out.append(" \"");
            for (int i = 0; i < title.length(); i++) {
                char c = title.charAt(i);
                out.append(c == '"' || c == '\\' || startsEntity(title, i) ? "\\" : "")
                        .append(c);
            }
            out.append('"');
        }
        return out.toString();
    }

    /** Tells whether the URL can be written between angle brackets. */
    static boolean canStandAlone(String url) {
        return (url.startsWith("https://") || url.startsWith("http://")) && isPlain(url);
    }

    /** Tells whether a Markdown reader would decode a character reference at this index. */
    static boolean startsEntity(String text, int index) {
        if (text.charAt(index) != '&') {
            return false;
        }
        int limit = Math.min(text.length(), index + LONGEST_ENTITY);
        int end = index + 1;
        while (end < limit && (Character.isLetterOrDigit(text.charAt(end)) || text.charAt(end) == '#')) {
            end++;
        }
        return end < limit
                && text.charAt(end) == ';'
                && (text.charAt(index + 1) == '#' || Entities.isNamedEntity(text.substring(index + 1, end)));
    }

    private static boolean isPlain(String url) {
        for (int i = 0; i < url.length(); i++) {
            char c = url.charAt(i);
            if (mustEncode(c) || c == '(' || c == ')' || startsEntity(url, i)) {
                return false;
            }
        }
        return true;
    }

    private static boolean mustEncode(char c) {
        return c <= ' ' || c == 0x7F || c == '<' || c == '>' || c == '\\' || c == '`';
    }

    // Readers need only follow three levels.
    private static boolean parenthesesPairUp(String url) {
        int open = 0;
        for (int i = 0; i < url.length() && open >= 0 && open <= 3; i++) {
            open += url.charAt(i) == '(' ? 1 : url.charAt(i) == ')' ? -1 : 0;
        }
        return open == 0;
    }
}
