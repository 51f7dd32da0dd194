package io.github.agentmarkdown.convert;

/** How code blocks are written. */
public enum CodeStyle {

    /** Between fences, with the language. */
    FENCED,

    /** Indented by four spaces, without the language. A block that would be misread so is still fenced. */
    INDENTED
}
