package io.github.agentmarkdown.spring.serve.internal;

import io.github.agentmarkdown.detect.RequestHeaders;
import java.time.Instant;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeParseException;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpStatus;

/** Evaluates the conditional headers of a GET or HEAD, in the order of RFC 9110, section 13.2.2. */
final class Preconditions {

    private static final Pattern OPAQUE_TAG = Pattern.compile("\"[^\"]*\"");

    private Preconditions() {}

    /** Returns the reply, or the 304 or 412 that the request's conditions make of it. */
    static Reply apply(Reply reply, RequestHeaders request) {
        if (reply.status() != HttpStatus.OK.value()) {
            return reply;
        }
        if (fails(reply.headers(), request)) {
            Reply failed = withoutBody(reply, HttpStatus.PRECONDITION_FAILED);
            failed.headers().set(HttpHeaders.CACHE_CONTROL, "no-store");
            CachePolicy.makePrivate(failed.headers());
            return failed;
        }
        return isCurrent(reply.headers(), request) ? withoutBody(reply, HttpStatus.NOT_MODIFIED) : reply;
    }

    static @Nullable Instant dateOf(@Nullable String value) {
        try {
            return value == null ? null : DateTimeFormatter.RFC_1123_DATE_TIME.parse(value.strip(), Instant::from);
        } catch (DateTimeParseException malformed) {
            return null;
        }
    }

    private static boolean fails(ResponseHeaders headers, RequestHeaders request) {
        String tags = request.get(HttpHeaders.IF_MATCH);
        if (tags != null) {
            // If-Match compares strongly, and every tag of ours is weak.
            return !isAny(tags);
        }
        Instant since = dateOf(request.get(HttpHeaders.IF_UNMODIFIED_SINCE));
        Instant modified = since == null ? null : headers.date(HttpHeaders.LAST_MODIFIED);
        return modified != null && modified.isAfter(since);
    }

    private static boolean isCurrent(ResponseHeaders headers, RequestHeaders request) {
        String tags = request.get(HttpHeaders.IF_NONE_MATCH);
        if (tags != null) {
            String own = headers.first(HttpHeaders.ETAG);
            return isAny(tags)
                    || (own != null && OPAQUE_TAG.matcher(tags).results().anyMatch(tag -> own.endsWith(tag.group())));
        }
        Instant since = dateOf(request.get(HttpHeaders.IF_MODIFIED_SINCE));
        Instant modified = since == null ? null : headers.date(HttpHeaders.LAST_MODIFIED);
        return modified != null && !modified.isAfter(since);
    }

    private static boolean isAny(String tags) {
        return tags.strip().equals("*");
    }

    private static Reply withoutBody(Reply reply, HttpStatus status) {
        ResponseHeaders headers = reply.headers().copy();
        headers.remove(List.of(HttpHeaders.CONTENT_TYPE));
        return new Reply(status.value(), headers, null);
    }
}
