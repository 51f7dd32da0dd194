package io.github.agentmarkdown.fuzz;

import static org.assertj.core.api.Assertions.assertThat;

import com.code_intelligence.jazzer.junit.DictionaryEntries;
import com.code_intelligence.jazzer.junit.FuzzTest;
import io.github.agentmarkdown.negotiate.Twins;
import java.nio.charset.StandardCharsets;

class TwinsFuzzTest {

    @FuzzTest
    @DictionaryEntries({"/", "index", ".html", ".md", "..", "%2e", "%2F", "%5c", ";"})
    void aTwinNeverLeadsOutOfItsDirectory(byte[] input) {
        String stem = "/" + new String(input, StandardCharsets.ISO_8859_1);
        String directory = stem.substring(0, stem.lastIndexOf('/'));

        for (String page : Twins.pagesOf(stem + ".md")) {
            assertThat(page).startsWith("/").startsWith(directory);
            assertThat(page.substring(directory.length()))
                    .doesNotContain(";")
                    .doesNotMatch("(?is).*(/|\\\\|%2f|%5c)(\\.|%2e){1,2}/?");
            assertThat(Twins.twinOf(page)).startsWith(page).endsWith(".md");
        }
    }
}
