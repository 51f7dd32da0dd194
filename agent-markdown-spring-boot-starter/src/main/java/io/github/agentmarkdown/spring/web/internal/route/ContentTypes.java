package io.github.agentmarkdown.spring.web.internal.route;

import jakarta.servlet.http.HttpServletResponse;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpHeaders;

/** Tests of a response's type that neither parse its headers nor fail on them. */
public final class ContentTypes {

    private ContentTypes() {}

    /** Tells whether the value is {@code text/html}. */
    public static boolean isHtml(@Nullable String contentType) {
        return is(contentType, "text/html");
    }

    /** Tells whether the value is one of Markdown's two types. */
    public static boolean isMarkdown(@Nullable String contentType) {
        return is(contentType, "text/markdown") || is(contentType, "text/x-markdown");
    }

    /** Tells whether a response is a file to save, whatever its type. */
    public static boolean isAttachment(HttpServletResponse response) {
        return is(response.getHeader(HttpHeaders.CONTENT_DISPOSITION), "attachment");
    }

    private static boolean is(@Nullable String contentType, String type) {
        int length = type.length();
        return contentType != null
                && contentType.regionMatches(true, 0, type, 0, length)
                && (contentType.length() == length || "; \t".indexOf(contentType.charAt(length)) >= 0);
    }
}
