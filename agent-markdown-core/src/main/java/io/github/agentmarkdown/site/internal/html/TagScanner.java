package io.github.agentmarkdown.site.internal.html;

import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * As much of the HTML tokenizer as it takes to tell tags from what only looks like them. It is fed one unit at a
 * time and keeps a bounded state, which no parser at hand does.
 */
final class TagScanner {

    enum Event {
        NONE,
        DOCTYPE,
        /** Text other than white space. */
        TEXT,
        /** The name of a start tag is known. */
        START_TAG,
        /** A start tag has ended, and its attributes are known. */
        ATTRIBUTES,
        /** The name of an end tag is known. */
        END_TAG
    }

    private enum State {
        DATA,
        TAG_OPEN,
        END_TAG_OPEN,
        NAME,
        /** The rest of a name that is longer than any that matters. */
        LONG_NAME,
        BEFORE_ATTRIBUTE,
        ATTRIBUTE_NAME,
        AFTER_ATTRIBUTE_NAME,
        BEFORE_VALUE,
        VALUE,
        DECLARATION,
        COMMENT,
        RAW_TEXT
    }

    private static final Set<String> RAW_TEXT_TAGS =
            Set.of("iframe", "noembed", "noframes", "noscript", "script", "style", "textarea", "title", "xmp");

    private static final Set<String> KEPT_ATTRIBUTES = Set.of("href", "rel", "type", HtmlAdditions.POINTER_MARK);

    private static final int LONGEST_NAME = 16;

    private static final int LONGEST_VALUE = 512;

    private static final char UNQUOTED = ' ';

    private final StringBuilder word = new StringBuilder();

    private final Map<String, StringBuilder> attributes = new HashMap<>();

    private final Tail tail = new Tail();

    private State state = State.DATA;

    private String name = "";

    private boolean endTag;

    private int tokenLength;

    private char quote;

    private @Nullable StringBuilder value;

    /** Set when a tag ends with its name, so that one unit causes two events. */
    private boolean attributesDue;

    /** Takes the next unit. Call {@link #following()} after it. */
    Event next(char c) {
        tokenLength = state == State.DATA ? 1 : tokenLength + 1;
        return switch (state) {
            case DATA -> data(c);
            case TAG_OPEN -> tagOpen(c);
            case END_TAG_OPEN -> isLetter(c) ? beginName(c, true) : beginDeclaration(c);
            case NAME -> tagName(c);
            case LONG_NAME -> endsName(c) ? beforeAttribute(c) : Event.NONE;
            case BEFORE_ATTRIBUTE -> beforeAttribute(c);
            case ATTRIBUTE_NAME -> attributeName(c);
            case AFTER_ATTRIBUTE_NAME -> afterAttributeName(c);
            case BEFORE_VALUE -> beforeValue(c);
            case VALUE -> attributeValue(c);
            case DECLARATION -> declaration(c);
            case COMMENT -> tail.endsComment(c) ? enter(State.DATA) : Event.NONE;
            case RAW_TEXT -> rawText(c);
        };
    }

    /** Returns the second event of the last unit, if it had one. */
    Event following() {
        boolean due = attributesDue;
        attributesDue = false;
        return due ? Event.ATTRIBUTES : Event.NONE;
    }

    /** Returns the current tag's name in lower case. */
    String name() {
        return name;
    }

    @Nullable
    String attribute(String attribute) {
        StringBuilder found = attributes.get(attribute);
        return found == null ? null : found.toString();
    }

    /** Returns how many units ago the text or tag of the last event began. */
    int tokenLength() {
        return tokenLength;
    }

    /** Returns how many of the last units may prove to be the start of a text or tag. */
    int undecided() {
        return state == State.TAG_OPEN || state == State.END_TAG_OPEN || state == State.NAME ? tokenLength : 0;
    }

    private Event data(char c) {
        if (c == '<') {
            return enter(State.TAG_OPEN);
        }
        return isSpace(c) ? Event.NONE : Event.TEXT;
    }

    private Event tagOpen(char c) {
        if (isLetter(c)) {
            return beginName(c, false);
        }
        if (c == '/') {
            return enter(State.END_TAG_OPEN);
        }
        if (c == '!' || c == '?') {
            return beginDeclaration(c);
        }
        state = c == '<' ? State.TAG_OPEN : State.DATA;
        return Event.TEXT;
    }

    private Event beginName(char c, boolean end) {
        endTag = end;
        attributes.clear();
        word.setLength(0);
        word.append(lowerCase(c));
        return enter(State.NAME);
    }

    private Event tagName(char c) {
        if (!endsName(c) && word.length() < LONGEST_NAME) {
            word.append(lowerCase(c));
            return Event.NONE;
        }
        name = word.toString();
        state = State.LONG_NAME;
        attributesDue = endsName(c) && beforeAttribute(c) == Event.ATTRIBUTES;
        return endTag ? Event.END_TAG : Event.START_TAG;
    }

    private Event beforeAttribute(char c) {
        if (c == '>') {
            tail.reset();
            state = !endTag && RAW_TEXT_TAGS.contains(name) ? State.RAW_TEXT : State.DATA;
            return endTag ? Event.NONE : Event.ATTRIBUTES;
        }
        if (endsName(c)) {
            return enter(State.BEFORE_ATTRIBUTE);
        }
        word.setLength(0);
        word.append(lowerCase(c));
        return enter(State.ATTRIBUTE_NAME);
    }

    private Event attributeName(char c) {
        if (c != '=' && !endsName(c)) {
            keep(word, lowerCase(c), LONGEST_NAME);
            return Event.NONE;
        }
        String attribute = word.toString();
        value = null;
        if (KEPT_ATTRIBUTES.contains(attribute) && !attributes.containsKey(attribute)) {
            value = new StringBuilder();
            attributes.put(attribute, value);
        }
        return afterAttributeName(c);
    }

    private Event afterAttributeName(char c) {
        if (isSpace(c)) {
            return enter(State.AFTER_ATTRIBUTE_NAME);
        }
        return c == '=' ? enter(State.BEFORE_VALUE) : beforeAttribute(c);
    }

    private Event beforeValue(char c) {
        if (isSpace(c)) {
            return Event.NONE;
        }
        state = State.VALUE;
        quote = c == '"' || c == '\'' ? c : UNQUOTED;
        return quote == UNQUOTED ? attributeValue(c) : Event.NONE;
    }

    private Event attributeValue(char c) {
        if (quote == UNQUOTED && (isSpace(c) || c == '>')) {
            return beforeAttribute(c);
        }
        if (c == quote) {
            return enter(State.BEFORE_ATTRIBUTE);
        }
        if (value != null) {
            keep(value, c, LONGEST_VALUE);
        }
        return Event.NONE;
    }

    private Event beginDeclaration(char c) {
        word.setLength(0);
        word.append(state == State.END_TAG_OPEN ? "/" : "");
        state = State.DECLARATION;
        return declaration(c);
    }

    private Event declaration(char c) {
        if (c == '>') {
            state = State.DATA;
            return word.indexOf("!doctype") == 0 ? Event.DOCTYPE : Event.NONE;
        }
        keep(word, lowerCase(c), LONGEST_NAME);
        if ("!--".contentEquals(word)) {
            tail.reset();
            state = State.COMMENT;
        }
        return Event.NONE;
    }

    private Event rawText(char c) {
        if (!tail.endsRawText(c, name)) {
            return Event.NONE;
        }
        endTag = true;
        return beforeAttribute(c);
    }

    private Event enter(State next) {
        state = next;
        return Event.NONE;
    }

    private static void keep(StringBuilder text, char c, int longest) {
        if (text.length() < longest) {
            text.append(c);
        }
    }

    static boolean endsName(char c) {
        return c == '>' || c == '/' || isSpace(c);
    }

    static char lowerCase(char c) {
        return c >= 'A' && c <= 'Z' ? (char) (c | 0x20) : c;
    }

    private static boolean isLetter(char c) {
        return lowerCase(c) >= 'a' && lowerCase(c) <= 'z';
    }

    private static boolean isSpace(char c) {
        return c == ' ' || c == '\n' || c == '\t' || c == '\r' || c == '\f';
    }
}
