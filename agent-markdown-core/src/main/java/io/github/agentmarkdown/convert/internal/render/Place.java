package io.github.agentmarkdown.convert.internal.render;

/** Where inline content stands, which decides what in it could be taken for syntax. */
enum Place {
    PARAGRAPH,
    HEADING,
    CELL
}
