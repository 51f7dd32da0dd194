package io.github.agentmarkdown.convert.internal.render;

/** The constructs that Markdown has, and so the only elements of a normalized tree. */
public enum Kind {
    /** The root, which holds blocks. */
    BODY,
    PARAGRAPH,
    /** Its number is its level. */
    HEADING,
    QUOTE,
    BULLET_LIST,
    NUMBERED_LIST,
    /** Its number is the one that it shows. */
    ITEM,
    /** A footnote's text. Its value is its label. */
    NOTE,
    /** Its value is the code, and its title the language. */
    CODE_BLOCK,
    THEMATIC_BREAK,
    /** Holds rows, of which the first is the header and the widest. */
    TABLE,
    ROW,
    /** In the header, its value is the column's delimiter, such as {@code --:}. */
    CELL,
    /** Its value is finished Markdown. */
    RAW_BLOCK,

    EMPHASIS,
    STRONG,
    STRIKETHROUGH,
    SUBSCRIPT,
    SUPERSCRIPT,
    CODE,
    /** Its value is the URL. */
    LINK,
    /** Its value is the URL, and its text the alternative text. */
    IMAGE,
    LINE_BREAK,
    /** Its value is finished Markdown, on one line. */
    RAW;

    /** Tells whether this is a list of either kind. */
    public boolean isList() {
        return this == BULLET_LIST || this == NUMBERED_LIST;
    }
}
