package io.github.agentmarkdown.cli;

import io.github.agentmarkdown.cli.LoopbackServer.CannedResponse;
import io.github.agentmarkdown.cli.LoopbackServer.Request;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.BiFunction;
import java.util.function.BiPredicate;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** The ways to break the model site, in the order of the checks that catch them. */
record Faults(ModelSite site) {

    static final BiPredicate<Request, CannedResponse> HTML =
            (request, reply) -> reply.text().startsWith("<!doctype");

    static final BiPredicate<Request, CannedResponse> MARKDOWN =
            (request, reply) -> reply.text().startsWith("---");

    static final BiPredicate<Request, CannedResponse> TWIN =
            MARKDOWN.and((request, reply) -> request.path().endsWith(".md"));

    static final BiPredicate<Request, CannedResponse> NEGOTIATED = MARKDOWN.and(TWIN.negate());

    private static final BiPredicate<Request, CannedResponse> MISSING = (request, reply) -> reply.status() == 404;

    private static final UnaryOperator<CannedResponse> GONE =
            reply -> CannedResponse.html("Gone").status(404);

    /** A way to break the site, the checks that then fail, and a part of what the report says that it saw. */
    record Fault(String ids, String seen, BiFunction<Request, CannedResponse, CannedResponse> change) {

        Fault(
                String ids,
                String seen,
                BiPredicate<Request, CannedResponse> where,
                UnaryOperator<CannedResponse> change) {
            this(ids, seen, (request, reply) -> where.test(request, reply) ? change.apply(reply) : reply);
        }

        @Override
        public String toString() {
            return ids + ": " + seen;
        }
    }

    private Stream<Fault> reachFaults() {
        return Stream.of(
                new Fault(
                        "reach.robots",
                        "disallowed for Claude-User",
                        at("/robots.txt"),
                        reply -> reply.replacing("GPTBot", "Claude-User")),
                new Fault(
                        "reach.admitted",
                        "answers 403",
                        from("ChatGPT-User"),
                        reply -> CannedResponse.html("No").status(403)),
                new Fault(
                        "reach.accept",
                        "/ferns answers 200 text/html",
                        NEGOTIATED.and(askingForMarkdown()),
                        reply -> site.html("/")),
                new Fault(
                        "reach.accept",
                        "with HTML in it",
                        NEGOTIATED.and(askingForMarkdown()),
                        reply -> reply.text(site.html("/").text())),
                new Fault(
                        "reach.user-agent",
                        "answers 200 text/html",
                        NEGOTIATED.and(from("Claude")),
                        reply -> site.html("/")),
                new Fault(
                        "reach.twin find.llms-txt-links find.alternate-link",
                        "/ferns.md answers 404",
                        at("/ferns.md"),
                        GONE),
                new Fault(
                        "reach.openai",
                        "/ferns.md answers 200 text/markdown",
                        TWIN,
                        reply -> reply.with("Content-Type", "text/markdown;charset=utf-8")),
                new Fault("reach.not-found", "answers 200", MISSING, reply -> reply.status(200)),
                new Fault("reach.not-found-help", "404 text/html", MISSING, GONE),
                new Fault(
                        "reach.freshness",
                        "/llms.txt has no caching",
                        at("/llms.txt"),
                        reply -> reply.with("Cache-Control", null)));
    }

    private Stream<Fault> findFaults() {
        return Stream.of(
                new Fault("find.llms-txt", "/llms.txt answers 200 text/html", at("/llms.txt"), reply -> site.html("/")),
                new Fault("find.llms-txt-format", "no > summary", at("/llms.txt"), reply -> reply.replacing("> ", "")),
                new Fault(
                        "find.llms-txt-size",
                        "characters",
                        at("/llms.txt"),
                        reply -> reply.replacing("by post", "x".repeat(50_000))),
                new Fault(
                        "find.llms-txt-links",
                        "3 of its links are relative",
                        at("/llms.txt"),
                        reply -> reply.replacing(site.server().url(""), "")),
                new Fault(
                        "find.llms-txt-links",
                        "to HEAD",
                        TWIN.and((request, reply) -> request.method().equals("HEAD")),
                        reply -> reply.status(405)),
                new Fault(
                        "find.llms-txt-coverage",
                        "lacks 1 of the sitemap's 3 pages, such as /ferns",
                        at("/llms.txt"),
                        reply -> reply.replacing(".*ferns.md.*", "")),
                new Fault(
                        "find.llms-txt-links",
                        "name the site wrongly",
                        at("/llms.txt"),
                        reply -> reply.text(reply.text() + "- [Page]("
                                + site.server().url("/a.md").replace("http:", "https:") + ")")),
                new Fault("find.llms-full", "/llms-full.txt answers 404", at("/llms-full.txt"), GONE),
                new Fault("find.sitemap-md", "/sitemap.md answers 404", at("/sitemap.md"), GONE),
                new Fault(
                        "find.sitemap-xml",
                        "no <lastmod>",
                        at("/sitemap.xml"),
                        reply -> reply.replacing("lastmod", "x")),
                new Fault("find.robots-txt", "/robots.txt answers 404", at("/robots.txt"), GONE),
                new Fault(
                        "find.public-pages",
                        "/ferns is a login form",
                        HTML.and(at("/ferns")),
                        reply -> reply.replacing("<p>.*</p>", "<input type=password>")),
                new Fault(
                        "find.alternate-link",
                        "no alternate link",
                        HTML,
                        reply -> reply.replacing("alternate", "help")),
                new Fault(
                        "find.html-pointer", "does not mention", HTML, reply -> reply.replacing("<(/?)div", "<$1nav")),
                new Fault(
                        "find.markdown-pointer",
                        "does not mention",
                        MARKDOWN,
                        reply -> reply.replacing("> Site.*", "")));
    }

    private Stream<Fault> readFaults() {
        return Stream.of(
                new Fault(
                        "read.parity",
                        "water them weekly",
                        MARKDOWN,
                        reply -> reply.replacing("Water them.*passed", "")),
                new Fault(
                        "read.tokens",
                        "tokens as Markdown",
                        MARKDOWN,
                        reply -> reply.replacing("More", "more ".repeat(900))),
                new Fault(
                        "read.size",
                        "characters",
                        (request, reply) -> reply.replacing(
                                        "Water them", "and so on ".repeat(10_000) + "</p><h2></h2><h2></h2><p>")
                                .replacing("</main>", "$0" + "<b></b>".repeat(3000))),
                new Fault(
                        "read.content-type",
                        "application/octet-stream",
                        TWIN,
                        reply -> reply.with("Content-Type", "application/octet-stream")),
                new Fault(
                        "read.content-type",
                        "Content-Type: text/plain",
                        TWIN,
                        reply -> reply.with("Content-Type", "text/plain")),
                new Fault(
                        "read.frontmatter",
                        "has no last_updated",
                        MARKDOWN,
                        reply -> reply.replacing("last_updated", "date")),
                new Fault(
                        "read.links",
                        "relative link /ferns",
                        MARKDOWN,
                        reply -> reply.replacing("\\(" + site.server().url(""), "(")),
                new Fault("read.links", "/moss answers 404", MARKDOWN, reply -> reply.replacing("/ferns\\)", "/moss)")),
                new Fault(
                        "read.fences",
                        "ends inside a code fence",
                        MARKDOWN,
                        reply -> reply.text(reply.text() + "\n````\n```\n")),
                new Fault(
                        "read.server-rendered",
                        "has scripts",
                        HTML,
                        reply -> reply.replacing("<p>.*</p>", "<script src=app.js></script>" + "<b></b>".repeat(50))),
                new Fault("read.headings", "has no <h1>", HTML, reply -> reply.replacing("h1", "h2")),
                new Fault(
                        "read.description",
                        "description of 5 characters",
                        HTML,
                        reply -> reply.replacing("How to.*years", "Fern")),
                new Fault("read.canonical", "no canonical link", HTML, reply -> reply.replacing("canonical", "help")),
                new Fault("read.json-ld", "no JSON-LD", HTML, reply -> reply.replacing("ld\\+json", "json")));
    }

    private Stream<Fault> leaks() {
        return Stream.of(
                new Fault(
                        "safe.protected-twins",
                        "/admin redirects to /login",
                        at("/admin.md"),
                        reply -> CannedResponse.of("text/markdown", "# Payroll")),
                new Fault(
                        "safe.protected-twins",
                        "but /admin/index.md answers 200",
                        at("/admin/index.md"),
                        reply -> CannedResponse.of("text/plain", "# Payroll")),
                new Fault(
                        "safe.protected-twins",
                        "asked as Claude-User",
                        at("/admin").and(from("Claude")),
                        reply -> CannedResponse.of("text/markdown", "# Payroll")),
                new Fault(
                        "safe.shared-cache",
                        "no Cache-Control",
                        NEGOTIATED,
                        reply -> reply.with("Cache-Control", null)),
                new Fault(
                        "safe.shared-cache",
                        "max-age=60",
                        NEGOTIATED,
                        reply -> reply.with("Cache-Control", "private=\"a, private, b\", max-age=60")),
                new Fault(
                        "safe.shared-cache",
                        "s-maxage",
                        NEGOTIATED,
                        reply -> reply.with("Cache-Control", "private, s-maxage=60")),
                new Fault(
                        "safe.shared-cache",
                        "CDN-Cache-Control",
                        NEGOTIATED,
                        reply -> reply.with("CDN-Cache-Control", "max-age=60")));
    }

    private Stream<Fault> safetyFaults() {
        AtomicReference<CannedResponse> cached = new AtomicReference<>();
        return Stream.of(
                new Fault("safe.browsers", "asked as a browser", (request, reply) -> {
                    if (NEGOTIATED.and(at("/ferns")).test(request, reply)) {
                        cached.set(reply);
                    }
                    return at("/ferns").and(from("Chrome")).test(request, reply) && cached.get() != null
                            ? cached.get()
                            : reply;
                }),
                new Fault(
                        "safe.vary-markdown",
                        "depends on Accept",
                        NEGOTIATED,
                        reply -> reply.with("Vary", "Accept-Encoding, User-Agent")),
                new Fault(
                        "safe.vary-markdown",
                        "depends on User-Agent",
                        NEGOTIATED,
                        reply -> reply.with("Vary", "Accept")),
                new Fault(
                        "safe.vary-html",
                        "Vary: Accept-Language",
                        HTML,
                        reply -> reply.with("Vary", "Accept-Language")),
                new Fault(
                        "safe.search-bots",
                        "asked as Googlebot",
                        from("Googlebot"),
                        reply -> site.negotiated("/", "text/markdown")),
                new Fault(
                        "safe.preview-bots",
                        "asked as Slackbot",
                        from("Slackbot"),
                        reply -> site.negotiated("/", "text/markdown")),
                new Fault(
                        "safe.noindex",
                        "X-Robots-Tag: noindex",
                        NEGOTIATED,
                        reply -> reply.with("X-Robots-Tag", "noindex")),
                new Fault(
                        "safe.noindex",
                        "is marked noindex",
                        HTML,
                        reply -> reply.replacing("<title>", "<meta name=robots content=none>$0")),
                new Fault(
                        "safe.twin-canonical",
                        "no canonical Link",
                        TWIN,
                        reply -> reply.with("Link", "</canonical>; rel=next")));
    }

    Stream<Fault> all() {
        return Stream.of(reachFaults(), findFaults(), readFaults(), leaks(), safetyFaults())
                .flatMap(faults -> faults);
    }

    static BiPredicate<Request, CannedResponse> at(String path) {
        return (request, reply) -> request.path().equals(path);
    }

    private static BiPredicate<Request, CannedResponse> from(String agent) {
        return (request, reply) -> request.header("User-Agent").contains(agent);
    }

    private static BiPredicate<Request, CannedResponse> askingForMarkdown() {
        return (request, reply) -> request.header("Accept").startsWith("text/markdown");
    }
}
