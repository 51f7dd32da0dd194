package io.github.agentmarkdown.spring.servlet.internal.capture;

import jakarta.servlet.ServletOutputStream;
import jakarta.servlet.http.HttpServletResponse;
import jakarta.servlet.http.HttpServletResponseWrapper;
import java.io.IOException;
import java.io.PrintWriter;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpHeaders;

/**
 * A response that offers a last chance to add headers before its body begins. The body itself goes to the container's
 * own stream or writer, so nothing is buffered or copied.
 */
public final class ObservedResponse extends HttpServletResponseWrapper {

    private final Predicate<HttpServletResponse> observer;

    // Not getResponse(): during an include, Tomcat makes that a response which ignores headers.
    private final HttpServletResponse wrapped;

    private boolean begun;

    private boolean satisfied;

    /** Takes an observer that is called until it returns {@code true}, and again if {@code Vary} or {@code Link} is replaced. */
    public ObservedResponse(HttpServletResponse response, Predicate<HttpServletResponse> observer) {
        super(response);
        this.observer = observer;
        this.wrapped = response;
    }

    /** Calls the observer now, as for a response that ends without a body. */
    public void observe() {
        begun = true;
        if (!satisfied && !isCommitted()) {
            satisfied = observer.test(wrapped);
        }
    }

    @Override
    public ServletOutputStream getOutputStream() throws IOException {
        observe();
        return super.getOutputStream();
    }

    @Override
    public PrintWriter getWriter() throws IOException {
        observe();
        return super.getWriter();
    }

    @Override
    public void flushBuffer() throws IOException {
        observe();
        super.flushBuffer();
    }

    @Override
    public void setContentType(@Nullable String type) {
        super.setContentType(type);
        observeAgain();
    }

    @Override
    public void setHeader(String name, @Nullable String value) {
        super.setHeader(name, value);
        if (HttpHeaders.VARY.equalsIgnoreCase(name) || HttpHeaders.LINK.equalsIgnoreCase(name)) {
            satisfied = false;
        }
        observeAgain();
    }

    @Override
    public void addHeader(String name, @Nullable String value) {
        super.addHeader(name, value);
        observeAgain();
    }

    @Override
    public void reset() {
        super.reset();
        begun = false;
        satisfied = false;
    }

    private void observeAgain() {
        if (begun) {
            observe();
        }
    }
}
