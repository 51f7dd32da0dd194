package io.github.agentmarkdown.convert;

/**
 * Counts the tokens that a language model would read in a text. Implementations are shared between threads.
 *
 * <pre>{@code
 * int tokens = TokenCounter.estimate().count("Ferns like shade.");
 * }</pre>
 */
@FunctionalInterface
public interface TokenCounter {

    /** Returns the default counter, a fast estimate of {@code o200k_base}. */
    static TokenCounter estimate() {
        return BuiltInCounter.ESTIMATE;
    }

    /**
     * Returns the exact {@code o200k_base} count, which costs more than the conversion itself.
     *
     * @throws IllegalStateException if {@code com.knuddels:jtokkit} is not on the classpath
     */
    static TokenCounter exact() {
        try {
            Class.forName("com.knuddels.jtokkit.Encodings", false, TokenCounter.class.getClassLoader());
        } catch (ClassNotFoundException missing) {
            throw new IllegalStateException("Exact token counts need com.knuddels:jtokkit on the classpath", missing);
        }
        return BuiltInCounter.EXACT;
    }

    /** Returns the number of tokens in the text. */
    int count(String text);
}
