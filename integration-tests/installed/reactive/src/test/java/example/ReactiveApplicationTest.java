package example;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.autoconfigure.SpringBootApplication;
import org.springframework.boot.test.system.CapturedOutput;
import org.springframework.boot.test.system.OutputCaptureExtension;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.client.RestClient;

@ExtendWith(OutputCaptureExtension.class)
class ReactiveApplicationTest {

    private static final String PAGE = "<!DOCTYPE html><h1>Ferns</h1>";

    @Test
    void staysReactiveAndIsToldOnceThatTheStarterIsInactive(CapturedOutput output) {
        try (ConfigurableApplicationContext context =
                SpringApplication.run(Application.class, "--server.address=127.0.0.1", "--server.port=0")) {
            String origin = context.getEnvironment().resolvePlaceholders("http://127.0.0.1:${local.server.port}");

            String answer = RestClient.create(origin)
                    .get()
                    .header("User-Agent", "ClaudeBot/1.0")
                    .retrieve()
                    .body(String.class);

            assertThat(answer).isEqualTo(PAGE);
            assertThat(context.getClass().getSimpleName()).contains("Reactive");
            assertThat(output.getAll()).containsOnlyOnce("agent-markdown is inactive");
        }
    }

    @SpringBootApplication
    @RestController
    static class Application {

        @GetMapping(path = "/", produces = "text/html")
        String home() {
            return PAGE;
        }
    }
}
