package io.github.agentmarkdown.convert.internal.decode;

import java.nio.charset.StandardCharsets;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** Repairs UTF-8 that some system once read as Latin-1 and then stored again, so that "’" became three characters. */
public final class DoubleEncoding {

    /** The start of a quotation mark or a dash. No real text has it, since the second character is a control. */
    private static final String SIGN = "\u00E2\u0080";

    private static final Pattern SEQUENCE =
            Pattern.compile("[\\xC2-\\xDF][\\x80-\\xBF]|[\\xE0-\\xEF][\\x80-\\xBF]{2}|[\\xF0-\\xF4][\\x80-\\xBF]{3}");

    private DoubleEncoding() {}

    /** Returns the text as it was meant, or unchanged if it shows no sure sign of the fault. */
    public static String repair(String text) {
        return text.contains(SIGN) ? SEQUENCE.matcher(text).replaceAll(DoubleEncoding::decode) : text;
    }

    private static String decode(MatchResult sequence) {
        String meant = new String(sequence.group().getBytes(StandardCharsets.ISO_8859_1), StandardCharsets.UTF_8);
        return meant.indexOf('\uFFFD') < 0 ? meant : sequence.group();
    }
}
