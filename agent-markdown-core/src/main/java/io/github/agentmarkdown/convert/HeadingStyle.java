package io.github.agentmarkdown.convert;

/** How headings are written. */
public enum HeadingStyle {

    /** With leading number signs: {@code ## Ferns}. */
    ATX,

    /** Underlined. Markdown has this form for the first two levels only, so the others stay {@link #ATX}. */
    SETEXT
}
