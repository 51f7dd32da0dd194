package io.github.agentmarkdown.convert.internal.extract;

import java.util.regex.Pattern;

/** Adds a run of text to the measures of its block, and notes what its words suggest. */
final class TextMeasurer {

    static final int LABEL_LENGTH = 48;

    private static final int HEADLINE_LENGTH = 18;

    private static final int STATEMENT_LENGTH = 15;

    private static final Pattern DATE = Pattern.compile("(?<!\\d)20[0-4]\\d(?!\\d)| ago|(?i:min(?:ute)?s? read)");

    private static final Pattern BUTTON_CLASS = Pattern.compile("btn|[Bb]utton|rounded");

    private TextMeasurer() {}

    // Fingerprints are summed, and sums of plain hashes would be equal for texts that only swap two letters.
    static long scrambled(long hash) {
        long spread = hash * 0x9E3779B97F4A7C15L;
        return (spread ^ (spread >>> 32)) * 0xD6E8FEB86659FD93L;
    }

    static void measure(String text, Block block) {
        int length = 0;
        int digits = 0;
        long hash = 0;
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (c > ' ' && c != '\u00A0') {
                length += weightOf(c);
                hash = hash * 131 + c;
                if (c <= '9' || c >= '£') {
                    digits += c >= '0' && c <= '9' ? 1 : 0;
                    block.ownTraits |= traitOfSign(c);
                }
            }
        }
        if (length > 0) {
            block.ownTraits |= digits > 0 ? Trait.DIGIT.bit : 0;
            block.ownWording += scrambled(hash);
            boolean dated =
                    digits > 0 && length <= LABEL_LENGTH && DATE.matcher(text).find();
            block.ownTraits |= dated ? Trait.DATE.bit : 0;
            record(text, length, digits == length, block);
        }
    }

    // An ideograph says about as much as three letters.
    private static int weightOf(char c) {
        return c >= '\u2E80' && c < '\uD800' ? 3 : 1;
    }

    private static void record(String text, int length, boolean number, Block block) {
        if (block.ownText == 0 && length <= LABEL_LENGTH) {
            block.ownLabel = Vocabulary.LABELS.ofWhole(text);
        }
        block.ownText += length;
        block.ownTraits |= Cue.SETTING.in(block.ownLabel) ? Trait.SETTING.bit : 0;
        if (block.inControl) {
            recordLabel(length, number, block);
        } else {
            recordWords(text, length, block);
        }
    }

    private static void recordLabel(int length, boolean number, Block block) {
        block.ownTraits |= traitsOfLabel(block.ownLabel, number);
        block.ownTraits |= block.line.lineText > 2 && block.line.is("p") ? Trait.LINK_IN_SENTENCE.bit : 0;
        block.ownTraits |= Cue.PITCH.in(block.ownLabel) && isOnButton(block) ? Trait.PITCH.bit : 0;
        if (block.within(Trait.HEADING)) {
            block.ownTraits |= Trait.LINKED_HEADING.bit | (length >= HEADLINE_LENGTH ? Trait.HEADLINE.bit : 0);
        }
    }

    private static void recordWords(String text, int length, Block block) {
        block.line.lineText += length;
        block.ownTraits |= traitsOfWords(text);
        block.ownTraits |= length == 1 && isArrow(text) ? Trait.ARROW.bit : 0;
        block.ownTraits |= length > 2 && block.line.is("p") ? Trait.PARAGRAPH.bit : 0;
        block.ownTraits |= block.line.lineText >= STATEMENT_LENGTH && hasFullStop(text) ? Trait.STATEMENT.bit : 0;
    }

    private static boolean hasFullStop(String text) {
        int last = text.length() - 1;
        while (text.charAt(last) <= ' ') {
            last--;
        }
        return text.charAt(last) == '.' || text.charAt(last) == '。';
    }

    private static boolean isOnButton(Block label) {
        Block control = label.control || label.parent == null ? label : label.parent;
        String names = control.element.attr("class");
        return control.is("button")
                || (names.length() <= Measurer.LONGEST_ATTRIBUTE
                        && BUTTON_CLASS.matcher(names).find());
    }

    private static boolean isArrow(String text) {
        return text.indexOf('>') >= 0 || text.indexOf('›') >= 0 || text.indexOf('»') >= 0;
    }

    private static long traitOfSign(char c) {
        if (c == '©') {
            return Trait.COPYRIGHT.bit;
        }
        return c == '$' || c == '£' || c == '¥' || (c >= '\u20A0' && c <= '\u20BF') ? Trait.PRICE.bit : 0;
    }

    private static long traitsOfLabel(long label, boolean number) {
        return (number ? Trait.PAGE_NUMBER.bit : 0)
                | (Cue.PAGER.in(label) ? Trait.NEXT_PAGE.bit : 0)
                | (Cue.ACCEPT.in(label) ? Trait.ACCEPT_BUTTON.bit : 0)
                | (Cue.CONTROL.in(label) ? Trait.ROUTINE_BUTTON.bit : 0)
                | (Cue.SIGNUP.in(label) ? Trait.NEWSLETTER.bit : 0)
                | (Cue.FOOTER.in(label) ? Trait.LEGAL_LINK.bit : 0);
    }

    // Without their first letters, the words are found capitalized or not.
    private static long traitsOfWords(String text) {
        return (text.contains("ookie") ? Trait.COOKIES.bit : 0)
                | (text.contains("ewsletter") || text.contains("ubscribe") ? Trait.NEWSLETTER.bit : 0)
                | (text.contains("ights reserved") || text.contains("ights Reserved") ? Trait.COPYRIGHT.bit : 0);
    }
}
