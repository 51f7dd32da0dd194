package io.github.agentmarkdown.spring.docs;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class LinksTest {

    private static final Pattern CODE = Pattern.compile("(?ms)^(```+).*?^\\1$|`[^`\n]+`");

    private static final Pattern RELATIVE_LINK = Pattern.compile("]\\((?!https?:)([^)#]*)(?:#([^)]+))?\\)");

    @ParameterizedTest
    @MethodSource("io.github.agentmarkdown.spring.docs.Manual#pages")
    void everyRelativeLinkLeadsToAFileAndToOneOfItsHeadings(Path page) {
        String prose = CODE.matcher(Manual.read(page)).replaceAll("");

        for (MatchResult link : RELATIVE_LINK.matcher(prose).results().toList()) {
            Path target = link.group(1).isEmpty() ? page : page.resolveSibling(link.group(1));
            assertThat(target).exists();
            if (link.group(2) != null) {
                assertThat(anchorsOf(target)).as("The headings of %s", target).contains(link.group(2));
            }
        }
    }

    private static List<String> anchorsOf(Path page) {
        return Pattern.compile("(?m)^#+ \\[?([^]\n]+)")
                .matcher(Manual.read(page))
                .results()
                .map(heading -> heading.group(1)
                        .toLowerCase(Locale.ROOT)
                        .replaceAll("[^\\w -]", "")
                        .replace(' ', '-'))
                .toList();
    }
}
