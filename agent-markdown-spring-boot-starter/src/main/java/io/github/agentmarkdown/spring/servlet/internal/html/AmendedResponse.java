package io.github.agentmarkdown.spring.servlet.internal.html;

import io.github.agentmarkdown.site.internal.html.HtmlAdditions;
import io.github.agentmarkdown.spring.serve.internal.ContentTypes;
import io.github.agentmarkdown.spring.serve.internal.Route.Kind;
import io.github.agentmarkdown.spring.servlet.internal.CurrentPage;
import jakarta.servlet.DispatcherType;
import jakarta.servlet.ServletOutputStream;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import jakarta.servlet.http.HttpServletResponseWrapper;
import java.io.IOException;
import java.io.PrintWriter;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpHeaders;

/** A response that decides, as its body begins, whether it is a page to add to, and keeps its headers true. */
final class AmendedResponse extends HttpServletResponseWrapper {

    private final HttpServletRequest request;

    private final CurrentPage page;

    private final Supplier<@Nullable HtmlAdditions> available;

    private boolean decided;

    private @Nullable HtmlAdditions additions;

    private AmendedBody.@Nullable Bytes bytes;

    private AmendedBody.@Nullable Text text;

    AmendedResponse(
            HttpServletRequest request,
            HttpServletResponse response,
            CurrentPage page,
            Supplier<@Nullable HtmlAdditions> available) {
        super(response);
        this.request = request;
        this.page = page;
        this.available = available;
    }

    @Override
    public ServletOutputStream getOutputStream() throws IOException {
        ServletOutputStream target = super.getOutputStream();
        if (bytes == null && page.route().kind() != Kind.OTHER) {
            bytes = new AmendedBody.Bytes(target, this::decide);
        }
        return bytes == null ? target : bytes;
    }

    @Override
    public PrintWriter getWriter() throws IOException {
        PrintWriter target = super.getWriter();
        if (text == null && page.route().kind() != Kind.OTHER) {
            text = new AmendedBody.Text(target, this::decide);
        }
        return text == null ? target : text.printer();
    }

    @Override
    public void flushBuffer() throws IOException {
        AmendedBody body = body();
        if (decide() != null && body != null) {
            body.flush();
        }
        super.flushBuffer();
    }

    @Override
    public void resetBuffer() {
        super.resetBuffer();
        startOver();
    }

    @Override
    public void reset() {
        super.reset();
        startOver();
        bytes = null;
        text = null;
    }

    @Override
    public void setContentLength(int length) {
        if (additions == null) {
            super.setContentLength(length);
        }
    }

    @Override
    public void setContentLengthLong(long length) {
        if (additions == null) {
            super.setContentLengthLong(length);
        }
    }

    @Override
    public void setHeader(String name, @Nullable String value) {
        if (admits(name)) {
            super.setHeader(name, value);
        }
    }

    @Override
    public void addHeader(String name, @Nullable String value) {
        if (admits(name)) {
            super.addHeader(name, value);
        }
    }

    @Override
    public void setIntHeader(String name, int value) {
        if (admits(name)) {
            super.setIntHeader(name, value);
        }
    }

    @Override
    public void addIntHeader(String name, int value) {
        if (admits(name)) {
            super.addIntHeader(name, value);
        }
    }

    /** Ends the response, which may have had no body at all. */
    void finish(DispatcherType dispatch) throws IOException {
        boolean bodilessHead = !decided && request.getMethod().equals("HEAD");
        decide();
        stop();
        // Unflushed, a HEAD could get a Content-Length of 0. With the length removed, only a flush makes Spring
        // Security write its headers before a forward ends.
        if (additions != null && (bodilessHead || dispatch == DispatcherType.FORWARD)) {
            super.flushBuffer();
        }
    }

    /** Sends what was held back, and lets whatever follows pass unchanged. */
    void stop() throws IOException {
        decided = true;
        AmendedBody body = body();
        // After sendError or sendRedirect, what was held belongs to a body that has been discarded.
        if (body != null && (getStatus() == SC_OK || !isCommitted())) {
            body.finish();
        }
    }

    private @Nullable HtmlAdditions decide() {
        if (!decided) {
            decided = true;
            additions = isAmendable() ? available.get() : null;
            if (additions != null) {
                super.setContentLengthLong(-1);
                if (containsHeader(HttpHeaders.ACCEPT_RANGES)) {
                    super.setHeader(HttpHeaders.ACCEPT_RANGES, "none");
                }
            }
            weakenETag();
        }
        return additions;
    }

    private boolean isAmendable() {
        // Only a known page's Range is hidden, so any other handler's offer of ranges has to stay true.
        boolean offersRanges = page.route().kind() != Kind.PAGE && containsHeader(HttpHeaders.ACCEPT_RANGES);
        return getStatus() == SC_OK
                && page.route().mayBePage()
                && ContentTypes.isHtml(getContentType())
                && !containsHeader(HttpHeaders.CONTENT_ENCODING)
                && !offersRanges
                && !isCommitted();
    }

    /** The application's tag stands for other bytes. As a weak one it still matches, and so still earns a 304. */
    private void weakenETag() {
        String tag = additions != null || getStatus() == SC_NOT_MODIFIED ? getHeader(HttpHeaders.ETAG) : null;
        if (tag == null || tag.startsWith("W/") || !page.route().mayBePage()) {
            return;
        }
        String known = request.getHeader(HttpHeaders.IF_NONE_MATCH);
        if (additions != null || (known == null ? page.route().kind() == Kind.PAGE : known.contains("W/" + tag))) {
            super.setHeader(HttpHeaders.ETAG, "W/" + tag);
        }
    }

    private boolean admits(String header) {
        return additions == null || !HttpHeaders.CONTENT_LENGTH.equalsIgnoreCase(header);
    }

    private void startOver() {
        decided = false;
        additions = null;
        AmendedBody body = body();
        if (body != null) {
            body.discard();
        }
    }

    private @Nullable AmendedBody body() {
        return bytes != null ? bytes : text;
    }
}
