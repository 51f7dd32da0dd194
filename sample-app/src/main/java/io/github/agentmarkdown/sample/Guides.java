package io.github.agentmarkdown.sample;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.commonmark.Extension;
import org.commonmark.ext.front.matter.YamlFrontMatterExtension;
import org.commonmark.ext.front.matter.YamlFrontMatterVisitor;
import org.commonmark.ext.gfm.tables.TablesExtension;
import org.commonmark.node.Node;
import org.commonmark.parser.Parser;
import org.commonmark.renderer.html.HtmlRenderer;
import org.springframework.core.io.Resource;
import org.springframework.core.io.support.ResourcePatternResolver;
import org.springframework.stereotype.Component;
import org.springframework.util.StringUtils;

/**
 * The guides, rendered for people. Agents get the files as they were written, since
 * {@code agent-markdown.sources.location} names the same folder.
 */
@Component
class Guides {

    private static final List<Extension> EXTENSIONS =
            List.of(TablesExtension.create(), YamlFrontMatterExtension.create());

    private final List<Guide> guides;

    Guides(ResourcePatternResolver resources) throws IOException {
        List<Guide> found = new ArrayList<>();
        for (Resource file : resources.getResources("classpath:/content/guides/*.md")) {
            found.add(read(file));
        }
        this.guides = found.stream().sorted(Comparator.comparing(Guide::title)).toList();
    }

    List<Guide> all() {
        return guides;
    }

    Optional<Guide> find(String slug) {
        return guides.stream().filter(guide -> guide.slug().equals(slug)).findFirst();
    }

    private static Guide read(Resource file) throws IOException {
        Node document =
                Parser.builder().extensions(EXTENSIONS).build().parse(file.getContentAsString(StandardCharsets.UTF_8));
        YamlFrontMatterVisitor frontmatter = new YamlFrontMatterVisitor();
        document.accept(frontmatter);
        Map<String, List<String>> fields = frontmatter.getData();
        return new Guide(
                StringUtils.stripFilenameExtension(Objects.requireNonNull(file.getFilename())),
                required(fields, "title", file),
                required(fields, "description", file),
                required(fields, "last_updated", file),
                HtmlRenderer.builder().extensions(EXTENSIONS).build().render(document));
    }

    private static String required(Map<String, List<String>> fields, String name, Resource file) {
        return fields.getOrDefault(name, List.of()).stream()
                .findFirst()
                .orElseThrow(() -> new IllegalStateException("The frontmatter of " + file + " has no " + name));
    }

    record Guide(String slug, String title, String description, String updated, String html) {}
}
