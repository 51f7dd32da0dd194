package io.github.agentmarkdown.cli;

import static io.github.agentmarkdown.cli.Faults.HTML;
import static io.github.agentmarkdown.cli.Faults.MARKDOWN;
import static io.github.agentmarkdown.cli.Faults.NEGOTIATED;
import static io.github.agentmarkdown.cli.Faults.TWIN;
import static io.github.agentmarkdown.cli.Faults.at;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.agentmarkdown.cli.Faults.Fault;
import io.github.agentmarkdown.cli.LoopbackServer.CannedResponse;
import io.github.agentmarkdown.cli.LoopbackServer.Request;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.BiFunction;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Breaks the model site in one way at a time, and expects just that check to fail. */
class AuditChecksTest {

    @AutoClose
    private static final LoopbackServer SERVER = new LoopbackServer();

    private static final ModelSite SITE = new ModelSite(SERVER);

    static Stream<Fault> faults() {
        return new Faults(SITE).all();
    }

    static Stream<Fault> harmlessHabits() {
        return Stream.of(
                new Fault("", "Vary: *", NEGOTIATED, reply -> reply.with("Vary", "*")),
                new Fault(
                        "",
                        "a protected twin that leads home",
                        at("/admin.md"),
                        reply -> CannedResponse.redirect("/index.md")),
                new Fault("", "no-store", NEGOTIATED, reply -> reply.with("Cache-Control", "No-Store")),
                new Fault(
                        "",
                        "noindex on twins",
                        TWIN,
                        reply -> reply.with("Link", null).with("X-Robots-Tag", "noindex")),
                new Fault(
                        "",
                        "a preview limit",
                        HTML.or(MARKDOWN),
                        reply -> reply.with("X-Robots-Tag", "max-image-preview: none")),
                new Fault(
                        "", "a link inside code", MARKDOWN, reply -> reply.text(reply.text() + "\n```\n[a](b)\n```\n")),
                new Fault(
                        "",
                        "200 for any unknown twin",
                        (request, reply) -> request.path().matches("/(admin|agent).*\\.md")
                                ? CannedResponse.of("text/markdown", "There is no " + request.path())
                                : reply),
                new Fault(
                        "",
                        "negotiation by redirect",
                        (request, reply) -> NEGOTIATED.and(at("/ferns")).test(request, reply)
                                ? CannedResponse.redirect("/ferns.md").with("Vary", "Accept, User-Agent")
                                : reply));
    }

    @ParameterizedTest
    @MethodSource("faults")
    void aFaultFailsItsCheckAndNoOther(Fault fault) {
        String report = audit(fault.change());
        assertThat(ids(report, "fail")).as(report).containsExactly(fault.ids().split(" "));
        assertThat(report).contains(fault.seen()).doesNotContain("\n  \"score\": 100");
    }

    @ParameterizedTest
    @MethodSource("harmlessHabits")
    void otherWaysOfDoingItRightPass(Fault habit) {
        assertThat(audit(habit.change())).contains("\n  \"score\": 100");
    }

    @Test
    void everyCheckPassesOnTheModelSiteHasAFaultAndIsDocumented() throws IOException {
        String report = audit((request, reply) -> reply);
        assertThat(ids(report, "(?:fail|skip)")).as(report).isEmpty();
        assertThat(ids(report, "pass"))
                .containsExactlyElementsOf(faults().map(fault -> fault.ids().split(" ")[0])
                        .distinct()
                        .toList());
        String manual = Files.readString(Path.of("../docs/cli.md"));
        assertThat(Pattern.compile("\"id\": \"([^\"]+)\", \"status\": \"pass\", \"weight\": (\\d+)")
                        .matcher(report)
                        .results())
                .allSatisfy(
                        check -> assertThat(manual).contains("| `" + check.group(1) + "` | " + check.group(2) + " |"));
    }

    private static String audit(BiFunction<Request, CannedResponse, CannedResponse> change) {
        SERVER.handle(request -> change.apply(request, SITE.answer(request)));
        Run run = Run.of("audit", "--json", SERVER.url("/"));
        assertThat(run.err()).isEmpty();
        return run.out();
    }

    private static List<String> ids(String report, String status) {
        return Pattern.compile("\"id\": \"([^\"]+)\", \"status\": \"" + status + "\"")
                .matcher(report)
                .results()
                .map(match -> match.group(1))
                .toList();
    }
}
