package io.github.agentmarkdown.it;

import static io.github.agentmarkdown.it.TestServer.BROWSER;
import static io.github.agentmarkdown.it.TestServer.CLAUDE;
import static io.github.agentmarkdown.it.TestServer.MARKDOWN;
import static io.github.agentmarkdown.it.TestServer.with;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.agentmarkdown.spring.web.MarkdownSource;
import jakarta.servlet.http.HttpServlet;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.boot.web.servlet.ServletRegistrationBean;
import org.springframework.context.annotation.Bean;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.filter.ShallowEtagHeaderFilter;
import org.springframework.web.servlet.LocaleResolver;
import org.springframework.web.servlet.ModelAndView;
import org.springframework.web.servlet.i18n.AcceptHeaderLocaleResolver;

/** Servers that are set up in other ways than the default. */
class ServerSetupsTest {

    @Nested
    class ContextAndServletPaths {

        private static TestServer server;

        @BeforeAll
        static void start() {
            server = TestServer.of(ShopSite.class, OtherServlet.class)
                    .properties(
                            ShopSite.STATIC_FILES,
                            "server.servlet.context-path=/shop",
                            "server.forward-headers-strategy=framework",
                            "server.request.header.forwarded.use-prefix=true",
                            "spring.mvc.servlet.path=/app",
                            "agent-markdown.sources.rewrites[0].path=/selected",
                            "agent-markdown.sources.rewrites[0].route=/api/readme")
                    .start();
        }

        @AfterAll
        static void stop() {
            server.close();
        }

        @ParameterizedTest
        @CsvSource({
            "/shop/app/view, /shop/app/view.md, They like shade.",
            "/shop/app/, /shop/app/index.md, The front page.",
            "/shop/app/about.html, /shop/app/about.html.md, We grow ferns.",
            "/shop/app/callable, /shop/app/callable.md, Later.",
            "/shop/app/selected, /shop/app/selected.md, # Readme"
        })
        void pagesAndTwinsKeepBothPrefixes(String page, String twin, String text) {
            assertThat(server.get(page, BROWSER).header("Link")).startsWith("<" + twin + ">");
            assertThat(server.get(page, MARKDOWN).body()).contains(text);
            assertThat(server.get(twin).body()).contains(text, "canonical_url: \"" + server.url(page) + "\"");
        }

        @Test
        void filesExclusionsAndRedirectsAreUnderBothPrefixes() {
            assertThat(server.get("/shop/app/notes.md").body()).startsWith("# Notes");
            assertThat(server.get("/shop/app/login", CLAUDE).type()).isEqualTo("text/html");
            assertThat(server.get("/shop/app/moved.md?to=/app/view").header("Location"))
                    .isEqualTo("/shop/app/view.md");
        }

        @Test
        void forwardedHeadersSetTheOriginAndThePrefix() {
            String[] proxy = {
                "X-Forwarded-Proto", "https", "X-Forwarded-Host", "shop.example", "X-Forwarded-Prefix", "/store"
            };

            assertThat(server.get("/shop/app/view.md", proxy).header("Link"))
                    .isEqualTo("<https://shop.example/store/app/view>; rel=\"canonical\"");
            assertThat(server.get("/shop/app/view", with(BROWSER, proxy)).header("Link"))
                    .startsWith("</store/app/view.md>");
        }

        @Test
        void anotherServletsPagesAreNegotiatedButHaveNoTwins() {
            assertThat(server.get("/shop/legacy/view", CLAUDE).body())
                    .startsWith("---\n")
                    .contains("At /view.");
            assertThat(server.get("/shop/legacy/view", BROWSER).header("Link")).isNull();
            assertThat(server.get("/shop/legacy/view.md", BROWSER).body()).contains("<p>At /view.md.</p>");
        }
    }

    @Nested
    class CompressionEtagsAndLocales {

        private static final String LONG = Html.page("Long", "Crème brûlée, again and again. ".repeat(200));

        private static TestServer server;

        @BeforeAll
        static void start(@TempDir Path files) throws IOException {
            Files.writeString(files.resolve("long.html"), LONG);
            try (OutputStream zipped = new GZIPOutputStream(Files.newOutputStream(files.resolve("long.html.gz")))) {
                zipped.write(LONG.getBytes(StandardCharsets.UTF_8));
            }
            Files.write(
                    files.resolve("legacy.html"),
                    "<html><head><meta charset=koi8-r></head><body><p>Папоротник.</p>".getBytes("KOI8-R"));
            server = TestServer.of(ShopSite.class, Localized.class)
                    .properties(
                            "spring.web.resources.static-locations=classpath:/it-static/," + files.toUri(),
                            "spring.web.resources.chain.compressed=true",
                            "server.compression.enabled=true")
                    .start();
        }

        @AfterAll
        static void stop() {
            server.close();
        }

        @ParameterizedTest
        @ValueSource(strings = {"/long.html", "/long.html.md"})
        void aPrecompressedPageIsConvertedAndItsMarkdownCompressed(String url) throws IOException {
            TestResponse reply = server.get(url, with(MARKDOWN, "Accept-Encoding", "gzip"));

            assertThat(reply.header("Content-Encoding")).isEqualTo("gzip");
            assertThat(new GZIPInputStream(new ByteArrayInputStream(reply.bytes())))
                    .asString(StandardCharsets.UTF_8)
                    .startsWith("---\n")
                    .contains("Crème brûlée, again");
        }

        @Test
        void aStaticPageIsReadInTheCharsetOfItsMetaTag() {
            assertThat(server.get("/legacy.html.md").body()).contains("Папоротник.");
        }

        @ParameterizedTest
        @ValueSource(strings = {"/view", "/about.html", "/callable", "/string", "/written"})
        void htmlAndMarkdownEachHaveTheirOwnEtag(String page) {
            TestResponse html = server.get(page, BROWSER);
            TestResponse markdown = server.get(page, MARKDOWN);

            assertThat(html.header("Link")).contains(page + ".md");
            assertThat(markdown.body()).startsWith("---\n");
            assertThat(markdown.header("ETag")).startsWith("W/").isNotEqualTo(html.header("ETag"));
            assertThat(server.get(page, with(MARKDOWN, "If-None-Match", markdown.header("ETag")))
                            .status())
                    .isEqualTo(304);
            assertThat(server.get(page, with(BROWSER, "If-None-Match", markdown.header("ETag")))
                            .status())
                    .isEqualTo(200);
        }

        @ParameterizedTest
        @CsvSource({"de, Deutsch", "fr, français"})
        void eachLocalePrefixHasItsOwnTwinsAndSources(String language, String name) {
            TestResponse twin = server.get("/" + language + "/about.md");

            assertThat(twin.body()).contains(name, "(" + server.url("/" + language + "/care") + ")");
            assertThat(twin.header("Content-Language")).isEqualTo(language);
            assertThat(server.get("/" + language + "/", BROWSER).header("Link"))
                    .startsWith("</" + language + "/index.md>");
            assertThat(server.get("/" + language + "/index.md").body()).contains("Source of /" + language + "/");
        }
    }

    static class OtherServlet {

        @Bean
        ServletRegistrationBean<HttpServlet> legacy() {
            HttpServlet servlet = new HttpServlet() {
                @Override
                protected void doGet(HttpServletRequest request, HttpServletResponse response) throws IOException {
                    response.setContentType("text/html");
                    response.getWriter().write(Html.page("Legacy", "At " + request.getPathInfo() + "."));
                }
            };
            return new ServletRegistrationBean<>(servlet, "/legacy/*");
        }
    }

    @Controller
    static class Localized {

        @Bean
        ShallowEtagHeaderFilter etags() {
            return new ShallowEtagHeaderFilter();
        }

        @Bean
        LocaleResolver localeResolver() {
            return new AcceptHeaderLocaleResolver() {
                @Override
                public Locale resolveLocale(HttpServletRequest request) {
                    String path = request.getRequestURI();
                    return path.matches("/(de|fr)/.*") ? Locale.forLanguageTag(path.substring(1, 3)) : Locale.ENGLISH;
                }
            };
        }

        @Bean
        MarkdownSource homePages() {
            return request -> Optional.of("Source of " + request.path()).filter(text -> text.endsWith("/"));
        }

        @GetMapping({"/{language:de|fr}/", "/{language:de|fr}/about"})
        ModelAndView page(Locale locale) {
            return Html.view("About", locale.getDisplayLanguage(locale));
        }
    }
}
