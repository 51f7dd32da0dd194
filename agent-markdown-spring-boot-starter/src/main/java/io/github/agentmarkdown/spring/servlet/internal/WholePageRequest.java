package io.github.agentmarkdown.spring.servlet.internal;

import io.github.agentmarkdown.spring.servlet.internal.route.MaskedRequest;
import jakarta.servlet.AsyncContext;
import jakarta.servlet.ServletRequest;
import jakarta.servlet.ServletResponse;
import jakarta.servlet.http.HttpServletRequest;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Collections;
import java.util.Enumeration;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** The request inside the capture. It asks for the whole page, and tells its exchange what the application does with it. */
final class WholePageRequest extends MaskedRequest {

    private final MarkdownExchange exchange;
    // Code that lists the headers then reads each to copy it. Such a read does not mean that the page depends on it.
    private final Set<String> listed = ConcurrentHashMap.newKeySet();

    WholePageRequest(HttpServletRequest request, MarkdownExchange exchange) {
        super(request);
        this.exchange = exchange;
    }

    @Override
    public String getMethod() {
        return exchange.isSendingFile() ? "GET" : super.getMethod();
    }

    @Override
    public @Nullable String getHeader(String name) {
        exchange.headerRead(name);
        return super.getHeader(name);
    }

    @Override
    public Enumeration<String> getHeaders(String name) {
        if (!listed.remove(name)) {
            exchange.headerRead(name);
        }
        return super.getHeaders(name);
    }

    @Override
    public Enumeration<String> getHeaderNames() {
        List<String> names = Collections.list(super.getHeaderNames());
        listed.addAll(names);
        return Collections.enumeration(names);
    }

    @Override
    public AsyncContext startAsync() {
        startingAsync();
        return super.startAsync();
    }

    @Override
    public AsyncContext startAsync(ServletRequest request, ServletResponse response) {
        startingAsync();
        return super.startAsync(request, response);
    }

    @Override
    protected boolean isHidden(String name) {
        return exchange.expectsPage() && super.isHidden(name);
    }

    private void startingAsync() {
        try {
            exchange.startingAsync();
        } catch (IOException failed) {
            throw new UncheckedIOException(failed);
        }
    }
}
