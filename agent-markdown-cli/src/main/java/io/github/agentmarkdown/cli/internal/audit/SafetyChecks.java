package io.github.agentmarkdown.cli.internal.audit;

import static io.github.agentmarkdown.cli.internal.audit.Check.Group.SAFE;

import io.github.agentmarkdown.negotiate.Twins;
import io.github.agentmarkdown.site.internal.crawl.Response;
import io.github.agentmarkdown.site.internal.text.Urls;
import java.net.URI;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Does serving Markdown harm people, search rankings or secrets? */
final class SafetyChecks {

    static final List<Check> ALL = List.of(
            SAFE.check(
                    "protected-twins",
                    10,
                    SafetyChecks::protectedTwins,
                    "Protected pages have no open Markdown",
                    "Authorize a .md URL, and a request for Markdown, as the page itself. Path rules in a proxy must"
                            + " cover the twin too; or list the page in agent-markdown.exclude-paths."),
            SAFE.check(
                    "shared-cache",
                    8,
                    SafetyChecks::sharedCache,
                    "Shared caches may not keep Markdown as the page",
                    "Send Markdown at a page's own URL with Cache-Control: private and no CDN caching header, because"
                            + " some CDNs ignore Vary. The starter does; look for a proxy that rewrites headers."),
            SAFE.check(
                    "browsers",
                    8,
                    SafetyChecks::browsers,
                    "Browsers get HTML, also after an agent's visit",
                    "Purge the cache in front of the site, and stop it from storing Markdown under a page's own URL."),
            SAFE.check(
                    "vary-markdown",
                    3,
                    SafetyChecks::varyOnMarkdown,
                    "Markdown's Vary names the headers that chose it",
                    "Add the missing header to Vary. Accept-Encoding does not stand for Accept."),
            SAFE.check(
                    "vary-html",
                    3,
                    SafetyChecks::varyOnHtml,
                    "The HTML's Vary names Accept",
                    "Send Vary: Accept with the HTML too, or a cache will answer agents with it."),
            SAFE.check(
                    "search-bots",
                    6,
                    survey -> keepsHtml(survey, Visitor.SEARCH_ENGINE),
                    "Search engines get HTML",
                    "Exempt search engines from bot detection: they index what they are given. In the starter, add"
                            + " them to agent-markdown.detection.html-bots."),
            SAFE.check(
                    "preview-bots",
                    3,
                    survey -> keepsHtml(survey, Visitor.LINK_PREVIEW),
                    "Link previews get HTML",
                    "Exempt link previews from bot detection: they need the Open Graph tags. In the starter, add"
                            + " them to agent-markdown.detection.html-bots."),
            SAFE.check(
                    "noindex",
                    6,
                    SafetyChecks::noindex,
                    "No noindex at a page's own URL",
                    "Remove noindex: it takes the page itself out of search results. If that is meant, take the page"
                            + " out of the sitemap and llms.txt."),
            SAFE.check(
                    "twin-canonical",
                    2,
                    SafetyChecks::twinCanonical,
                    "Twins do not compete with their pages in search",
                    "Send each twin with Link: <page>; rel=\"canonical\". For a static site, mirror --headers writes"
                            + " the rules."));

    /** Each of these overrides Cache-Control in the caches that know it. */
    private static final List<String> CDN_HEADERS = List.of(
            "CDN-Cache-Control",
            "Cloudflare-CDN-Cache-Control",
            "Netlify-CDN-Cache-Control",
            "Vercel-CDN-Cache-Control",
            "Surrogate-Control");

    private static final Set<Integer> UNCACHED_REDIRECTS = Set.of(302, 303, 307);

    private SafetyChecks() {}

    private static Findings protectedTwins(Survey survey) {
        return Findings.each(survey.protectedPages(), page -> {
            URI url = page.first().url();
            String stem = url.getRawPath().replaceFirst("(\\.html|/)$", "");
            Stream<ProbeResult> twins = Stream.of(
                            Twins.twinOf(url.getRawPath()), stem + ".md", stem + "/index.md", stem + ".html.md")
                    .filter(twin -> Twins.pagesOf(twin).contains(url.getRawPath()))
                    .map(twin -> survey.ask(Urls.withPath(url, twin), Visitor.PLAIN));
            Stream<ProbeResult> negotiated =
                    Stream.of(Visitor.NEGOTIATOR, Visitor.CLAUDE).map(visitor -> survey.ask(url, visitor));
            return Stream.concat(twins, negotiated)
                    .filter(answer -> Survey.identity(answer.last().url()).equals(Survey.identity(url)))
                    .filter(answer -> answer.isFile() && !isSoftNotFound(answer, survey))
                    .map(leak -> page.seen() + ", but " + leak.seenByVisitor())
                    .findFirst()
                    .orElse(null);
        });
    }

    // Some sites answer every unknown twin with 200 and the same note, which gives nothing away.
    private static boolean isSoftNotFound(ProbeResult answer, Survey survey) {
        URI missing = Urls.withPath(
                survey.missingPage(), Twins.twinOf(survey.missingPage().getRawPath()));
        ProbeResult note = survey.ask(missing, Visitor.PLAIN);
        return note.isFile() && withoutPaths(note.text()).equals(withoutPaths(answer.text()));
    }

    private static List<String> withoutPaths(String text) {
        return Stream.of(text.split("\\s+", -1))
                .filter(word -> !word.contains("/"))
                .toList();
    }

    private static Findings sharedCache(Survey survey) {
        return Findings.each(negotiated(survey), answer -> {
            String permission = permissionToStore(answer.first());
            return permission == null ? null : answer.seenByVisitor() + " with " + permission;
        });
    }

    private static @Nullable String permissionToStore(Response response) {
        for (String header : CDN_HEADERS) {
            if (!response.header(header).isEmpty() && !forbidsStoring(response, header)) {
                return quoted(response, header);
            }
        }
        boolean unstored = UNCACHED_REDIRECTS.contains(response.status())
                && response.header("Cache-Control").isEmpty()
                && response.header("Expires").isEmpty();
        return unstored || forbidsStoring(response, "Cache-Control") ? null : quoted(response, "Cache-Control");
    }

    // private="Set-Cookie" shields one header only, and some CDNs let s-maxage win over private.
    private static boolean forbidsStoring(Response response, String header) {
        List<String> directives = ProbeResult.members(response, header);
        return (directives.contains("private") || directives.contains("no-store"))
                && directives.stream().noneMatch(directive -> directive.matches("s-maxage=\"?0*[1-9].*"));
    }

    private static Findings browsers(Survey survey) {
        return Findings.each(survey.pagesWithMarkdown(), page -> {
            ProbeResult again =
                    page.negotiated().isEmpty() ? page.html() : survey.askAfresh("GET", page.url(), Visitor.BROWSER);
            return Stream.of(page.html(), again)
                    .filter(ProbeResult::isMarkdown)
                    .map(ProbeResult::seenByVisitor)
                    .findFirst()
                    .orElse(null);
        });
    }

    private static Findings varyOnMarkdown(Survey survey) {
        return Findings.each(
                negotiated(survey),
                answer -> unlessVaries(answer, answer.visitor() == Visitor.NEGOTIATOR ? "Accept" : "User-Agent"));
    }

    private static Findings varyOnHtml(Survey survey) {
        List<ProbeResult> html = survey.pages().stream()
                .filter(page -> page.askedAs(Visitor.NEGOTIATOR).isMarkdown())
                .map(page -> page.askedAs(Visitor.BROWSER))
                .toList();
        return Findings.each(html, answer -> unlessVaries(answer, "Accept"));
    }

    private static @Nullable String unlessVaries(ProbeResult answer, String header) {
        boolean varies = ProbeResult.members(answer.first(), "Vary").stream()
                .anyMatch(member -> member.equals("*") || member.equalsIgnoreCase(header));
        return varies ? null : answer.path() + " depends on " + header + ", but has " + quoted(answer.first(), "Vary");
    }

    private static Findings keepsHtml(Survey survey, Visitor visitor) {
        return Findings.each(survey.pagesWithMarkdown(), page -> {
            ProbeResult answer = page.askedAs(visitor);
            return answer.isMarkdown() ? answer.seenByVisitor() : null;
        });
    }

    private static Findings noindex(Survey survey) {
        return Findings.each(
                survey.pages(),
                page -> page.isNoindex()
                        ? page.path() + " is marked noindex"
                        : page.negotiated().stream()
                                .filter(Page::isNoindex)
                                .map(answer ->
                                        answer.seenByVisitor() + " with " + quoted(answer.first(), "X-Robots-Tag"))
                                .findFirst()
                                .orElse(null));
    }

    private static Findings twinCanonical(Survey survey) {
        return Findings.each(survey.twins(), twin -> {
            boolean canonical = ProbeResult.members(twin.last(), "Link").stream()
                    .anyMatch(link -> link.matches("<[^>]*>.*;\\s*rel\\s*=\\s*\"?[\\w ]*\\bcanonical\\b.*"));
            return canonical || Page.isNoindex(twin) ? null : twin.path() + " has no canonical Link header";
        });
    }

    private static List<ProbeResult> negotiated(Survey survey) {
        return survey.pages().stream()
                .flatMap(page -> page.negotiated().stream())
                .toList();
    }

    private static String quoted(Response response, String header) {
        return response.header(header).isEmpty() ? "no " + header : header + ": " + response.header(header);
    }
}
