package io.github.agentmarkdown.convert.internal.normalize;

/** What an element's class, role, attributes or inline style say about it. {@code hints.txt} lists the signs of each. */
enum Hint {
    BOLD,
    NOT_BOLD,
    ITALIC,
    STRUCK,
    RAISED,
    LOWERED,
    BLOCK,
    INLINE,
    /** Its children are laid out apart, though no white space stands between them. */
    SPACED_CHILDREN,
    /** It is laid out apart from its neighbours, but may still be a piece of a price. */
    BOXED,
    /** It is never a piece of its neighbour's word. */
    SPACED,
    SCREEN_READER,
    /** It styles some letters of a text, and may begin or end inside a word. */
    TEXT_RUN,
    LETTER,
    CENTS,
    NARROW_ONLY,
    WIDE_ONLY,
    /** A tooltip or a note in the margin, which the markup has in the middle of a sentence. */
    SIDE_NOTE,
    KEEPS_LINES,
    /** Decoration, or a second rendering of what the page also has in a better form. */
    NOISE,
    ICON,
    /** An icon whose text is its name. */
    LIGATURE,
    /** An icon in it shows what a click does, and states no fact. */
    CONTROL,
    RATING,
    GAUGE,
    /** A number that a script counts up to. */
    COUNTER,
    SWITCH,
    HEADING,
    PICTURE,
    EMOJI,

    PERMALINK,
    /** An empty link that is stretched over a card. */
    COVER,
    LIST,
    ITEM,
    TASK_LIST,
    DONE,
    /** An item that only its style marks as not on offer. */
    DENIED,
    NUMBERED,
    BULLETED,
    LAYOUT,
    TABLE,
    /** A box of cells with no rows, as in Javadoc. It is as wide as it has headers. */
    CELL_GRID,
    CENTERED,
    RIGHT_ALIGNED,
    CODE_TABLE,
    CODE_EDITOR,
    /** It is code if it holds lines of bare text. */
    CODE_BOX,
    DIAGRAM,
    CODE_LINE,
    ADDED,
    REMOVED,
    GUTTER,
    CODE_LABEL,
    COPY,
    MATH,
    DISPLAY_MATH,
    MATHJAX_OUTPUT,
    NOTE_REFERENCE,
    BACKLINK,
    CALLOUT,
    CALLOUT_TITLE,
    TAB_LIST,
    TAB_PANEL
}
