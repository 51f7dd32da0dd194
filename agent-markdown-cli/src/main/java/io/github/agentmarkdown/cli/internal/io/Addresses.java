package io.github.agentmarkdown.cli.internal.io;

import io.github.agentmarkdown.site.internal.text.Urls;
import java.net.URI;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.regex.Pattern;

/** URLs as they are typed on a command line. */
public final class Addresses {

    /** The URL of a document that has none. */
    public static final URI NONE = URI.create("");

    private static final Pattern WEB_ADDRESS = Pattern.compile("(?i)https?://");

    private Addresses() {}

    public static boolean isWebAddress(String text) {
        return WEB_ADDRESS.matcher(text).lookingAt();
    }

    /** Parses an absolute http or https URL. */
    public static URI parse(String text) {
        return Urls.resolve(NONE, text)
                .filter(url -> url.getPort() <= 0xFFFF)
                .orElseThrow(() -> new IllegalArgumentException(
                        "'" + text + "' is not an http or https URL, such as https://shop.example/"));
    }

    /** Returns the URL as that of a folder: without a query, and ending in a slash. */
    public static URI asFolder(URI url) {
        return URI.create(
                Urls.origin(url) + url.getRawPath() + (url.getRawPath().endsWith("/") ? "" : "/"));
    }

    /** Returns the URL of the file with this name in a folder. */
    public static URI inFolder(URI folder, String fileName) {
        return URI.create(asFolder(folder)
                + URLEncoder.encode(fileName, StandardCharsets.UTF_8).replace("+", "%20"));
    }

    public static boolean isLoopback(URI url) {
        return url.getHost().matches("localhost|127(\\.\\d+){3}|\\[::1]");
    }

    public static boolean sameOrigin(URI one, URI other) {
        return Urls.origin(one).equals(Urls.origin(other));
    }
}
