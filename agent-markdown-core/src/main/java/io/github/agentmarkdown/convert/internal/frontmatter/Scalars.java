package io.github.agentmarkdown.convert.internal.frontmatter;

import java.util.HexFormat;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;

/** Writes any text as a YAML scalar that stays text, and reads the scalars that authors write. */
final class Scalars {

    private static final Pattern PLAIN_KEY = Pattern.compile("[A-Za-z_][A-Za-z0-9_-]*");

    private static final Set<String> KEYWORDS = Set.of("true", "false", "yes", "no", "on", "off", "y", "n", "null");

    // YAML looks only this far ahead for the colon after a key.
    private static final int MAX_IMPLICIT_KEY = 1000;

    private Scalars() {}

    static String key(String key, String indent) {
        boolean plain = PLAIN_KEY.matcher(key).matches() && !KEYWORDS.contains(key.toLowerCase(Locale.ROOT));
        String written = plain ? key : quoted(key);
        return written.length() > MAX_IMPLICIT_KEY ? "? " + written + "\n" + indent : written;
    }

    static String quoted(String text) {
        StringBuilder out = new StringBuilder(text.length() + 2).append('"');
        text.codePoints().forEach(c -> {
            if (c == '"' || c == '\\') {
                out.append('\\').append((char) c);
            } else if (c == '\n') {
                out.append("\\n");
            } else if (needsEscape(c)) {
                out.append("\\u").append(HexFormat.of().toHexDigits((char) c));
            } else {
                out.appendCodePoint(c);
            }
        });
        return out.append('"').toString();
    }

    /** Returns the text of a plain, quoted or block scalar, folded to one line. */
    static String read(String yaml) {
        String text = yaml.strip();
        if (text.startsWith("|") || text.startsWith(">")) {
            return folded(text.indexOf('\n') < 0 ? "" : text.substring(text.indexOf('\n')));
        }
        text = folded(text);
        if (text.startsWith("\"") || text.startsWith("'")) {
            return unquoted(text);
        }
        int comment = (" " + text).indexOf(" #");
        String plain = comment < 0 ? text : text.substring(0, comment).strip();
        return plain.equals("~") || plain.equals("null") ? "" : plain;
    }

    private static String unquoted(String text) {
        char quote = text.charAt(0);
        StringBuilder out = new StringBuilder();
        int at = 1;
        while (at < text.length()) {
            char c = text.charAt(at++);
            if (c == '\'' && quote == c && text.startsWith("'", at)) {
                out.append(text.charAt(at++));
            } else if (c == quote) {
                break;
            } else if (c == '\\' && quote == '"' && at < text.length()) {
                at = unescape(text, at, out);
            } else {
                out.append(c);
            }
        }
        return out.toString();
    }

    private static int unescape(String text, int at, StringBuilder out) {
        char c = text.charAt(at);
        int end = at + 1 + ("xuU".indexOf(c) < 0 ? 0 : 2 << "xuU".indexOf(c));
        String digits = text.substring(at + 1, Math.min(end, text.length()));
        if (!digits.isEmpty()
                && digits.chars().allMatch(HexFormat::isHexDigit)
                && Character.isValidCodePoint(HexFormat.fromHexDigits(digits))) {
            out.appendCodePoint(HexFormat.fromHexDigits(digits));
            return end;
        }
        out.append("nrt".indexOf(c) < 0 ? c : ' ');
        return at + 1;
    }

    private static String folded(String text) {
        return String.join(" ", text.strip().lines().map(String::strip).toList());
    }

    // Besides what YAML forbids, the characters that some parsers take for line breaks.
    private static boolean needsEscape(int c) {
        return Character.isISOControl(c)
                || Character.getType(c) == Character.SURROGATE
                || c == 0x2028
                || c == 0x2029
                || c == 0xFEFF
                || c == 0xFFFE
                || c == 0xFFFF;
    }
}
