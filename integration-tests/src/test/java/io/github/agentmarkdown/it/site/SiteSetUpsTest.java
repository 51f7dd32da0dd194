package io.github.agentmarkdown.it.site;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import io.github.agentmarkdown.it.Html;
import io.github.agentmarkdown.it.TestResponse;
import io.github.agentmarkdown.it.TestServer;
import io.github.agentmarkdown.site.LlmsTxt;
import io.github.agentmarkdown.spring.site.DeclaredPages;
import jakarta.servlet.Filter;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Path;
import java.security.KeyStore;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.net.ssl.SSLContext;
import javax.net.ssl.TrustManagerFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.springframework.boot.web.servlet.FilterRegistrationBean;
import org.springframework.context.annotation.Bean;
import org.springframework.core.io.ClassPathResource;
import org.springframework.core.io.Resource;
import org.springframework.stereotype.Controller;
import org.springframework.util.ClassUtils;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.ResponseBody;
import org.springframework.web.servlet.config.annotation.ResourceHandlerRegistry;
import org.springframework.web.servlet.config.annotation.WebMvcConfigurer;
import org.springframework.web.servlet.resource.PathResourceResolver;

/** The site files on servers that are set up in other ways. */
class SiteSetUpsTest {

    private static final String PATIENT = "agent-markdown.site.crawl.first-wait=60s";

    private static final String TWO_THREADS = "server.tomcat.threads.max=2";

    private static final String ONE_SPARE = "server.tomcat.threads.min-spare=1";

    @Test
    void worksOnATlsPortUnderAContextPathWithTwoWorkerThreads(@TempDir Path directory) throws Exception {
        Path keys = selfSignedForLocalhost(directory);
        try (TestServer server = TestServer.of(Nursery.class)
                .properties(PATIENT, TWO_THREADS, ONE_SPARE, "server.servlet.context-path=/shop")
                .properties("server.ssl.key-store=" + keys.toUri(), "server.ssl.key-store-password=secret")
                .properties(internalUrlOnJetty())
                .start()) {
            String root = "https://localhost:" + server.port() + "/shop";
            HttpClient client = clientThatTrusts(keys);
            HttpRequest request =
                    HttpRequest.newBuilder(URI.create(root + "/llms-full.txt")).build();

            List<CompletableFuture<HttpResponse<String>>> answers = Stream.generate(
                            () -> client.sendAsync(request, HttpResponse.BodyHandlers.ofString()))
                    .limit(6)
                    .toList();

            assertThat(answers)
                    .allSatisfy(answer -> assertThat(answer.join().body())
                            .contains("Source: " + root + "/moss.md", "[moss](" + root + "/moss)", "Moss likes rain."));
            assertThat(server.bean(Nursery.class).visitsToFerns)
                    .as("the page and its twin")
                    .hasValue(2);
        }
    }

    @Test
    void aBaseUrlNamesTheSiteAndMakesTheFilesPublic() {
        try (TestServer server = TestServer.of(Nursery.class)
                .properties(PATIENT, "spring.mvc.servlet.path=/app", "server.forward-headers-strategy=framework")
                .properties("agent-markdown.base-url=https://shop.example/outer", "agent-markdown.site.link-to=pages")
                .properties("server.request.header.forwarded.use-prefix=true")
                .properties("agent-markdown.headers.content-signal.ai-train=false")
                .properties("agent-markdown.site.routes.robots-txt=true", "agent-markdown.site.routes.sitemap-xml=true")
                .properties("agent-markdown.site.routes.llms-ctx-txt=false")
                .start()) {
            TestResponse index = server.get("/app/llms.txt", "X-Forwarded-Host", "other.example");

            assertThat(LlmsTxt.parse(index.body()).links())
                    .extracting(link -> link.url().replace("https://shop.example/outer/app", ""))
                    .containsExactly("/", "/ferns", "/moss");
            assertThat(index.header("Cache-Control")).isEqualTo("max-age=300, public");
            assertThat(server.get("/app/robots.txt").body()).isEqualTo("""
                    User-agent: *
                    Content-Signal: ai-train=no
                    Allow: /

                    Sitemap: https://shop.example/outer/app/sitemap.xml
                    """);
            assertThat(server.get("/app/llms-ctx.txt").status()).isEqualTo(404);
        }
    }

    @Test
    void theApplicationsOwnFilesWinAndItsIndexChoosesTheDocuments() {
        try (TestServer server = TestServer.of(Nursery.class, OwnSitemap.class)
                .properties(PATIENT, "spring.web.resources.static-locations=classpath:/it-site-own/")
                .start()) {
            assertThat(server.get("/llms.txt").body())
                    .startsWith("# Our own index")
                    .contains("(moss.md)");
            assertThat(server.get("/sitemap.md").body()).isEqualTo("Our own map");
            assertThat(server.get("/llms-ctx.txt").body())
                    .contains("<doc title=\"Moss\" desc=\"Soft\" source=\"" + server.url("/moss.md"), "likes rain")
                    .contains("<omitted>", "https://other.example/moss.md")
                    .doesNotContain("Ferns");
            assertThat(server.get("/robots.txt").status()).isEqualTo(404);
            assertThat(server.get("/sitemap.xml").status()).isEqualTo(404);
        }
    }

    @Test
    void routesThatCatchEveryPathDoNotHideTheFilesAndALongIndexSplits() {
        try (TestServer server = TestServer.of(Nursery.class, CatchAll.class)
                .properties(PATIENT, "spring.web.resources.add-mappings=false", "agent-markdown.twins.enabled=false")
                .start()) {
            assertThat(server.get("/llms.txt").body())
                    .contains("(" + server.url("/ferns") + ")", "(" + server.url("/llms/plants.txt") + ")")
                    .hasSizeLessThan(50_000);
            assertThat(server.get("/llms/plants.txt").body()).startsWith("# Nursery: Plants");
        }
    }

    @Test
    void aSlowCrawlGets503AndThenTheFile() {
        assertSlowCrawlGets503(TestServer.of(Nursery.class, SlowDatabase.class));
    }

    @Test
    void behindAFilterThatForbidsAsyncRequestsTheWaitIsBoundedToo() {
        assertSlowCrawlGets503(TestServer.of(Nursery.class, SlowDatabase.class, NoAsync.class));
    }

    /** Jetty answers 400 to a host that its certificate does not name, as the loopback address is. */
    private static String[] internalUrlOnJetty() throws IOException {
        if (!ClassUtils.isPresent("org.eclipse.jetty.server.Server", null)) {
            return new String[0];
        }
        try (ServerSocket free = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            int port = free.getLocalPort();
            return new String[] {
                "server.port=" + port, "agent-markdown.site.crawl.internal-url=https://localhost:" + port
            };
        }
    }

    private static void assertSlowCrawlGets503(TestServer.Builder application) {
        try (TestServer server = application
                .properties(TWO_THREADS, ONE_SPARE, "agent-markdown.site.crawl.first-wait=200ms")
                .start()) {
            TestResponse early = server.get("/llms.txt", TestServer.CLAUDE);
            server.bean(SlowDatabase.class).rows.complete(List.of());

            assertThat(early.status()).isEqualTo(503);
            assertThat(early.header("Retry-After")).isEqualTo("10");
            assertThat(early.header("Cache-Control")).isEqualTo("no-store");
            await().atMost(Duration.ofMinutes(1))
                    .until(() -> server.get("/llms.txt").body().contains("/moss.md"));
        }
    }

    private static Path selfSignedForLocalhost(Path directory) throws IOException, InterruptedException {
        Path keys = directory.resolve("keys.p12");
        String keytool =
                Path.of(System.getProperty("java.home"), "bin", "keytool").toString();
        String options =
                "-genkeypair -keyalg EC -dname CN=localhost -ext SAN=dns:localhost -storepass secret -keystore";
        List<String> command = Stream.of(List.of(keytool), List.of(options.split(" ")), List.of(keys.toString()))
                .flatMap(List::stream)
                .toList();
        assertThat(new ProcessBuilder(command).start().waitFor()).isZero();
        return keys;
    }

    private static HttpClient clientThatTrusts(Path keys) throws Exception {
        TrustManagerFactory trust = TrustManagerFactory.getInstance(TrustManagerFactory.getDefaultAlgorithm());
        trust.init(KeyStore.getInstance(keys.toFile(), "secret".toCharArray()));
        SSLContext context = SSLContext.getInstance("TLS");
        context.init(null, trust.getTrustManagers(), null);
        return HttpClient.newBuilder().sslContext(context).build();
    }

    @Controller
    static class OwnSitemap {

        @GetMapping("/sitemap.md")
        @ResponseBody
        String sitemap() {
            return "Our own map";
        }
    }

    @Controller
    static class CatchAll implements WebMvcConfigurer {

        @Bean
        DeclaredPages manyPlants() {
            return () -> IntStream.range(0, 40)
                    .mapToObj(i -> "/plants/" + "fern".repeat(350) + i)
                    .toList();
        }

        @GetMapping("/{slug}")
        String missingArticle() {
            throw new IllegalStateException("No such article");
        }

        @GetMapping(path = "/plants/{name}", produces = "text/html")
        @ResponseBody
        String plant(@PathVariable String name) {
            return Html.page(name.replace("fern", ""), "A fern");
        }

        @Override
        public void addResourceHandlers(ResourceHandlerRegistry registry) {
            registry.addResourceHandler("/**")
                    .addResourceLocations("classpath:/it-static/")
                    .resourceChain(false)
                    .addResolver(new PathResourceResolver() {
                        @Override
                        protected Resource getResource(String path, Resource location) {
                            return new ClassPathResource("it-static/index.html");
                        }
                    });
        }
    }

    static class SlowDatabase {

        final CompletableFuture<List<String>> rows = new CompletableFuture<>();

        @Bean
        DeclaredPages slowPages() {
            return rows::join;
        }
    }

    static class NoAsync {

        @Bean
        FilterRegistrationBean<Filter> synchronousFilter() {
            FilterRegistrationBean<Filter> registration =
                    new FilterRegistrationBean<>((request, response, chain) -> chain.doFilter(request, response));
            registration.setAsyncSupported(false);
            return registration;
        }
    }
}
