package io.github.agentmarkdown.convert.internal.metadata;

import io.github.agentmarkdown.convert.internal.attribute.Values;
import io.github.agentmarkdown.convert.internal.dom.Dom;
import io.github.agentmarkdown.convert.internal.visibility.Visibility;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.TextNode;
import org.jsoup.select.NodeFilter.FilterResult;
import org.jspecify.annotations.Nullable;

/** What a page's first headings call the page, and what its masthead calls the site. */
final class PageHeadings {

    private static final int MAX_HEADINGS = 4;

    private static final int MAX_LOWER_HEADINGS = 8;

    /** The link to the home page is among the first of a page. */
    private static final int MAX_LINKS = 6;

    private static final Pattern BRAND = Pattern.compile("(?i)brand|logo|site-?(?:title|name)");

    private enum Region {
        CONTENT,
        MASTHEAD,
        ELSEWHERE
    }

    private final List<String> titles = new ArrayList<>();

    private final List<String> brands = new ArrayList<>();

    private @Nullable String firstLower;

    private int headingsSeen;

    private int lowerHeadingsSeen;

    private int linksSeen;

    /** Returns the texts of the first {@code <h1>}s that are not the site's masthead. */
    List<String> titles() {
        return titles;
    }

    /** Returns the first of the titles, or else the content's first {@code <h2>} or {@code <h3>}. */
    @Nullable
    String first() {
        return titles.isEmpty() ? firstLower : titles.get(0);
    }

    List<String> brands() {
        return brands;
    }

    void addHeading(Element heading) {
        if (!heading.nameIs("h1")) {
            if (firstLower == null && titles.isEmpty() && lowerHeadingsSeen++ < MAX_LOWER_HEADINGS) {
                firstLower = placeOf(heading) == Region.CONTENT && heading.hasText() ? shownText(heading) : null;
            }
        } else if (headingsSeen++ < MAX_HEADINGS) {
            Region place = placeOf(heading);
            if (place == Region.CONTENT) {
                titles.add(shownText(heading));
            } else if (place == Region.MASTHEAD && (linksHome(heading) || standsBesideMenu(heading))) {
                brands.add(shownText(heading));
            }
        }
    }

    void addLink(Element link) {
        if (linksSeen++ < MAX_LINKS
                && (BRAND.matcher(Values.keyword(link, "class")).find()
                        || (linksSeen == 1
                                && Values.href(link).equals("/")
                                && !link.text().equalsIgnoreCase("home")))) {
            brands.add(shownText(link));
            link.getElementsByTag("img").stream()
                    .filter(logo -> logo.hasAttr("alt"))
                    .forEach(logo -> brands.add(logo.attr("alt")));
        }
    }

    private static Region placeOf(Element heading) {
        boolean masthead = linksHome(heading);
        boolean inContent = false;
        boolean aside = false;
        for (Element element = heading; element != null; element = element.parent()) {
            if (isWithheld(element)) {
                return Region.ELSEWHERE;
            }
            switch (element.normalName()) {
                case "header", "nav", "a" -> masthead = true;
                case "main", "article" -> inContent = true;
                case "aside", "footer", "dialog" -> aside = true;
                default -> aside |= Values.keyword(element, "role").endsWith("dialog");
            }
        }
        if (aside && !heading.nameIs("h1")) {
            return Region.ELSEWHERE;
        }
        return inContent || !masthead ? Region.CONTENT : Region.MASTHEAD;
    }

    private static boolean linksHome(Element heading) {
        return Dom.find(heading, Dom.NEAR, PageHeadings::isHomeLink) != null
                || heading.parents().stream().anyMatch(PageHeadings::isHomeLink);
    }

    private static boolean isHomeLink(Element element) {
        return element.nameIs("a") && Values.href(element).equals("/");
    }

    // A header without a menu may as well hold the page's own title.
    private static boolean standsBesideMenu(Element heading) {
        Element next = heading.nextElementSibling();
        return heading.closest("nav") != null || (next != null && next.nameIs("nav"));
    }

    private static String shownText(Element root) {
        StringBuilder text = new StringBuilder();
        root.filter((node, depth) -> {
            if (node instanceof TextNode words) {
                text.append(words.getWholeText());
            } else if (node instanceof Element element) {
                text.append(element.isBlock() || element.nameIs("br") ? " " : "");
                return isWithheld(element) || element.nameIs("svg") || isPermalink(element)
                        ? FilterResult.SKIP_ENTIRELY
                        : FilterResult.CONTINUE;
            }
            return FilterResult.CONTINUE;
        });
        return text.toString();
    }

    private static boolean isPermalink(Element element) {
        return Values.href(element).startsWith("#")
                && element.text().length() <= 2
                && element.text().chars().noneMatch(Character::isLetterOrDigit);
    }

    private static boolean isWithheld(Element element) {
        return Visibility.isHidden(element) || element.hasAttr("data-markdown-ignore");
    }
}
