package io.github.agentmarkdown.convert;

import io.github.agentmarkdown.convert.internal.tokens.ExactTokens;
import io.github.agentmarkdown.convert.internal.tokens.TokenEstimate;

/** The counters that come with the library, as constants so that each has one instance and a stable name. */
enum BuiltInCounter implements TokenCounter {
    ESTIMATE,
    EXACT;

    @Override
    public int count(String text) {
        return this == EXACT ? ExactTokens.count(text) : TokenEstimate.count(text);
    }
}
