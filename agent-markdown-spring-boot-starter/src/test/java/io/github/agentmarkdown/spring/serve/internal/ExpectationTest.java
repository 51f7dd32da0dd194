package io.github.agentmarkdown.spring.serve.internal;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.agentmarkdown.spring.serve.internal.Expectation.Conclusion;
import io.github.agentmarkdown.spring.serve.internal.Expectation.Target;
import io.github.agentmarkdown.spring.serve.internal.Route.Kind;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ExpectationTest {

    @ParameterizedTest
    @CsvSource(textBlock = """
            PAGE, PAGE, 200, Content-Type: text/html, <p>Text, PAGE
            PAGE, PAGE, 500, Content-Type: text/html, <p>Text, PAGE
            PAGE, PAGE, 200, Content-Type: text/html, '', SOMETHING_ELSE
            PAGE, PAGE, 206, Content-Type: text/html, <p>Text, SOMETHING_ELSE
            PAGE, PAGE, 200, Content-Type: text/html | Content-Encoding: br, <p>Text, SOMETHING_ELSE
            PAGE, PAGE, 200, Content-Type: text/html | Content-Disposition: attachment, <p>Text, SOMETHING_ELSE
            PAGE, PAGE, 302, Location: /there, '', SOMETHING_ELSE
            PAGE, PAGE, 410, , '', NO_PAGE
            PAGE, OTHER, 404, Content-Type: application/json, {}, SOMETHING_ELSE
            PAGE, POSSIBLE_PAGE, 200, Content-Type: text/html, plain words, SOMETHING_ELSE
            PAGE, POSSIBLE_PAGE, 200, Content-Type: text/html, <!DOCTYPE html>, PAGE
            PAGE, MARKDOWN, 200, Content-Type: text/markdown, Text, PAGE
            TWIN, POSSIBLE_PAGE, 200, Content-Type: text/html, plain words, NO_PAGE
            TWIN, PAGE, 200, Content-Type: application/json, {}, NO_PAGE
            TWIN, PAGE, 401, Content-Type: application/json, {}, SOMETHING_ELSE
            TWIN, PAGE, 302, Location: /there, '', REDIRECT
            TWIN_OF_NOTHING, UNKNOWN, 200, Content-Type: text/html, <p>Text, SOMETHING_ELSE
            TWIN_OF_NOTHING, UNKNOWN, 404, Content-Type: text/html, <p>Text, NO_PAGE
            """)
    void anAnswerIsJudgedByWhatWasAskedAndWhoAnswered(
            Target target, Kind kind, int status, String headers, String body, Conclusion finding) throws IOException {
        assertThat(expecting(target, kind).conclusionFrom(answer(status, headers, body), false))
                .isEqualTo(finding);
    }

    @ParameterizedTest
    @CsvSource({
        "PAGE, , HEAD_OF_PAGE",
        "POSSIBLE_PAGE, , SOMETHING_ELSE",
        "POSSIBLE_PAGE, Content-Type: text/html, HEAD_OF_PAGE",
        "PAGE, Content-Type: image/png, SOMETHING_ELSE"
    })
    void aHeadWithoutABodyIsAPagesByItsTypeOrItsHandler(Kind kind, String headers, Conclusion finding)
            throws IOException {
        assertThat(expecting(Target.PAGE, kind).conclusionFrom(answer(200, headers, ""), true))
                .isEqualTo(finding);
    }

    @Test
    void aPageStaysMissingThoughAGuardAnswersForTheErrorPage() throws IOException {
        Expectation errorPage = expecting(Target.PAGE, Kind.UNKNOWN).ofErrorPage(410);
        Captured toLogin = answer(302, "Location: /login", "");

        assertThat(errorPage.conclusionFrom(toLogin, false)).isEqualTo(Conclusion.NO_PAGE);
        assertThat(errorPage.missingStatusOf(toLogin)).isEqualTo(410);
    }

    private static Expectation expecting(Target target, Kind kind) {
        return new Expectation(target, kind, 0, true, List.of("Accept"));
    }

    private static Captured answer(int status, String headers, String text) throws IOException {
        HeldBody body = new HeldBody();
        body.stream().write(text.getBytes(StandardCharsets.UTF_8));
        return new Captured(status, Headers.of(headers), body, Captured.Fate.WITHHELD);
    }
}
