package io.github.agentmarkdown.it.promises;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.agentmarkdown.it.Html;
import io.github.agentmarkdown.it.TestResponse;
import io.github.agentmarkdown.it.TestServer;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentSkipListSet;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RequestHeader;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.servlet.support.ServletUriComponentsBuilder;

/** Each host has site files of its own, from a crawl that the application takes for a visitor of that host. */
class SeveralHostsTest {

    @Test
    void eachTenantsFilesHoldItsOwnTextAndWhatTheApplicationKeepsNamesARealOrigin() {
        try (TestServer server = Crawls.of(Tenants.class).start()) {
            String b = server.get("/llms-full.txt", "Host", "b.shop.example").body();
            String a =
                    server.get("/llms-full.txt", "Host", "A.shop.example:8080").body();

            assertThat(b).contains("Tenant b", "http://b.shop.example/stock.md", "Stock of b");
            assertThat(b).doesNotContain("Tenant a", "Tenant default", "a.shop");
            assertThat(a).contains("Tenant a", "http://a.shop.example:8080/stock.md");
            assertThat(a).doesNotContain("Tenant b", "Stock of b");
            assertThat(server.get("/sitemap.xml", "Host", "b.shop.example").body())
                    .contains("<loc>http://b.shop.example/stock</loc>");
            assertThat(server.get("/kept", "Host", "b.shop.example").body()).contains("http://b.shop.example/kept");
        }
    }

    @Test
    void madeUpHostsStartOnlySoManyCrawlsAndTheRealOneIsStillServed() {
        try (TestServer server = Crawls.of(Tenants.class).start()) {
            String real = server.get("/llms.txt", "Host", "b.shop.example").body();
            server.get("/llms.txt", "Host", "b.shop.example");

            List<Integer> statuses = IntStream.range(0, 14)
                    .mapToObj(i -> server.get("/llms.txt", "Host", "h" + i + ".example")
                            .status())
                    .toList();

            assertThat(statuses).startsWith(200).endsWith(503);
            assertThat(server.get("/llms.txt", "Host", "b.shop.example").body()).isEqualTo(real);
        }
    }

    @Test
    void namedOriginsAreTheOnlyOnesCrawledAlsoBehindAProxy() {
        try (TestServer server = Crawls.of(Tenants.class)
                .properties("server.forward-headers-strategy=framework")
                .properties("agent-markdown.site.origins=https://a.shop.example,https://b.shop.example")
                .start()) {
            TestResponse stranger = server.get("/llms-full.txt", "Host", "c.shop.example");
            TestResponse proxied =
                    server.get("/llms-full.txt", "X-Forwarded-Host", "b.shop.example", "X-Forwarded-Proto", "https");
            TestResponse schemeUntold = server.get("/llms-full.txt", "Host", "a.shop.example");

            assertThat(stranger.status()).isEqualTo(404);
            assertThat(proxied.body()).contains("Stock of b", "https://b.shop.example/stock.md");
            assertThat(proxied.header("Cache-Control")).contains("private");
            assertThat(schemeUntold.body()).contains("Stock of a", "https://a.shop.example/stock.md");
            assertThat(server.get("/hosts").body()).isEqualTo("[a.shop.example, b.shop.example]");
        }
    }

    @Test
    void theContainersOwnHandlingOfAProxysHeadersGivesTheSameSite() {
        try (TestServer server = Crawls.of(Tenants.class)
                .properties("server.forward-headers-strategy=native", "agent-markdown.base-url=https://b.shop.example")
                .start()) {
            assertThat(server.get("/llms-full.txt").body())
                    .contains("Stock of b", "https://b.shop.example/kept.md", "https://b.shop.example/moved-here.md")
                    .doesNotContain("127.0.0.1");
        }
    }

    @RestController
    static class Tenants {

        private final Set<String> hosts = new ConcurrentSkipListSet<>();
        private final Map<String, String> builtOnce = new ConcurrentHashMap<>();

        @GetMapping(path = "/", produces = "text/html")
        String home(HttpServletRequest request) {
            hosts.add(request.getServerName());
            return Html.page("Tenant " + tenantOf(request.getServerName()), Crawls.links("/stock", "/kept", "/moved"));
        }

        @GetMapping(path = "/stock", produces = "text/html")
        String stock(@RequestHeader("Host") String host) {
            return Html.page("Stock", "Stock of " + tenantOf(host));
        }

        @GetMapping("/moved")
        void moved(HttpServletResponse response) throws IOException {
            response.sendRedirect("/moved-here");
        }

        @GetMapping(path = "/moved-here", produces = "text/html")
        String movedHere() {
            return Html.page("Moved", "It is here now.");
        }

        @GetMapping(path = "/kept", produces = "text/html")
        String kept(HttpServletRequest request) {
            return builtOnce.computeIfAbsent(
                    "page", key -> Html.page("Kept", request.getRequestURL().toString()));
        }

        @GetMapping(path = "/sitemap.xml", produces = "application/xml")
        String sitemap() {
            String url = ServletUriComponentsBuilder.fromCurrentContextPath()
                    .path("/stock")
                    .toUriString();
            return builtOnce.computeIfAbsent("map", key -> "<urlset><url><loc>" + url + "</loc></url></urlset>");
        }

        @GetMapping("/hosts")
        String hosts() {
            return hosts.toString();
        }

        private static String tenantOf(String host) {
            return host.contains(".shop.example") ? host.substring(0, 1) : "default";
        }
    }
}
