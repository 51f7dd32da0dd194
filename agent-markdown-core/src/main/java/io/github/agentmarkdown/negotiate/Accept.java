package io.github.agentmarkdown.negotiate;

import org.jspecify.annotations.Nullable;

/**
 * How an {@code Accept} header ranks Markdown, HTML and plain text.
 *
 * <p>It is read in one pass and without copying, since every browser's request has one. A malformed range is skipped,
 * and a header without any well-formed range admits everything, as a missing one does.
 */
final class Accept {

    // A rank packs quality, then specificity, then order into one number, so that the greater rank is the preferred.
    private static final int QUALITY_SHIFT = 34;

    private static final int SPECIFICITY_SHIFT = 32;

    private static final int FULL_QUALITY = 1000;

    private static final int MALFORMED = -1;

    private static final long ABSENT = -1;

    private long markdown = ABSENT;

    private long html = ABSENT;

    private long plainText = ABSENT;

    private long anyText = ABSENT;

    private long anything = ABSENT;

    private boolean hasRange;

    private Accept() {}

    static Accept parse(@Nullable String header) {
        Accept accept = new Accept();
        int start = 0;
        while (header != null && start < header.length()) {
            start = accept.readRange(header, start) + 1;
        }
        if (!accept.hasRange) {
            accept.anything = rank(FULL_QUALITY, 0, 0);
        }
        return accept;
    }

    /** Whether Markdown is named, with a quality above zero. */
    boolean namesMarkdown() {
        return admitted(markdown);
    }

    /** Whether Markdown is named and ranked above HTML. */
    boolean requestsMarkdown() {
        return namesMarkdown() && markdown > orWildcard(html);
    }

    /** Whether the header leaves the choice to the server: it admits Markdown, but only through a wildcard. */
    boolean leavesMarkdownOpen() {
        return markdown == ABSENT && admitted(wildcard());
    }

    boolean ranksHtmlAboveWildcard() {
        return html > wildcard();
    }

    boolean refusesPlainText() {
        return plainText != ABSENT && !admitted(plainText);
    }

    private long wildcard() {
        return anyText != ABSENT ? anyText : anything;
    }

    private long orWildcard(long named) {
        return named != ABSENT ? named : wildcard();
    }

    /** Reads one range with its parameters, and returns the index of the comma after it or the header's length. */
    private int readRange(String header, int from) {
        int typeEnd = endOfPart(header, from);
        int quality = FULL_QUALITY;
        int end = typeEnd;
        while (end < header.length() && header.charAt(end) == ';') {
            int parameter = skipSpace(header, end + 1);
            end = endOfPart(header, parameter);
            if (header.regionMatches(true, parameter, "q=", 0, 2)) {
                quality = quality(header, parameter + 2, trimEnd(header, parameter, end));
            }
        }
        if (quality != MALFORMED) {
            int typeStart = skipSpace(header, from);
            addRange(header, typeStart, trimEnd(header, typeStart, typeEnd), quality);
        }
        return end;
    }

    private void addRange(String header, int start, int end, int quality) {
        hasRange = hasRange || isMediaRange(header, start, end);
        if (is("text/html", header, start, end)) {
            html = Math.max(html, rank(quality, 2, start));
        } else if (is("text/markdown", header, start, end) || is("text/x-markdown", header, start, end)) {
            markdown = Math.max(markdown, rank(quality, 2, start));
        } else if (is("text/plain", header, start, end)) {
            plainText = Math.max(plainText, rank(quality, 2, start));
        } else if (is("text/*", header, start, end)) {
            anyText = Math.max(anyText, rank(quality, 1, start));
        } else if (is("*/*", header, start, end)) {
            anything = Math.max(anything, rank(quality, 0, start));
        }
    }

    private static long rank(long quality, long specificity, int position) {
        return quality << QUALITY_SHIFT | specificity << SPECIFICITY_SHIFT | (Integer.MAX_VALUE - position);
    }

    private static boolean admitted(long rank) {
        return rank >> QUALITY_SHIFT > 0;
    }

    /** Returns a quality in thousandths. It takes {@code .2}, which the JDK's own client has long sent. */
    private static int quality(String header, int start, int end) {
        int index = start;
        int quality = 0;
        if (index < end && (header.charAt(index) == '0' || header.charAt(index) == '1')) {
            quality = (header.charAt(index++) - '0') * FULL_QUALITY;
        }
        if (index < end && header.charAt(index) == '.') {
            int unit = FULL_QUALITY;
            for (index++; index < end && header.charAt(index) >= '0' && header.charAt(index) <= '9'; index++) {
                unit /= 10;
                quality += (header.charAt(index) - '0') * unit;
            }
        }
        return index > start && index == end && quality <= FULL_QUALITY ? quality : MALFORMED;
    }

    /** Returns the index of the next comma or semicolon outside quotes, or the header's length. */
    private static int endOfPart(String header, int from) {
        boolean quoted = false;
        int index = from;
        while (index < header.length()) {
            char c = header.charAt(index);
            if (c == '"') {
                quoted = !quoted;
            } else if (!quoted && (c == ',' || c == ';')) {
                return index;
            }
            index += quoted && c == '\\' ? 2 : 1;
        }
        return header.length();
    }

    private static boolean isMediaRange(String header, int start, int end) {
        for (int index = start + 1; index < end - 1; index++) {
            if (header.charAt(index) == '/') {
                return true;
            }
        }
        return false;
    }

    private static boolean is(String type, String header, int start, int end) {
        return end - start == type.length() && header.regionMatches(true, start, type, 0, type.length());
    }

    private static int skipSpace(String header, int from) {
        int index = from;
        while (index < header.length() && header.charAt(index) <= ' ') {
            index++;
        }
        return index;
    }

    private static int trimEnd(String header, int start, int end) {
        int index = end;
        while (index > start && header.charAt(index - 1) <= ' ') {
            index--;
        }
        return index;
    }
}
