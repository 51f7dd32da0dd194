package io.github.agentmarkdown.spring.autoconfigure;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.agentmarkdown.spring.actuate.internal.PublishedRoutes;
import java.util.List;
import java.util.concurrent.atomic.AtomicReference;
import org.junit.jupiter.api.Test;
import org.springframework.boot.autoconfigure.AutoConfigurations;
import org.springframework.boot.autoconfigure.web.servlet.WebMvcAutoConfiguration;
import org.springframework.boot.test.context.runner.WebApplicationContextRunner;

class StartupNoticeTest {

    private final WebApplicationContextRunner application = new WebApplicationContextRunner()
            .withConfiguration(AutoConfigurations.of(
                    WebMvcAutoConfiguration.class,
                    AgentMarkdownAutoConfiguration.class,
                    AgentMarkdownSiteAutoConfiguration.class,
                    AgentMarkdownActuateAutoConfiguration.class));

    @Test
    void itSaysWhoGetsMarkdownAndWhatIsPublished() {
        assertThat(noticeOf(application.withBean(PublishedRoutes.class, () -> new PublishedRoutes(List.of("/mcp")))))
                .startsWith("agent-markdown serves Markdown to AI agents, for Accept: text/markdown and at each")
                .contains("an anonymous visitor can reach", "/llms.txt", "/llms-full.txt", "/mcp")
                .doesNotContain("/robots.txt", "Also on", "\n")
                .endsWith("For a console, expose the Actuator endpoint agentmarkdown.");
    }

    @Test
    void itFollowsTheConfiguration() {
        assertThat(noticeOf(application.withPropertyValues(
                        "agent-markdown.site.enabled=false",
                        "agent-markdown.twins.enabled=false",
                        "agent-markdown.negotiation.purposes=user",
                        "agent-markdown.html.copy-button=true")))
                .contains("to AI agents (user)", "Also on: html.copy-button.", "It publishes no site files.")
                .doesNotContain(".md URL", "/llms.txt");
    }

    private static String noticeOf(WebApplicationContextRunner application) {
        AtomicReference<String> notice = new AtomicReference<>();
        application.run(
                context -> notice.set(context.getBean(StartupNotice.class).text()));
        return notice.get();
    }
}
