package io.github.agentmarkdown.convert.internal.metadata;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jsoup.parser.Parser;
import org.jspecify.annotations.Nullable;

/** The schema.org things in a page's JSON-LD, asked about the one that the page is about. */
final class LinkedData {

    private static final Set<String> KEYS = Set.of(
            "@graph",
            "@id",
            "@type",
            "@value",
            "author",
            "dateModified",
            "description",
            "headline",
            "image",
            "inLanguage",
            "keywords",
            "mainEntity",
            "name",
            "url");

    // Sites put these on every page, or use them to describe a part of one.
    private static final Set<String> SUPPORTING_TYPES = Set.of(
            "WebSite",
            "Organization",
            "Corporation",
            "LocalBusiness",
            "OnlineStore",
            "Brand",
            "Person",
            "Place",
            "PostalAddress",
            "ImageObject",
            "BreadcrumbList",
            "SiteNavigationElement",
            "WPHeader",
            "WPFooter",
            "WPSideBar");

    // References are followed, so without a bound one long text could be repeated into a huge one.
    private static final int MAX_TEXT = 5000;

    private final List<Map<?, ?>> things = new ArrayList<>();

    private final Map<Object, Map<?, ?>> byId = new HashMap<>();

    /** What the page is about, then the page itself. */
    private final List<Map<?, ?>> subjects = new ArrayList<>();

    LinkedData(List<String> blocks) {
        this(blocks, KEYS);
    }

    /** Reads only the properties with these names. */
    LinkedData(List<String> blocks, Set<String> keys) {
        blocks.forEach(block -> collect(LenientJson.read(block, keys)));
        Map<String, Integer> counts = new HashMap<>();
        things.forEach(thing -> counts.merge(typeOf(thing), 1, Integer::sum));
        // Many things of one type are the items of a listing, and none of them speaks for it.
        List<Map<?, ?>> candidates = things.stream()
                .filter(thing -> !isSupporting(typeOf(thing))
                        && !listOf(thing.get("@type")).contains("Organization"))
                .filter(thing -> counts.getOrDefault(typeOf(thing), 0) <= 2)
                .toList();
        candidates.stream().filter(thing -> !isPage(thing)).findFirst().ifPresent(subjects::add);
        candidates.stream().filter(LinkedData::isPage).findFirst().ifPresent(subjects::add);
    }

    /** Returns what the page is about, then the page itself, as far as the JSON-LD describes them. */
    List<Map<?, ?>> subjects() {
        return subjects;
    }

    @Nullable
    String type() {
        return subjects.isEmpty() ? null : typeOf(subjects.get(0));
    }

    /** Returns the texts of a property; a value that is a thing gives its own property {@code inner}. */
    List<String> texts(String property, String inner) {
        for (Map<?, ?> subject : subjects) {
            List<String> texts = listOf(subject.get(property)).stream()
                    .map(value -> textOf(value, inner))
                    .filter(Objects::nonNull)
                    .toList();
            if (!texts.isEmpty()) {
                return texts;
            }
        }
        return List.of();
    }

    @Nullable
    String text(String property, String inner) {
        List<String> texts = texts(property, inner);
        return texts.isEmpty() ? null : texts.get(0);
    }

    List<String> siteNames() {
        return things.stream()
                .filter(thing ->
                        typeOf(thing).equals("WebSite") || typeOf(thing).endsWith("Organization"))
                .map(thing -> textOf(thing.get("name"), "@value"))
                .filter(Objects::nonNull)
                .toList();
    }

    // The parser bounds the depth.
    private void collect(@Nullable Object value) {
        if (value instanceof List<?> values) {
            values.forEach(this::collect);
        } else if (value instanceof Map<?, ?> thing) {
            things.add(thing);
            if (thing.get("@id") instanceof String id) {
                byId.putIfAbsent(id, thing);
            }
            collect(thing.get("@graph"));
            // The questions of an FAQ are parts of the page, and none is its subject.
            if (typeOf(thing).equals("WebPage") && thing.get("mainEntity") instanceof Map<?, ?> subject) {
                collect(subject);
            }
        }
    }

    private @Nullable String textOf(@Nullable Object value, String inner) {
        Object text = value;
        if (value instanceof Map<?, ?> thing) {
            text = (thing.containsKey(inner) ? thing : byId.getOrDefault(thing.get("@id"), Map.of())).get(inner);
        }
        if (!(text instanceof String string) || string.isBlank() || string.length() > MAX_TEXT) {
            return null;
        }
        // Templates escape for HTML even here.
        return string.indexOf('&') < 0 ? string : Parser.unescapeEntities(string, true);
    }

    private static boolean isSupporting(String type) {
        return type.isEmpty() || SUPPORTING_TYPES.contains(type) || type.endsWith("Organization");
    }

    static boolean isPage(Map<?, ?> thing) {
        return typeOf(thing).endsWith("Page");
    }

    private static String typeOf(Map<?, ?> thing) {
        List<?> types = listOf(thing.get("@type"));
        return !types.isEmpty() && types.get(0) instanceof String type
                ? type.substring(Math.max(type.lastIndexOf('/'), type.lastIndexOf(':')) + 1)
                : "";
    }

    private static List<?> listOf(@Nullable Object value) {
        if (value instanceof List<?> values) {
            return values.subList(0, Math.min(values.size(), MetadataReader.MAX_VALUES));
        }
        return value == null ? List.of() : List.of(value);
    }
}
