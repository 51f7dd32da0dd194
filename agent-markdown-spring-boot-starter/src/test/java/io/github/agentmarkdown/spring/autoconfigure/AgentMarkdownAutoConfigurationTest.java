package io.github.agentmarkdown.spring.autoconfigure;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.agentmarkdown.convert.MarkdownConverter;
import io.github.agentmarkdown.detect.AgentDetector;
import io.github.agentmarkdown.spring.web.AgentMarkdown;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.springframework.boot.autoconfigure.AutoConfigurations;
import org.springframework.boot.autoconfigure.web.servlet.WebMvcAutoConfiguration;
import org.springframework.boot.test.context.runner.WebApplicationContextRunner;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;

class AgentMarkdownAutoConfigurationTest {

    private final WebApplicationContextRunner runner = new WebApplicationContextRunner()
            .withConfiguration(AutoConfigurations.of(AgentMarkdownAutoConfiguration.class));

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
                    base-url                          | shop.example                | absolute http or https URL
                    base-url                          | https://shop.example/?a=b   | no user, query or fragment
                    base-url                          | https://shop example        | absolute http or https URL
                    include-paths                     | docs/**                     | must start with /
                    exclude-paths                     | /a/{b                       | Expected close capture
                    filter-order                      | 0                           | Spring Security
                    negotiation.purposes              | gardening                   | gardening
                    detection.remove                  | NoSuchBot                   | NoSuchBot
                    detection.agents[0].operator      | Nameless                    | name
                    twins.cache-control               | 300                         | Cache-Control value
                    sources.location                  | classpath:/no-such-folder/  | There is no
                    sources.rewrites[0].path          | /docs/**                    | must be a path
                    extraction.content-selector       | main[                       | main[
                    extraction.strip                  | ::::                        | ::::
                    conversion.bullet                 | x                           | x
                    conversion.exact-tokens           | true                        | jtokkit
                    cache.max-size                    | -1MB                        | negative
                    cache.name                        | pages                       | @EnableCaching
                    limits.max-html-size              | 5 parsecs                   | 5 parsecs
                    limits.max-html-size              | 0                           | between
                    limits.max-concurrent-conversions | 0                           | at least 1
                    limits.max-wait                   | -1s                         | negative
                    limits.max-nesting                | 0                           | 0
                    """)
    void aBadValueStopsStartUpWithThePropertysName(String name, String value, String cause) {
        runner.withPropertyValues("agent-markdown." + name + "=" + value)
                .run(context -> assertThat(context)
                        .getFailure()
                        .hasStackTraceContaining("agent-markdown." + name.split("\\[")[0])
                        .hasStackTraceContaining(cause));
    }

    @Test
    void aRewriteMayUseOnlyItsPatternsVariables() {
        runner.withPropertyValues(
                        "agent-markdown.sources.rewrites[0].path=/docs/{name}",
                        "agent-markdown.sources.rewrites[0].route=/raw/{slug}")
                .run(context -> assertThat(context).getFailure().hasStackTraceContaining("has no variable {slug}"));
    }

    @Test
    void aBadSelectorInAnAnnotationStopsStartUpWithTheHandlersName() {
        runner.withConfiguration(AutoConfigurations.of(WebMvcAutoConfiguration.class))
                .withUserConfiguration(BadlyAnnotated.class)
                .run(context -> assertThat(context).getFailure().hasMessageContaining("BadlyAnnotated#page()"));
    }

    @Test
    void theDetectorAndTheConverterBackOffForTheApplications() {
        AgentDetector detector = headers -> Optional.empty();
        MarkdownConverter converter = MarkdownConverter.builder().build();

        runner.withBean(AgentDetector.class, () -> detector)
                .withBean(MarkdownConverter.class, () -> converter)
                .run(context -> {
                    assertThat(context).getBean(AgentDetector.class).isSameAs(detector);
                    assertThat(context).getBean(MarkdownConverter.class).isSameAs(converter);
                });
    }

    @Test
    void thePropertiesDefaultToTheConvertersOwnDefaults() {
        runner.run(
                context -> assertThat(context.getBean(MarkdownConverter.class).fingerprint())
                        .isEqualTo(MarkdownConverter.builder().build().fingerprint()));
    }

    @Test
    void switchedOffItAddsNothing() {
        runner.withPropertyValues("agent-markdown.enabled=false")
                .run(context -> assertThat(context.getBeanDefinitionNames())
                        .noneMatch(name -> name.contains("agentMarkdown") || name.contains("agentmarkdown")));
    }

    @Controller
    static class BadlyAnnotated {

        @GetMapping("/")
        @AgentMarkdown(contentSelector = "main[")
        String page() {
            return "page";
        }
    }
}
