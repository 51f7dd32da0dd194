package io.github.agentmarkdown.cli;

import io.github.agentmarkdown.convert.MarkdownConverter;
import picocli.CommandLine.Option;

/** The converter's settings, shared by every command that converts. */
final class ConversionOptions {

    @Option(names = "--no-extract", description = "Convert the whole page, navigation and footers too.")
    private boolean noExtract;

    @Option(names = "--no-frontmatter", description = "Write no YAML frontmatter.")
    private boolean noFrontmatter;

    MarkdownConverter converter() {
        return MarkdownConverter.builder()
                .extract(!noExtract)
                .frontmatter(!noFrontmatter)
                .build();
    }
}
