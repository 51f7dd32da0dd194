package io.github.agentmarkdown.fuzz;

import static org.assertj.core.api.Assertions.assertThat;

import com.code_intelligence.jazzer.junit.DictionaryEntries;
import com.code_intelligence.jazzer.junit.FuzzTest;
import io.github.agentmarkdown.site.LlmsTxt;
import java.nio.charset.StandardCharsets;

class LlmsTxtFuzzTest {

    @FuzzTest
    @DictionaryEntries({"# ", "## ", "### ", "> ", "- [a](b)", "- [", "](", "): ", "```", "~~~", "&amp;", "<!--"})
    void whatIsReadSurvivesBeingWrittenAndReadAgain(byte[] input) {
        LlmsTxt read = LlmsTxt.parse(new String(input, StandardCharsets.UTF_8));

        LlmsTxt again = LlmsTxt.parse(read.write());

        assertThat(again.title()).isEqualTo(read.title());
        assertThat(again.links()).hasSameSizeAs(read.links());
        assertThat(again.links().stream().map(LlmsTxt.Link::title))
                .isEqualTo(read.links().stream().map(LlmsTxt.Link::title).toList());
    }
}
