package example;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.agentmarkdown.convert.MarkdownConverter;
import java.net.URI;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.autoconfigure.SpringBootApplication;
import org.springframework.boot.test.system.CapturedOutput;
import org.springframework.boot.test.system.OutputCaptureExtension;
import org.springframework.context.ConfigurableApplicationContext;

@ExtendWith(OutputCaptureExtension.class)
class PlainApplicationTest {

    @Test
    void startsNoServerAndIsToldOnceThatTheStarterIsInactive(CapturedOutput output) {
        try (ConfigurableApplicationContext context = SpringApplication.run(Application.class)) {
            assertThat(context.getEnvironment().getProperty("local.server.port"))
                    .isNull();
            assertThat(output.getAll()).containsOnlyOnce("agent-markdown is inactive");
        }
    }

    @Test
    void canStillUseTheConverter() {
        MarkdownConverter converter = MarkdownConverter.builder().build();

        assertThat(converter.convert("<h1>Ferns</h1>", URI.create("https://shop.example/")).body())
                .startsWith("# Ferns");
    }

    @SpringBootApplication
    static class Application {}
}
