package io.github.agentmarkdown.spring.actuate.internal.console;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.agentmarkdown.negotiate.Decision;
import io.github.agentmarkdown.site.internal.crawl.Omission;
import io.github.agentmarkdown.spring.serve.internal.EnumIds;
import io.github.agentmarkdown.spring.serve.internal.UnchangedCause;
import io.github.agentmarkdown.spring.web.Outcome;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.springframework.core.io.ClassPathResource;

/** No name reaches the operator without its explanation. */
class ExplanationsTest {

    @Test
    void theConsoleExplainsEveryName() throws IOException {
        assertThat(explained("REASONS")).hasSameElementsAs(idsOf(Decision.Reason.values()));
        assertThat(explained("OUTCOMES")).hasSameElementsAs(idsOf(Outcome.values()));
        assertThat(explained("CAUSES")).hasSameElementsAs(idsOf(UnchangedCause.values()));
        assertThat(explained("OMISSIONS")).hasSameElementsAs(idsOf(Omission.Reason.values()));
    }

    @Test
    void theManualDefinesEveryOutcomeAndCause() throws IOException {
        assertThat(Files.readString(Path.of("../docs/monitoring.md")))
                .contains(Stream.concat(idsOf(Outcome.values()).stream(), idsOf(UnchangedCause.values()).stream())
                        .map(id -> "`" + id + "`")
                        .toList());
    }

    private static List<String> explained(String list) throws IOException {
        String script =
                new ClassPathResource("explanations.js", ConsoleFiles.class).getContentAsString(StandardCharsets.UTF_8);
        int start = script.indexOf(list + " = {");
        return Pattern.compile("(?m)^ +\"([a-z-]+)\":")
                .matcher(script.substring(start, script.indexOf("};", start)))
                .results()
                .map(key -> key.group(1))
                .toList();
    }

    private static List<String> idsOf(Enum<?>[] constants) {
        return Stream.of(constants).map(EnumIds::of).toList();
    }
}
