package io.github.agentmarkdown.convert.internal.metadata;

import io.github.agentmarkdown.convert.PageMetadata;
import io.github.agentmarkdown.convert.internal.attribute.SessionIds;
import io.github.agentmarkdown.convert.internal.dom.Dom;
import io.github.agentmarkdown.convert.internal.visibility.LoadedPage;
import java.net.URI;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeParseException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.jspecify.annotations.Nullable;

/** Reads what a page says about itself. Create it before extraction changes the document. */
public final class MetadataReader {

    /** The most tags or authors that are read. */
    static final int MAX_VALUES = 20;

    private static final Pattern WEB_URL = Pattern.compile("(?i)(https?://)(?:[^/?#]*@)?([^#]+).*", Pattern.DOTALL);

    private static final Pattern LANGUAGE_TAG = Pattern.compile("[A-Za-z]{2,3}(?:-[A-Za-z0-9]{1,8}){0,4}");

    private final String baseUri;

    private final String declaredLanguage;

    private final MetadataElements page;

    private final LinkedData linkedData;

    /** Reads one page. */
    public MetadataReader(LoadedPage loaded) {
        Document document = loaded.document();
        Element html = document.firstElementChild();
        this.baseUri = document.baseUri();
        this.declaredLanguage = html == null ? "" : html.attr(html.hasAttr("lang") ? "lang" : "xml:lang");
        this.page = new MetadataElements(loaded);
        this.linkedData = new LinkedData(page.jsonLd);
    }

    /** Returns the metadata; the URL, the date and the language stand in where the page states none. */
    public PageMetadata metadata(URI url, @Nullable Instant lastModified, @Nullable String contentLanguage) {
        return new PageMetadata(
                title(url),
                first(
                        text -> text,
                        page.meta("description"),
                        page.meta("og:description"),
                        page.meta("twitter:description"),
                        linkedData.text("description", "@value")),
                first(this::webUrl, page.canonical, url.isAbsolute() ? url.toString() : null),
                lastUpdated(lastModified),
                first(
                        name -> WEB_URL.matcher(name).matches() ? null : name,
                        page.meta("author"),
                        String.join(", ", linkedData.texts("author", "name")),
                        page.meta("article:author"),
                        page.meta("dc.creator")),
                first(this::webUrl, page.meta("og:image"), page.meta("twitter:image"), linkedData.text("image", "url")),
                first(
                        MetadataReader::languageTag,
                        declaredLanguage,
                        page.meta("content-language"),
                        page.meta("og:locale"),
                        linkedData.text("inLanguage", "@value"),
                        contentLanguage),
                linkedData.type(),
                tags());
    }

    /** Returns the directives of the page's robots tags, in lower case. */
    public Set<String> robots() {
        return page.robots.directives();
    }

    /** Returns the text of the page's JSON-LD blocks, unchecked. */
    public List<String> jsonLd() {
        return List.copyOf(page.jsonLd);
    }

    /** Returns an element that holds what the JSON-LD says of the page's subject and the content does not, if anything. */
    public @Nullable Element describedSubject(Element content) {
        return SubjectWriter.write(page.jsonLd, content);
    }

    private @Nullable String title(URI url) {
        PageHeadings headings = page.headings;
        List<String> pageNames = new ArrayList<>(headings.titles());
        pageNames.addAll(
                stated(page.meta("og:title"), linkedData.text("headline", "@value"), page.meta("twitter:title")));
        List<String> siteNames = new ArrayList<>(linkedData.siteNames());
        siteNames.addAll(stated(page.meta("og:site_name"), page.meta("application-name")));
        siteNames.addAll(headings.brands());
        if (url.getHost() != null) {
            String host = url.getHost().startsWith("www.") ? url.getHost().substring(4) : url.getHost();
            siteNames.add(host);
            siteNames.add(host.substring(0, Math.max(0, host.lastIndexOf('.'))));
        }
        String title = first(text -> text, page.title);
        // A layout that gives every page the site's name as its title says less than the page's own heading.
        if (title == null || SiteNameTrimmer.namesOnlySite(title, headings.first(), siteNames)) {
            Stream<String> others = Stream.concat(
                            pageNames.stream(), stated(title == null ? null : headings.first()).stream())
                    .filter(name -> !oneLine(name).equals(page.title));
            title = first(
                    text -> text, Stream.concat(others, stated(title).stream()).toArray(String[]::new));
        }
        return title == null ? null : SiteNameTrimmer.withoutSiteName(title, pageNames, siteNames);
    }

    // The day of publication is not taken for the day of the last change.
    private @Nullable String lastUpdated(@Nullable Instant lastModified) {
        return first(
                MetadataReader::day,
                page.meta("article:modified_time"),
                page.meta("og:updated_time"),
                linkedData.text("dateModified", "@value"),
                page.meta("dcterms.modified"),
                page.meta("last-modified"),
                lastModified == null
                        ? null
                        : LocalDate.ofInstant(lastModified, ZoneOffset.UTC).toString());
    }

    private List<String> tags() {
        Stream<String> tags = page.articleTags.stream();
        if (page.articleTags.isEmpty()) {
            List<String> keywords = stated(page.meta("keywords"));
            tags = (keywords.isEmpty() ? linkedData.texts("keywords", "name") : keywords)
                    .stream().flatMap(list -> Arrays.stream(list.split("[,，]", -1)));
        }
        return tags.map(MetadataReader::oneLine)
                .filter(tag -> !tag.isEmpty())
                .distinct()
                .limit(MAX_VALUES)
                .toList();
    }

    private @Nullable String webUrl(String reference) {
        Element link = new Element("a").attr("href", reference);
        link.setBaseUri(baseUri);
        Matcher url = WEB_URL.matcher(SessionIds.removeFrom(link.absUrl("href")));
        return url.matches() ? (url.group(1) + url.group(2)).replace(" ", "%20") : null;
    }

    private static @Nullable String day(String date) {
        try {
            return (Character.isDigit(date.charAt(0))
                            ? LocalDate.parse(date.substring(0, Math.min(date.length(), 10)))
                            : LocalDate.parse(date, DateTimeFormatter.RFC_1123_DATE_TIME))
                    .toString();
        } catch (DateTimeParseException ambiguous) {
            return null;
        }
    }

    private static @Nullable String languageTag(String language) {
        String tag = language.replace('_', '-');
        return LANGUAGE_TAG.matcher(tag).matches() ? tag : null;
    }

    /** Returns the first stated value that {@code parse} accepts. */
    private static @Nullable String first(Function<String, @Nullable String> parse, @Nullable String... values) {
        for (String value : values) {
            String text = value == null ? "" : oneLine(value);
            String parsed = text.isEmpty() ? null : parse.apply(text);
            if (parsed != null) {
                return parsed;
            }
        }
        return null;
    }

    private static List<String> stated(@Nullable String... values) {
        return Arrays.stream(values).filter(Objects::nonNull).toList();
    }

    private static String oneLine(String text) {
        return Dom.oneLine(text).strip();
    }
}
