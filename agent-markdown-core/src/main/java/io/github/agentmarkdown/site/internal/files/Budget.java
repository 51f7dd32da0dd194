package io.github.agentmarkdown.site.internal.files;

import io.github.agentmarkdown.convert.TokenCounter;

/**
 * The most tokens that a file may hold.
 *
 * @param tokens the number
 * @param counter what counts them
 */
public record Budget(int tokens, TokenCounter counter) {

    /** The customary size of llms-ctx.txt. */
    public static final int CONTEXT_TOKENS = 50_000;

    /** The customary size of llms-ctx-full.txt and llms-full.txt. */
    public static final int FULL_TOKENS = 200_000;

    /** Room for everything. */
    public static final Budget UNLIMITED = new Budget(Integer.MAX_VALUE, text -> 0);
}
