package io.github.agentmarkdown.convert;

/** What becomes of images. */
public enum ImageStyle {

    /** Written as Markdown images. */
    KEEP,

    /** Replaced by their alternative text. */
    ALT,

    /** Left out. */
    DROP
}
