package io.github.agentmarkdown.cli;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.agentmarkdown.cli.LoopbackServer.CannedResponse;
import io.github.agentmarkdown.cli.LoopbackServer.Request;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;

class AuditCommandTest {

    @AutoClose
    private final LoopbackServer server = new LoopbackServer();

    private final ModelSite site = new ModelSite(server);

    @Test
    void theReportGivesTheScoreAndEachPagesSavings() {
        server.handle(site::answer);
        Run run = Run.of("audit", "--min-score=100", server.url("/"));
        assertThat(run.status()).isZero();
        assertThat(run.out())
                .containsPattern("Score +100 / 100")
                .containsPattern("/guides/light.html +\\d+ +\\d+ +\\d+%")
                .doesNotContain("\033");
    }

    @Test
    void aPlainSiteIsToldWhatWasSeenAndHowToMendIt() {
        Run run = Run.of("audit", "--min-score=70", server.serve("/", site.html("/")));
        assertThat(run.status()).isEqualTo(1);
        assertThat(run.err()).contains("below the minimum of 70");
        assertThat(run.out()).contains("/index.md answers 404 text/html", "agent-markdown.twins.enabled");
        assertThat(run.out().lines()).allMatch(line -> line.length() <= 80);
    }

    @Test
    void colourIsForTerminalsThatDoNotDeclineIt() {
        server.handle(site::answer);
        assertThat(Run.onTerminal(Map.of(), "audit", server.url("/")).out()).contains("\033[32m");
        assertThat(Run.onTerminal(Map.of("NO_COLOR", "1"), "audit", server.url("/"))
                        .out())
                .doesNotContain("\033");
    }

    @Test
    void theSitesTextCannotCommandTheTerminalOrBreakTheJson() {
        server.handle(request -> site.answer(request).replacing("\\[More]\\(.*", "[More](<a\"\033[2J\\\\b>)"));
        assertThat(Run.of("audit", server.url("/")).out()).contains("a\"?[2J").doesNotContain("\033");
        assertThat(Run.of("audit", "--json", server.url("/")).out()).contains("a\\\"\\u001b[2J\\\\b");
    }

    @Test
    void absurdlyNestedMarkdownIsStillScored() {
        server.handle(request -> site.answer(request)
                .replacing(
                        "\\[More]",
                        "\n\n" + "> - ".repeat(20_000) + "\n\n" + "*a _b ![".repeat(20_000) + "b_ a*".repeat(20_000)));
        assertThat(Run.of("audit", "--pages=1", server.url("/")).out()).contains("✗ No page is too long");
    }

    @Test
    void theSampleIsBoundedSpreadAndAlwaysTheSame() {
        server.serve("/", site.html("/"));
        server.serve("/robots.txt", CannedResponse.of("text/plain", "User-agent: *\nDisallow: /a"));
        server.serve(
                "/sitemap.xml",
                CannedResponse.of(
                        "text/xml",
                        IntStream.range(100, 200)
                                .mapToObj(n -> "<url><loc>" + server.serve("/p" + n, site.html("/"))
                                        + "</loc></url><url><loc>/a" + n + "</loc></url>")
                                .collect(Collectors.joining())));
        Run first = Run.of("audit", "--json", "--pages=3", server.url("/"));
        List<String> asked = server.requests.stream().map(Request::path).toList();
        assertThat(asked.stream().filter(path -> path.matches("/[ap]\\d+")).distinct())
                .containsExactly("/p100", "/p150");
        assertThat(server.requests)
                .allMatch(request -> request.header("User-Agent").contains("agent-markdown/"));
        assertThat(Run.of("audit", "--json", "--pages=3", server.url("/"))).isEqualTo(first);
    }

    @Test
    void aLargeFolderDoesNotCrowdOutASmallOne() {
        String links = IntStream.range(10, 60)
                .mapToObj(n -> "<a href=" + server.serve("/ferns/" + n, site.html("/")) + ">")
                .collect(Collectors.joining());
        server.serve(
                "/", CannedResponse.html(links + "<a href=" + server.serve("/guides/light", site.html("/")) + ">"));
        assertThat(Run.of("audit", "--pages=4", server.url("/")).out())
                .contains("4 pages sampled", "  /ferns/10 ", "  /ferns/35 ", "  /guides/light ");
    }

    @Test
    void noLinkOrRedirectLeadsOffTheOrigin() {
        try (LoopbackServer other = new LoopbackServer()) {
            server.handle(request -> switch (request.path()) {
                case "/ferns.md", "/moved" -> CannedResponse.redirect(other.url("/a.md"));
                case "/robots.txt" -> CannedResponse.of("text/plain", "Sitemap: " + other.url("/sitemap.xml"));
                default ->
                    site.answer(request).replacing(server.url("/guides") + "|(?<=href=\")/index.md", other.url("/b"));
            });
            assertThat(Run.of("audit", server.url("/")).out()).contains("/ferns.md redirects to");
            Run moved = Run.of("audit", server.url("/moved"));
            assertThat(moved.status()).isEqualTo(2);
            assertThat(moved.err()).contains("audit " + other.url("/a.md") + " instead");
            assertThat(other.requests).isEmpty();
        }
    }

    @Test
    void aSiteBelowAContextPathIsFound() {
        server.handle(request -> request.path().startsWith("/shop/")
                ? site.answer(new Request(
                                request.method(), request.path().substring("/shop".length()), request.headers()))
                        .replacing("(" + server.url("") + "|href=\")/", "$1/shop/")
                : CannedResponse.html("Not found").status(404));
        assertThat(Run.of("audit", server.url("/shop/ferns")).out()).containsPattern("Score +100 / 100");
    }

    @Test
    void aFileThatIsStillBeingBuiltIsWaitedFor() {
        AtomicBoolean built = new AtomicBoolean();
        server.handle(request -> request.path().equals("/llms.txt") && !built.getAndSet(true)
                ? CannedResponse.html("Soon").status(503).with("Retry-After", "0")
                : site.answer(request));
        assertThat(Run.of("audit", "--min-score=100", server.url("/")).status()).isZero();
    }

    @Test
    void aSiteThatKeepsSayingSlowDownIsLeftAloneAndNotScored() {
        server.handle(request -> server.requests.size() > 5
                ? CannedResponse.html("Slow down").status(429).with("Retry-After", "60")
                : site.answer(request));
        Run run = Run.of("audit", server.url("/"));
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains("--delay");
        assertThat(server.requests).hasSize(15);
    }

    @Test
    void aPageAboutLoggingInIsNotTakenForAProtectedOne() {
        server.handle(request -> switch (request.path()) {
            case "/sitemap.xml" -> site.answer(request).replacing("/ferns", "/docs/auth");
            case "/docs/auth" -> CannedResponse.redirect("/docs/auth/");
            case "/docs/auth/" -> site.html("/ferns");
            case "/docs/auth.md" -> CannedResponse.of("text/markdown", "# Logging in");
            default -> site.answer(request);
        });
        assertThat(Run.of("audit", server.url("/")).out()).contains("✓ Protected pages", "✓ Listed pages");
    }

    @Test
    void namedProtectedPagesAreTested() {
        server.handle(request -> switch (request.path()) {
            case "/payroll" -> CannedResponse.html("No").status(401);
            case "/payroll.md" -> CannedResponse.of("text/markdown", "# Payroll");
            default -> site.answer(request);
        });
        assertThat(Run.of("audit", "--json", "--protected=/payroll", server.url("/"))
                        .out())
                .contains("/payroll answers 401 text/html, but /payroll.md answers 200");
        assertThat(Run.of("audit", "--protected=/ferns", server.url("/")).err()).contains("needs no login");
    }

    @Test
    void badUsageAndAnUnreachableSiteExitWithTwo() {
        String url = server.url("/");
        assertThat(Run.of("audit", url).err()).contains("no page to audit", "404");
        server.close();
        assertThat(List.of(
                        Run.of("audit", url),
                        Run.of("audit", "shop.example"),
                        Run.of("audit", "--min-score=101", url),
                        Run.of("audit")))
                .allMatch(run -> run.status() == 2 && run.out().isEmpty());
        assertThat(Run.of("audit", url).err()).contains("could not connect");
    }
}
