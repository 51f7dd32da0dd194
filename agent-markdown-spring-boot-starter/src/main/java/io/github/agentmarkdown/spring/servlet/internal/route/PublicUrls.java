package io.github.agentmarkdown.spring.servlet.internal.route;

import jakarta.servlet.http.HttpServletRequest;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import org.jspecify.annotations.Nullable;

/** The URLs by which the outside world knows the application: from the base URL, or else from the request. */
public final class PublicUrls {

    private static final String SAFE_PUNCTUATION = "-._~!$&'()*+,;=:@/?";

    private static final HexFormat HEX = HexFormat.of().withUpperCase();

    private final @Nullable String origin;

    private final String basePath;

    /** Takes the configured base URL, if any. A path in it stands in place of the context path. */
    public PublicUrls(@Nullable URI baseUrl) {
        this.origin = baseUrl == null ? null : baseUrl.getScheme() + "://" + baseUrl.getRawAuthority();
        this.basePath = baseUrl == null ? "" : baseUrl.getRawPath().replaceAll("/+$", "");
    }

    /** Returns the absolute URL of a percent-encoded path after the context path, with an optional query. */
    public URI absolute(HttpServletRequest request, String path, @Nullable String query) {
        return URI.create(origin(request) + relative(request, path, query));
    }

    /** Returns the same URL without its origin. It is safe in a header, whatever the client sent. */
    String relative(HttpServletRequest request, String path, @Nullable String query) {
        return relative(request.getContextPath(), path, query);
    }

    String relative(String contextPath, String path, @Nullable String query) {
        String root = basePath.isEmpty() ? contextPath : basePath;
        return escape(root + path + (query == null || query.isEmpty() ? "" : "?" + query));
    }

    String origin(HttpServletRequest request) {
        return origin != null ? origin : originOf(request);
    }

    /** Tells whether a URL has the base URL's origin, or the request's. */
    boolean isOwnOrigin(HttpServletRequest request, URI url) {
        String urlOrigin = url.getScheme() + "://" + url.getRawAuthority();
        return urlOrigin.equalsIgnoreCase(origin) || urlOrigin.equalsIgnoreCase(originOf(request));
    }

    /** Returns what follows the context path or the base URL's path in a URL's path, or null if it has neither. */
    @Nullable
    String withoutRoot(String contextPath, String path) {
        String root = !basePath.isEmpty() && path.startsWith(basePath + "/") ? basePath : contextPath;
        return path.startsWith(root + "/") ? path.substring(root.length()) : null;
    }

    /** Returns a host as a URL spells it, with the port unless that is the scheme's usual one. */
    public static String authorityOf(String scheme, String host, int port) {
        boolean usualPort = port <= 0 || port == ("https".equals(scheme) ? 443 : 80);
        boolean bareIpv6 = host.indexOf(':') >= 0 && !host.startsWith("[");
        return (bareIpv6 ? "[" + host + "]" : host) + (usualPort ? "" : ":" + port);
    }

    private static String originOf(HttpServletRequest request) {
        String scheme = request.getScheme();
        return scheme + "://" + authorityOf(scheme, request.getServerName(), request.getServerPort());
    }

    /** Encodes what a URL may not hold, and leaves what is encoded already. */
    private static String escape(String url) {
        byte[] bytes = url.getBytes(StandardCharsets.UTF_8);
        StringBuilder escaped = new StringBuilder(bytes.length);
        for (int i = 0; i < bytes.length; i++) {
            int c = bytes[i];
            boolean encoded = c == '%'
                    && i + 2 < bytes.length
                    && HexFormat.isHexDigit(bytes[i + 1])
                    && HexFormat.isHexDigit(bytes[i + 2]);
            if (encoded || (c > 0 && (Character.isLetterOrDigit(c) || SAFE_PUNCTUATION.indexOf(c) >= 0))) {
                escaped.append((char) c);
            } else {
                escaped.append('%').append(HEX.toHexDigits(bytes[i]));
            }
        }
        return escaped.toString();
    }
}
