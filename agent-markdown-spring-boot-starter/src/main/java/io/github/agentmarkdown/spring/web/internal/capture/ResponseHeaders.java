package io.github.agentmarkdown.spring.web.internal.capture;

import jakarta.servlet.http.HttpServletResponse;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpHeaders;

/** A copy of a response's headers to edit and put back, since Servlet 6.0 has no way to remove a header. */
public final class ResponseHeaders {

    private final Map<String, List<String>> values = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);

    private ResponseHeaders() {}

    static ResponseHeaders of(HttpServletResponse response) {
        ResponseHeaders headers = new ResponseHeaders();
        for (String name : response.getHeaderNames()) {
            headers.values.computeIfAbsent(name, first -> new ArrayList<>(response.getHeaders(name)));
        }
        String contentType = response.getContentType();
        if (contentType != null) {
            headers.set(HttpHeaders.CONTENT_TYPE, contentType);
        }
        return headers;
    }

    /** Returns one {@code Vary} value with the names of both, since some caches read only one such line. */
    public static String mergeVary(Collection<String> lines, List<String> names) {
        if (lines.isEmpty()) {
            return String.join(", ", names);
        }
        List<String> merged = new ArrayList<>(items(lines));
        for (String name : names) {
            if (merged.stream().noneMatch(present -> present.equals("*") || present.equalsIgnoreCase(name))) {
                merged.add(name);
            }
        }
        return String.join(", ", merged);
    }

    /** Returns the comma-separated items of a header's lines. */
    public static List<String> items(Collection<String> lines) {
        List<String> items = new ArrayList<>();
        for (String line : lines) {
            for (String item : line.split(",", -1)) {
                if (!item.isBlank()) {
                    items.add(item.strip());
                }
            }
        }
        return items;
    }

    /** Returns a header's lines. */
    public List<String> all(String name) {
        return values.getOrDefault(name, List.of());
    }

    /** Returns a header's first line. */
    public @Nullable String first(String name) {
        List<String> lines = all(name);
        return lines.isEmpty() ? null : lines.get(0);
    }

    /** Replaces a header. */
    public void set(String name, String value) {
        values.put(name, new ArrayList<>(List.of(value)));
    }

    /** Adds a line to a header. */
    public void add(String name, String value) {
        values.computeIfAbsent(name, absent -> new ArrayList<>()).add(value);
    }

    /** Removes headers. */
    public void remove(Collection<String> names) {
        names.forEach(values::remove);
    }

    /** Removes the headers whose names pass a test. */
    public void removeIf(Predicate<String> test) {
        values.keySet().removeIf(test);
    }

    /** Resets an uncommitted response to this status and these headers. */
    public void replace(HttpServletResponse response, int status) {
        response.reset();
        response.setStatus(status);
        values.forEach((name, lines) -> {
            // The first line is set, not added, because Jetty keeps some headers through a reset.
            for (int i = 0; i < lines.size(); i++) {
                if (i == 0) {
                    response.setHeader(name, lines.get(i));
                } else {
                    response.addHeader(name, lines.get(i));
                }
            }
        });
    }
}
