package io.github.agentmarkdown.convert;

/** How links are written. */
public enum LinkStyle {

    /** With the URL in place: {@code [Ferns](https://shop.example/ferns)}. */
    INLINE,

    /** With a number, {@code [Ferns][1]}, and each URL once at the end of the page. */
    REFERENCE
}
