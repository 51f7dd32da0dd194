package io.github.agentmarkdown.it.site;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.agentmarkdown.it.TestResponse;
import io.github.agentmarkdown.it.TestServer;
import org.junit.jupiter.api.Test;

/** What an agent is told of a page that is not there. */
class MissingPagesTest {

    @Test
    void similarPagesAreNamedOnceSomebodyElseHasStartedACrawl() {
        try (TestServer server = TestServer.of(Nursery.class)
                .properties("server.servlet.context-path=/shop", "agent-markdown.site.crawl.first-wait=60s")
                .properties("management.endpoints.web.exposure.include=agentmarkdown")
                .start()) {
            TestResponse before = server.get("/shop/plants/ferns.md");
            assertThat(before.status()).isEqualTo(404);
            assertThat(before.body()).contains("/shop/llms.txt").doesNotContain("Similar");
            assertThat(server.get("/shop/actuator/agentmarkdown/site").body()).contains("IDLE");

            server.get("/shop/llms.txt");

            String ferns = "Similar pages:\n\n- [Ferns](" + server.url("/shop/ferns.md") + ")\n";
            assertThat(server.get("/shop/plants/ferns.md").body()).contains(ferns);
            assertThat(server.get("/shop/frens", TestServer.CLAUDE).body()).contains(ferns);
            assertThat(server.get("/shop/zebra.md").body()).isEqualTo(before.body());
            assertThat(server.get("/shop/frens.md", "Host", "other.example").body())
                    .doesNotContain("Similar");
        }
    }
}
