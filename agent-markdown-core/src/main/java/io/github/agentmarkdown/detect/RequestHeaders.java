package io.github.agentmarkdown.detect;

import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * The headers of one request, from any server or framework.
 *
 * <pre>{@code
 * RequestHeaders live = name -> headers.containsKey(name) ? String.join(", ", headers.get(name)) : null;
 * RequestHeaders fixed = RequestHeaders.of(Map.of("User-Agent", "ClaudeBot/1.0"));
 * }</pre>
 */
@FunctionalInterface
public interface RequestHeaders {

    /**
     * Returns a header's value, or {@code null} if the request has none. The name matches in any letter case, and the
     * values of repeated lines are joined with {@code ", "}.
     */
    @Nullable
    String get(String name);

    /** Returns a copy of the given headers, whose names may be in any letter case. */
    static RequestHeaders of(Map<String, String> headers) {
        Map<String, String> copy = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
        headers.forEach((name, value) -> copy.merge(name, value, (first, second) -> first + ", " + second));
        return copy::get;
    }
}
