package io.github.agentmarkdown.cli.internal.io;

import java.net.URI;
import java.net.URISyntaxException;
import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads URLs as people and pages write them, which is more loosely than {@link URI} allows. */
public final class Urls {

    private static final Pattern WEB_ADDRESS = Pattern.compile("(?i)https?://");

    private static final Pattern ILLEGAL_IN_URL = Pattern.compile("%(?!\\p{XDigit}{2})|[^!-~]+|[\"<>\\\\^`{|}]");

    private static final Pattern ILLEGAL_IN_PATH = Pattern.compile("[^\\w/.~!$&'*+,=@-]+");

    private Urls() {}

    public static boolean isWebAddress(String text) {
        return WEB_ADDRESS.matcher(text).lookingAt();
    }

    /** Parses an absolute http or https URL. */
    public static URI parse(String text) {
        return resolve(URI.create(""), text)
                .filter(url -> isWebAddress(url.toString()) && url.getHost() != null && url.getPort() <= 0xFFFF)
                .orElseThrow(() -> new IllegalArgumentException(
                        "'" + text + "' is not an http or https URL, such as https://shop.example/"));
    }

    /** Resolves a link and drops its fragment, or returns nothing if it is no URL. */
    public static Optional<URI> resolve(URI base, String link) {
        String reference = encode(link.strip().split("#", 2)[0], ILLEGAL_IN_URL);
        try {
            // URI follows RFC 2396, under which these two would lose the last segment of the base.
            URI url = reference.isEmpty() || reference.startsWith("?")
                    ? new URI(reference.isEmpty() ? base.toString() : withoutQuery(base) + reference)
                    : base.resolve(new URI(reference)).normalize();
            boolean bareHost = url.getRawAuthority() != null && url.getRawPath().isEmpty();
            return Optional.of(bareHost ? withPath(url, "/") : url);
        } catch (URISyntaxException invalid) {
            return Optional.empty();
        }
    }

    /** Returns the URL of a file, given the URL of a folder and the file's path inside it. */
    public static URI below(URI folder, String path) {
        String prefix = withoutQuery(folder);
        return URI.create(prefix + (prefix.endsWith("/") ? "" : "/") + encode(path, ILLEGAL_IN_PATH));
    }

    /** Returns the URL with another path, which is already encoded, and the same query. */
    public static URI withPath(URI url, String path) {
        String query = url.getRawQuery() == null ? "" : "?" + url.getRawQuery();
        return URI.create(url.getScheme() + "://" + url.getRawAuthority() + path + query);
    }

    public static boolean sameOrigin(URI one, URI other) {
        return one.getHost() != null && other.getHost() != null && origin(one).equals(origin(other));
    }

    private static String origin(URI url) {
        int usualPort = "https".equalsIgnoreCase(url.getScheme()) ? 443 : 80;
        int port = url.getPort() < 0 ? usualPort : url.getPort();
        return (url.getScheme() + "://" + url.getHost() + ":" + port).toLowerCase(Locale.ROOT);
    }

    private static String withoutQuery(URI url) {
        return url.toString().split("[?#]", 2)[0];
    }

    private static String encode(String text, Pattern illegal) {
        HexFormat escapes = HexFormat.of().withPrefix("%").withUpperCase();
        return illegal.matcher(text)
                .replaceAll(match ->
                        Matcher.quoteReplacement(escapes.formatHex(match.group().getBytes(StandardCharsets.UTF_8))));
    }
}
