package example;

import static org.assertj.core.api.Assertions.assertThat;
import static org.springframework.boot.test.context.SpringBootTest.WebEnvironment.RANDOM_PORT;

import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.boot.autoconfigure.SpringBootApplication;
import org.springframework.boot.test.context.SpringBootTest;
import org.springframework.cache.CacheManager;
import org.springframework.cache.annotation.EnableCaching;
import org.springframework.cache.concurrent.ConcurrentMapCacheManager;
import org.springframework.util.ClassUtils;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.client.RestClient;

@SpringBootTest(webEnvironment = RANDOM_PORT, properties = "server.address=127.0.0.1")
class ServletApplicationTest {

    private static final String PAGE = "<!DOCTYPE html><title>Ferns</title><h1>Ferns</h1><p>They like <b>shade</b>.";

    @Value("http://127.0.0.1:${local.server.port}")
    private String origin;

    @Test
    void hasNeitherActuatorNorMicrometer() {
        assertThat(ClassUtils.isPresent("org.springframework.boot.actuate.endpoint.annotation.Endpoint", null))
                .isFalse();
        assertThat(ClassUtils.isPresent("io.micrometer.core.instrument.MeterRegistry", null))
                .isFalse();
    }

    @Test
    void servesMarkdownWithNoConfiguration() {
        assertThat(get("/", "text/html")).isEqualTo(PAGE);
        assertThat(get("/", "text/markdown")).contains("# Ferns\n\nThey like **shade**.");
        assertThat(get("/index.md", "*/*")).isEqualTo(get("/", "text/markdown"));
        assertThat(get("/llms.txt", "*/*")).contains("(" + origin + "/index.md)");
    }

    @Test
    void keepsTheCacheProviderThatItWouldHaveWithoutTheStarter(@Autowired CacheManager caches) {
        assertThat(caches).isInstanceOf(ConcurrentMapCacheManager.class);
    }

    private String get(String path, String accept) {
        return RestClient.create(origin)
                .get()
                .uri(path)
                .header("Accept", accept)
                .retrieve()
                .body(String.class);
    }

    @SpringBootApplication
    @EnableCaching
    @RestController
    static class Application {

        @GetMapping(path = "/", produces = "text/html")
        String home() {
            return PAGE;
        }
    }
}
