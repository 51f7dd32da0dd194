package io.github.agentmarkdown.spring.site.internal;

import io.github.agentmarkdown.negotiate.Decision;
import io.github.agentmarkdown.negotiate.Negotiator;
import io.github.agentmarkdown.site.internal.files.SiteFiles;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpHeaders;
import org.springframework.util.DigestUtils;
import org.springframework.web.context.request.ServletWebRequest;

/** Answers a request for one of the site's files. */
public final class SiteFileHandler {

    private static final String RETRY_SECONDS = "10";

    private final Editions editions;

    private final FirstCrawlWait firstCrawl;

    private final SiteAddress address;

    private final Negotiator negotiator;

    private final String robotsTxt;

    private final String contentSignal;

    private final Duration maxAge;

    /** Takes the text of robots.txt, which needs no crawl, and the settings of the responses. */
    public SiteFileHandler(
            Editions editions,
            SiteAddress address,
            Negotiator negotiator,
            String robotsTxt,
            String contentSignal,
            Duration maxAge,
            Duration firstWait) {
        this.editions = editions;
        this.firstCrawl = new FirstCrawlWait(editions, firstWait);
        this.address = address;
        this.negotiator = negotiator;
        this.robotsTxt = robotsTxt;
        this.contentSignal = contentSignal;
        this.maxAge = maxAge;
    }

    void handle(String path, HttpServletRequest request, HttpServletResponse response)
            throws IOException, ServletException {
        // Set before any wait, or Spring Security would add its own no-store headers when the first dispatch returns.
        response.setHeader(HttpHeaders.CACHE_CONTROL, "no-store");
        if (path.equals(SiteFiles.ROBOTS_TXT)) {
            send(path, robotsTxt, request, response);
            return;
        }
        if (editions.current() == null && firstCrawl.suspends(request, response)) {
            return;
        }
        Edition edition = editions.current();
        if (edition == null) {
            response.setStatus(HttpServletResponse.SC_SERVICE_UNAVAILABLE);
            response.setHeader(HttpHeaders.RETRY_AFTER, RETRY_SECONDS);
            write("text/plain", utf8("The site's index is not ready. Try again shortly.\n"), request, response);
        } else {
            send(path, edition.files().get(path), request, response);
        }
    }

    private void send(String path, @Nullable String stored, HttpServletRequest request, HttpServletResponse response)
            throws IOException {
        String text = stored == null ? null : address.localize(stored, request).orElse(null);
        if (text == null) {
            response.sendError(stored == null ? HttpServletResponse.SC_NOT_FOUND : HttpServletResponse.SC_BAD_REQUEST);
            return;
        }
        byte[] body = utf8(text);
        // Some agents refuse text/markdown. Their variant is private, as a twin's is, so that the file need not vary.
        boolean relabelled = path.equals(SiteFiles.SITEMAP_MD)
                && negotiator.decideTwin(request::getHeader).format() == Decision.Format.PLAIN_TEXT;
        // A shared cache may not key on the headers that the links' origin was taken from.
        boolean shareable = !relabelled && !address.dependsOnRequest();
        response.setHeader(
                HttpHeaders.CACHE_CONTROL, "max-age=" + maxAge.toSeconds() + (shareable ? ", public" : ", private"));
        if (!contentSignal.isEmpty()) {
            response.setHeader("Content-Signal", contentSignal);
        }
        // Weak, since Tomcat does not compress a response with a strong one.
        String etag = "W/\"" + DigestUtils.md5DigestAsHex(body) + "\"";
        if (!new ServletWebRequest(request, response).checkNotModified(etag)) {
            write(relabelled ? "text/plain" : mediaType(path), body, request, response);
        }
    }

    private static String mediaType(String path) {
        return switch (path) {
            case SiteFiles.SITEMAP_XML -> "application/xml";
            case SiteFiles.SITEMAP_MD -> "text/markdown";
            default -> "text/plain";
        };
    }

    private static void write(String mediaType, byte[] body, HttpServletRequest request, HttpServletResponse response)
            throws IOException {
        response.setContentType(mediaType + ";charset=UTF-8");
        response.setHeader("X-Content-Type-Options", "nosniff");
        response.setContentLength(body.length);
        if (!request.getMethod().equals("HEAD")) {
            response.getOutputStream().write(body);
        }
    }

    private static byte[] utf8(String text) {
        return text.getBytes(StandardCharsets.UTF_8);
    }
}
