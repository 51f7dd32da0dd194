package io.github.agentmarkdown.site.internal.crawl;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.zip.GZIPInputStream;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Element;
import org.jsoup.parser.Parser;

/**
 * What a sitemap, or an index of sitemaps, lists.
 *
 * @param pages its pages
 * @param sitemaps the URLs of further sitemaps
 */
public record Sitemap(List<Entry> pages, List<String> sitemaps) {

    private static final int MAX_UNZIPPED_BYTES = 10 << 20;

    /** Reads a sitemap that may be gzipped, up to 10 MB of it. */
    public static Sitemap parse(byte[] body) throws IOException {
        if (body.length < 2 || body[0] != (byte) 0x1F || body[1] != (byte) 0x8B) {
            return parse(new String(body, StandardCharsets.UTF_8));
        }
        try (InputStream unzipped = new GZIPInputStream(new ByteArrayInputStream(body))) {
            return parse(new String(unzipped.readNBytes(MAX_UNZIPPED_BYTES), StandardCharsets.UTF_8));
        }
    }

    /** Reads any text. The parser expands no entities of the document's own, and opens nothing that it names. */
    public static Sitemap parse(String xml) {
        List<Entry> pages = new ArrayList<>();
        List<String> sitemaps = new ArrayList<>();
        for (Element element : Jsoup.parse(xml, "", Parser.xmlParser()).select("*|url, *|sitemap")) {
            String location = child(element, "loc");
            if (location.isEmpty()) {
                continue;
            }
            if (element.tag().localName().equals("url")) {
                pages.add(new Entry(location, child(element, "lastmod")));
            } else {
                sitemaps.add(location);
            }
        }
        return new Sitemap(List.copyOf(pages), List.copyOf(sitemaps));
    }

    private static String child(Element parent, String name) {
        return parent.children().stream()
                .filter(child -> child.tag().localName().equals(name))
                .map(Element::ownText)
                .findFirst()
                .orElse("");
    }

    /**
     * A page in a sitemap.
     *
     * @param location its URL, as written
     * @param lastModified its {@code lastmod}, or nothing
     */
    public record Entry(String location, String lastModified) {}
}
