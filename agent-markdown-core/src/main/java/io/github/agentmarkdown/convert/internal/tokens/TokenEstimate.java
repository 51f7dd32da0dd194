package io.github.agentmarkdown.convert.internal.tokens;

/** Estimates {@code o200k_base} tokens. */
public final class TokenEstimate {

    private TokenEstimate() {}

    /** Returns the estimate. */
    public static int count(String text) {
        return (text.length() + 3) / 4;
    }
}
