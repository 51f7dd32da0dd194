package io.github.agentmarkdown.spring.servlet.internal.capture;

import io.github.agentmarkdown.spring.serve.internal.Captured;
import io.github.agentmarkdown.spring.serve.internal.Expectation;
import io.github.agentmarkdown.spring.serve.internal.PageReplies;
import io.github.agentmarkdown.spring.serve.internal.ResponseHeaders;
import io.github.agentmarkdown.spring.serve.internal.Route;
import jakarta.servlet.ServletOutputStream;
import jakarta.servlet.http.HttpServletResponse;
import jakarta.servlet.http.HttpServletResponseWrapper;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.io.Writer;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpHeaders;
import org.springframework.util.Assert;

/**
 * A response that decides at its first write or flush whether to hold the body, drop it or pass it on live. Status and
 * headers always go straight to the wrapped response, which stays uncommitted until the body passes.
 */
public final class CapturingResponse extends HttpServletResponseWrapper {

    private final BodyBuffer buffer;

    private final ServletOutputStream stream = new CapturingStream(this);

    private @Nullable PrintWriter writer;

    private @Nullable Locale locale;

    private volatile Expectation expectation;
    private volatile State state = State.UNDECIDED;
    // How the answer left, once the state is PASSING.
    private Captured.Fate fate = Captured.Fate.PASSED;

    /** Wraps a response, of whose body it holds as much as the allowance covers. */
    public CapturingResponse(HttpServletResponse response, BodyAllowance allowance, Expectation expectation) {
        super(response);
        this.buffer = new BodyBuffer(allowance);
        this.expectation = expectation;
    }

    /** Takes what is expected of the answer, which changes as the request reaches its handlers. */
    public void expect(Expectation expectation) {
        this.expectation = expectation;
    }

    /** Tells whether a body is being held. */
    public boolean isHolding() {
        return state == State.HOLDING;
    }

    /** Tells whether the application has written something that the client has not been sent. */
    public boolean isWithholding() {
        return state == State.HOLDING || state == State.DROPPING || state == State.DIVERTED;
    }

    /** Tells whether the answer is the application's for good, because it was passed on. */
    public boolean hasPassed() {
        return state == State.PASSING || super.isCommitted();
    }

    /** Returns what the application has answered. A body past the limit has been passed on, and is not held. */
    public Captured captured() throws IOException {
        buffer.body().settle();
        if (state == State.HOLDING) {
            stateFor(0);
        }
        return new Captured(getStatus(), headers(), buffer.body(), hasPassed() ? fate : Captured.Fate.WITHHELD);
    }

    /** Sends what is held, and passes on whatever follows, since the application will not say when it has finished. */
    public void stream() throws IOException {
        if (state != State.PASSING) {
            pass(Captured.Fate.STREAMED);
        }
    }

    /** Sends what is held, and passes on whatever follows. */
    void release() throws IOException {
        pass(fate);
    }

    /** Drops what is held and whatever follows, since the client gets another answer. */
    void takeOver() {
        enter(State.TAKEN_OVER);
    }

    /** Lets go of what is held, and of its share of the allowance. */
    public void discard() {
        buffer.discard();
    }

    /** Returns a copy of the headers so far. */
    public ResponseHeaders headers() {
        ResponseHeaders headers = ReplyWriter.headersOf(this);
        if (locale != null && headers.first(HttpHeaders.CONTENT_LANGUAGE) == null) {
            headers.set(HttpHeaders.CONTENT_LANGUAGE, locale.toLanguageTag());
        }
        return headers;
    }

    /** Throws once the writer is in use, as a container does: a filter that appends to a body relies on that. */
    @Override
    public ServletOutputStream getOutputStream() throws IOException {
        if (state == State.PASSING) {
            super.getOutputStream();
        }
        Assert.state(!buffer.body().isText(), "getWriter() has already been called");
        return stream;
    }

    @Override
    public PrintWriter getWriter() throws IOException {
        if (state == State.PASSING) {
            super.getWriter();
        }
        Assert.state(buffer.body().isText() || buffer.body().size() == 0, "getOutputStream() has already been called");
        if (writer == null) {
            writer = CapturingWriter.printingTo(this);
        }
        return writer;
    }

    @Override
    public void flushBuffer() throws IOException {
        // A filter may flush the answer to a HEAD, whose handler has neither named a type nor written the page.
        boolean untold = state == State.UNDECIDED
                && expectation.kind() == Route.Kind.PAGE
                && getStatus() == SC_OK
                && getContentType() == null;
        if (!untold && goesLive()) {
            super.flushBuffer();
        }
    }

    @Override
    public void setLocale(Locale locale) {
        this.locale = locale;
        super.setLocale(locale);
    }

    @Override
    public void setStatus(int status) {
        if (!isClosed()) {
            super.setStatus(status);
        }
    }

    /** A client without cookies would get the session id in every link, and pass it on with the Markdown. */
    @Override
    public String encodeURL(String url) {
        return expectation.kind() == Route.Kind.OTHER ? super.encodeURL(url) : url;
    }

    @Override
    public void sendError(int status) throws IOException {
        if (!divert(status, null)) {
            super.sendError(status);
        }
    }

    @Override
    public void sendError(int status, String message) throws IOException {
        if (!divert(status, null)) {
            super.sendError(status, message);
        }
    }

    @Override
    public void sendRedirect(String location) throws IOException {
        if (!divert(SC_FOUND, location)) {
            super.sendRedirect(location);
        }
    }

    // The next three came with Servlet 6.1. Nothing can call them on an older container.

    @Override
    public void sendRedirect(String location, int status) throws IOException {
        sendRedirect(location, status, true);
    }

    @Override
    public void sendRedirect(String location, boolean clearBuffer) throws IOException {
        sendRedirect(location, SC_FOUND, clearBuffer);
    }

    @Override
    public void sendRedirect(String location, int status, boolean clearBuffer) throws IOException {
        if (!divert(status, location)) {
            super.sendRedirect(location, status, clearBuffer);
        }
    }

    @Override
    public boolean isCommitted() {
        return isClosed() || super.isCommitted();
    }

    @Override
    public void resetBuffer() {
        requireOpen();
        super.resetBuffer();
        // Once the wrapped response has handed out its writer or stream, only a full reset takes it back.
        enter(state == State.PASSING ? State.PASSING : State.UNDECIDED);
    }

    @Override
    public void reset() {
        requireOpen();
        super.reset();
        enter(State.UNDECIDED);
    }

    /** Keeps an error, which has no location, or a redirect from the container if the client gets another answer. */
    private boolean divert(int status, @Nullable String location) {
        requireOpen();
        if (!hasPassed()) {
            super.setStatus(status);
            if (location != null) {
                setHeader(HttpHeaders.LOCATION, location);
            }
            enter(expectation.withholds(status, headers()) ? State.DIVERTED : State.PASSING);
        }
        if (state == State.PASSING && location == null && !super.isCommitted()) {
            fate = Captured.Fate.ERROR_SENT;
        }
        return state == State.DIVERTED;
    }

    private State decide() {
        if (state == State.UNDECIDED) {
            state = switch (expectation.verdictOn(getStatus(), headers())) {
                case HOLD -> State.HOLDING;
                case DROP -> State.DROPPING;
                case PASS -> State.PASSING;
            };
        }
        return state;
    }

    private void pass(Captured.Fate why) throws IOException {
        state = State.PASSING;
        fate = why;
        buffer.sendTo(getResponse());
    }

    private void enter(State next) {
        discard();
        state = next;
    }

    boolean isTakenOver() {
        return state == State.TAKEN_OVER;
    }

    private boolean isClosed() {
        return state == State.DIVERTED || state == State.TAKEN_OVER;
    }

    private void requireOpen() {
        if (isClosed()) {
            throw new IllegalStateException("The response has been committed");
        }
    }

    /** Returns where this many bytes should go. */
    OutputStream streamFor(int length) throws IOException {
        return switch (stateFor(length)) {
            case HOLDING -> buffer.body().stream();
            case PASSING -> getResponse().getOutputStream();
            default -> OutputStream.nullOutputStream();
        };
    }

    /** Returns where this many characters should go. */
    Writer writerFor(int length) throws IOException {
        return switch (stateFor(length)) {
            case HOLDING -> buffer.body().writer();
            case PASSING -> getResponse().getWriter();
            default -> Writer.nullWriter();
        };
    }

    /** Decides about the body if that is still open, and tells whether it goes to the client as it is written. */
    boolean goesLive() {
        return decide() == State.PASSING;
    }

    /** Returns the state for a write of at least this many bytes. If they would not fit, the body is passed on first. */
    private State stateFor(int length) throws IOException {
        Captured.Fate overflow = decide() == State.HOLDING ? buffer.makeRoom(length) : null;
        if (overflow != null) {
            ResponseHeaders headers = PageReplies.forHtml(headers(), expectation.vary());
            ReplyWriter.writeHead(getStatus(), headers, (HttpServletResponse) getResponse());
            pass(overflow);
        }
        return state;
    }

    private enum State {
        UNDECIDED,
        HOLDING,
        DROPPING,
        PASSING,
        /** The application sent an error or a redirect, and believes the response committed. */
        DIVERTED,
        TAKEN_OVER
    }
}
