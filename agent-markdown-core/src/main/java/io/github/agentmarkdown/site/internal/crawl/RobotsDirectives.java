package io.github.agentmarkdown.site.internal.crawl;

import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;

/**
 * What a page asks of all crawlers, or of this one by name, in its robots meta tags and {@code X-Robots-Tag} headers.
 *
 * @param noindex whether it asks not to be listed
 * @param nofollow whether it asks that its links not be followed
 */
public record RobotsDirectives(boolean noindex, boolean nofollow) {

    private static final Pattern SEPARATOR = Pattern.compile("[,;\\s]+");

    private static final Pattern SPACED_COLON = Pattern.compile(":\\s+");

    private static final Pattern ADDRESSEE = Pattern.compile("(?!max-|unavailable_after)[\\w-]+:.*");

    /** Reads the headers alone. */
    public static RobotsDirectives of(List<String> robotsHeaders) {
        return of(robotsHeaders, new Document(""));
    }

    /** Reads the headers and the page. */
    public static RobotsDirectives of(List<String> robotsHeaders, Document page) {
        Set<String> directives = new HashSet<>();
        robotsHeaders.forEach(header -> read(header, directives));
        for (Element meta : page.getElementsByTag("meta")) {
            String name = meta.attr("name").strip();
            if (name.equalsIgnoreCase("robots") || name.equalsIgnoreCase(RobotsTxt.CRAWLER)) {
                read(meta.attr("content"), directives);
            }
        }
        boolean none = directives.contains("none");
        return new RobotsDirectives(none || directives.contains("noindex"), none || directives.contains("nofollow"));
    }

    // "googlebot: noindex, nofollow" addresses both directives to one crawler; "max-image-preview: none" is not "none".
    private static void read(String value, Set<String> directives) {
        boolean forUs = true;
        for (String word : SEPARATOR.split(
                SPACED_COLON.matcher(value.toLowerCase(Locale.ROOT)).replaceAll(":"), -1)) {
            boolean addressed = ADDRESSEE.matcher(word).matches();
            if (addressed) {
                forUs = word.startsWith(RobotsTxt.CRAWLER + ":");
            }
            if (forUs) {
                directives.add(addressed ? word.substring(word.indexOf(':') + 1) : word);
            }
        }
    }
}
