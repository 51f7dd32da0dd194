package io.github.agentmarkdown.spring.servlet.internal.capture;

import io.github.agentmarkdown.spring.serve.internal.Reply;
import io.github.agentmarkdown.spring.serve.internal.ResponseHeaders;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import org.springframework.http.HttpHeaders;

/** Carries headers and replies between servlet responses and the values that policy works on. */
public final class ReplyWriter {

    private ReplyWriter() {}

    /** Returns a copy of the headers that a response has so far. */
    public static ResponseHeaders headersOf(HttpServletResponse response) {
        ResponseHeaders headers = new ResponseHeaders();
        for (String name : response.getHeaderNames()) {
            if (headers.first(name) == null) {
                response.getHeaders(name).forEach(line -> headers.add(name, line));
            }
        }
        String contentType = response.getContentType();
        if (contentType != null) {
            headers.set(HttpHeaders.CONTENT_TYPE, contentType);
        }
        return headers;
    }

    /** Makes an uncommitted response the reply, whatever it held before. The container drops the body of a HEAD. */
    public static void write(Reply reply, HttpServletResponse response) throws IOException {
        writeHead(reply.status(), reply.headers(), response);
        writeBody(reply, response);
    }

    /** Replaces an uncommitted response's status and headers. That takes a reset, as Servlet 6.0 removes no header. */
    public static void writeHead(int status, ResponseHeaders headers, HttpServletResponse response) {
        response.reset();
        response.setStatus(status);
        headers.forEach((name, lines) -> {
            // The first line is set, not added, because Jetty keeps some headers through a reset.
            response.setHeader(name, lines.get(0));
            lines.subList(1, lines.size()).forEach(line -> response.addHeader(name, line));
        });
        String contentType = headers.first(HttpHeaders.CONTENT_TYPE);
        if (contentType != null) {
            // A wrapper that looks out for the type may do so in this method alone.
            response.setContentType(contentType);
        }
    }

    /** Writes a reply's body, after its head. */
    static void writeBody(Reply reply, HttpServletResponse response) throws IOException {
        String text = reply.body();
        if (text != null) {
            byte[] body = text.getBytes(StandardCharsets.UTF_8);
            response.setContentLength(body.length);
            response.getOutputStream().write(body);
        } else if (reply.status() == HttpServletResponse.SC_OK) {
            // Left uncommitted, the answer to a HEAD could be given a length of 0.
            response.flushBuffer();
        }
    }
}
