package io.github.agentmarkdown.spring.servlet.internal.route;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletRequestWrapper;
import java.util.Collections;
import java.util.Enumeration;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpHeaders;

/**
 * A request with some of its headers hidden. By default these are the ones that ask for a part, a compressed file or a
 * 304, so that it gets a whole page.
 */
public class MaskedRequest extends HttpServletRequestWrapper {

    private static final Set<String> HIDDEN = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);

    static {
        HIDDEN.addAll(List.of(
                HttpHeaders.RANGE,
                HttpHeaders.IF_RANGE,
                HttpHeaders.IF_MATCH,
                HttpHeaders.IF_NONE_MATCH,
                HttpHeaders.IF_MODIFIED_SINCE,
                HttpHeaders.IF_UNMODIFIED_SINCE,
                HttpHeaders.ACCEPT_ENCODING));
    }

    /** Wraps a request. */
    public MaskedRequest(HttpServletRequest request) {
        super(request);
    }

    @Override
    public @Nullable String getHeader(String name) {
        return isHidden(name) ? null : super.getHeader(name);
    }

    @Override
    public Enumeration<String> getHeaders(String name) {
        return isHidden(name) ? Collections.emptyEnumeration() : super.getHeaders(name);
    }

    @Override
    public long getDateHeader(String name) {
        return isHidden(name) ? -1 : super.getDateHeader(name);
    }

    @Override
    public Enumeration<String> getHeaderNames() {
        List<String> names = Collections.list(super.getHeaderNames());
        names.removeIf(this::isHidden);
        return Collections.enumeration(names);
    }

    /** Tells whether the application is kept from seeing a header. */
    protected boolean isHidden(String name) {
        return HIDDEN.contains(name);
    }
}
