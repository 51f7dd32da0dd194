package io.github.agentmarkdown.spring.web.internal;

import java.util.Locale;
import org.jsoup.parser.Tag;

/** Tells HTML from XML, JSON and plain text by how it starts. */
final class HtmlStart {

    private static final String DOCTYPE = "<!doctype html";

    private static final int LONGEST_TAG = 16;

    private HtmlStart() {}

    /** Tells whether the text starts with an HTML doctype or tag, after any white space and comments. */
    static boolean matches(String text) {
        int start = skipSpace(text, 0);
        while (text.startsWith("<!--", start)) {
            int end = text.indexOf("-->", start + 2);
            if (end < 0) {
                return false;
            }
            start = skipSpace(text, end + "-->".length());
        }
        return text.regionMatches(true, start, DOCTYPE, 0, DOCTYPE.length())
                || (text.startsWith("<", start) && isHtmlTag(text, start + 1));
    }

    private static boolean isHtmlTag(String text, int start) {
        int limit = Math.min(text.length(), start + LONGEST_TAG);
        int end = start;
        while (end < limit && "/> \t\r\n".indexOf(text.charAt(end)) < 0) {
            end++;
        }
        String name = text.substring(start, end).toLowerCase(Locale.ROOT);
        return end < limit && !name.isEmpty() && !name.equals("svg") && Tag.isKnownTag(name);
    }

    private static int skipSpace(String text, int from) {
        int at = from;
        while (at < text.length() && (Character.isWhitespace(text.charAt(at)) || text.charAt(at) == '\uFEFF')) {
            at++;
        }
        return at;
    }
}
