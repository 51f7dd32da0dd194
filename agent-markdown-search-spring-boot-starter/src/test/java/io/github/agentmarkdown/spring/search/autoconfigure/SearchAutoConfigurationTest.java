package io.github.agentmarkdown.spring.search.autoconfigure;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import com.jayway.jsonpath.JsonPath;
import io.github.agentmarkdown.spring.actuate.internal.PublishedRoutes;
import io.github.agentmarkdown.spring.autoconfigure.AgentMarkdownAutoConfiguration;
import io.github.agentmarkdown.spring.autoconfigure.AgentMarkdownSiteAutoConfiguration;
import io.github.agentmarkdown.spring.search.SiteSearch;
import io.github.agentmarkdown.spring.site.internal.route.SiteRoute;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.boot.autoconfigure.AutoConfigurations;
import org.springframework.boot.test.context.runner.WebApplicationContextRunner;

class SearchAutoConfigurationTest {

    private final WebApplicationContextRunner runner = new WebApplicationContextRunner()
            .withConfiguration(AutoConfigurations.of(
                    AgentMarkdownAutoConfiguration.class,
                    AgentMarkdownSiteAutoConfiguration.class,
                    AgentMarkdownSearchAutoConfiguration.class,
                    AgentMarkdownMcpAutoConfiguration.class));

    @ParameterizedTest
    @CsvSource({
        "search.enabled=false, /mcp",
        "mcp.enabled=false, /llms-search.txt",
        "mcp.path=/ai/docs, /llms-search.txt /ai/docs"
    })
    void eachRouteCanBeSwitchedOffOrMoved(String property, String paths) {
        runner.withPropertyValues("agent-markdown." + property).run(context -> {
            assertThat(context.getBeansOfType(SiteRoute.class).values())
                    .extracting(SiteRoute::path)
                    .containsExactly(paths.split(" "));
            assertThat(String.join(" ", PublishedRoutes.in(context)))
                    .isEqualTo("/llms.txt /sitemap.md /llms-ctx.txt /llms-full.txt /llms-ctx-full.txt " + paths);
        });
    }

    @ParameterizedTest
    @ValueSource(strings = {"enabled=false", "site.enabled=false"})
    void withoutACrawlThereIsNoSearch(String property) {
        runner.withPropertyValues("agent-markdown." + property)
                .run(context ->
                        assertThat(context).doesNotHaveBean(SiteSearch.class).doesNotHaveBean(SiteRoute.class));
    }

    @Test
    void beforeTheFirstCrawlTheEngineSaysSoAndDoesNotWait() {
        runner.run(context -> assertThatExceptionOfType(SiteSearch.NotReadyException.class)
                .isThrownBy(() -> context.getBean(SiteSearch.class).search("ferns", 5)));
    }

    @ParameterizedTest
    @CsvSource({
        "search.max-results, 0",
        "search.max-query-length, -1",
        "search.max-concurrent-calls, 0",
        "mcp.path, mcp",
        "mcp.path, /{name}",
        "mcp.path, /a/../b",
        "mcp.allowed-origins, *",
        "mcp.allowed-origins, https://app.example/",
        "mcp.max-request-size, 2GB"
    })
    void aBadValueStopsStartUpWithThePropertysName(String name, String value) {
        runner.withPropertyValues("agent-markdown." + name + "=" + value)
                .run(context -> assertThat(context).getFailure().rootCause().hasMessageContaining(name));
    }

    @Test
    void theConfigurationPageHasEveryPropertyWithItsDefaultAndDescription() throws IOException {
        String metadata = Files.readString(Path.of("target/classes/META-INF/spring-configuration-metadata.json"));
        List<Map<String, Object>> properties = JsonPath.read(metadata, "$.properties");
        List<String> rows =
                properties.stream().map(SearchAutoConfigurationTest::rowOf).toList();

        assertThat(Files.readAllLines(Path.of("../docs/configuration.md")))
                .filteredOn(line -> line.matches("\\| `(search|mcp)\\..*"))
                .containsExactlyInAnyOrderElementsOf(rows)
                .isNotEmpty();
    }

    private static String rowOf(Map<?, ?> property) {
        Object value = property.get("defaultValue");
        return "| `%s` | %s | %s |"
                .formatted(
                        property.get("name").toString().replace("agent-markdown.", ""),
                        value == null ? "" : "`" + value + "`",
                        property.get("description"));
    }
}
