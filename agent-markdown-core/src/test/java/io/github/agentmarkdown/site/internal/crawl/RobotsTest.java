package io.github.agentmarkdown.site.internal.crawl;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RobotsTest {

    private static final RobotsTxt ROBOTS = RobotsTxt.parse("\uFEFF" + """
            User-agent: *
            Disallow: /private # not for you
            Allow: /private/open
            Disallow: /*.php$
            Disallow: /*?sort=
            Disallow: /café
            Disallow: /tie
            Allow: /tie
            Disallow: /exact$

            user-agent: GPTBot/1.0
            user-agent: CCBot
            disallow: /

            User-agent: Free
            Disallow:
            """);

    @ParameterizedTest
    @CsvSource({
        "any, /, true",
        "any, /private/a, false",
        "any, /%70rivate, false",
        "any, /private/open/a, true",
        "any, /a/b.php, false",
        "any, /a/b.php5, true",
        "any, /list?sort=up, false",
        "any, /caf%c3%a9, false",
        "any, /tie, true",
        "any, /exact, false",
        "any, /exactly, true",
        "gptbot, /a, false",
        "CCBot, /a, false",
        "Free, /private, true"
    })
    void theLongestRuleOfTheAgentsOwnGroupDecides(String agent, String target, boolean allowed) {
        assertThat(ROBOTS.allows(agent, target)).isEqualTo(allowed);
    }

    @Test
    void manyWildcardsNeedNoBacktracking() {
        RobotsTxt robots = RobotsTxt.parse("User-agent: *\nDisallow: /" + "*a".repeat(500) + "b");

        assertThat(robots.allows("any", "/" + "a".repeat(2000))).isTrue();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "noindex | true",
                "NONE | true",
                "max-snippet: 20, noindex | true",
                "agent-markdown: noindex | true",
                "googlebot: nofollow, noindex | false",
                "max-image-preview: none | false",
                "noimageindex | false"
            })
    void noindexCountsWhenItAddressesEveryoneOrThisCrawler(String header, boolean noindex) {
        assertThat(RobotsDirectives.of(List.of(header)).noindex()).isEqualTo(noindex);
    }

    @Test
    void readsAGzippedSitemapWithoutItsImagesOrEntities() throws IOException {
        ByteArrayOutputStream zipped = new ByteArrayOutputStream();
        try (OutputStream out = new GZIPOutputStream(zipped)) {
            out.write("""
                    <!DOCTYPE urlset [<!ENTITY own "expanded">]>
                    <urlset><url><image:image><image:loc>/a.png</image:loc></image:image>
                    <loc> /a?b=1&amp;c=&own; </loc><lastmod>2026-04-25</lastmod></url></urlset>
                    """.getBytes(StandardCharsets.UTF_8));
        }

        assertThat(Sitemap.parse(zipped.toByteArray()).pages())
                .containsExactly(new Sitemap.Entry("/a?b=1&c=&own;", "2026-04-25"));
    }
}
