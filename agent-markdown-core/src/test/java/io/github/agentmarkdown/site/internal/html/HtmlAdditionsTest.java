package io.github.agentmarkdown.site.internal.html;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.StringWriter;
import java.io.Writer;
import java.nio.charset.Charset;
import java.util.List;
import java.util.Random;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class HtmlAdditionsTest {

    private static final HtmlAdditions BOTH = new HtmlAdditions("/a.md", "/llms.txt");

    // In these pages {L} and {P} stand where the link and the pointer belong.
    @ParameterizedTest
    @ValueSource(
            strings = {
                "<!doctype html><html><head><title>A</title>{L}</head><body>{P}<p>Text</p></body></html>",
                "<HTML>\r\n<HEAD>\r\n{L}</HEAD >\r\n<BODY BGCOLOR=white>{P}\r\nText",
                "<?xml version='1.0'?>\n<!-- c --><html><head>{L}</head><body>{P}</body></html>",
                "<!doctype html><title>A</title>\n{L}{P}<p>No head or body tags",
                "<!doctype html><meta charset=utf-8>{L}{P}Bare text",
                "<!doctype html>{L}{P}< 3",
                "<!doctype html>{L}{P}<<p>",
                "<!doctype html>{L}{P}<a-custom-element-with-a-long-name x='>'>",
                "<html><head><title>A</title>{L}<body>{P}No end of the head",
                "<html><head>{L}</head><script>1</script>\n{P}<div>No body tag</div>",
                "{L}<body>{P}",
                "<html><head>{L}</head><frameset><frame src=a></frameset></html>"
            })
    void additionsGoAtTheEndOfTheHeadAndTheStartOfTheBody(String page) throws IOException {
        assertPlaced(page);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "<!-- </head><body> -->",
                "<!-- > -- > </head> --!>",
                "<!--><!--->",
                "<!--[if IE]></head><body class=ie><![endif]-->",
                "<!-- <link rel=alternate type=text/markdown href=x> -->",
                "<script>document.write('</head><body></scripty>')</script >",
                "<script><!-- document.write('<script></script></head>') --></script>",
                "<script><!-- </SCRIPT>",
                "<script><!--><script></script>",
                "<style>a::after { content: '</head>' }</style>",
                "<title></head><body></title>",
                "<noscript><img src=pixel></noscript>",
                "<template><template></template><p>Text<link rel=alternate type=text/markdown></template>",
                "<meta content=\"></head><body>\" name = '></head>' a=b'c>",
                "<meta content='<link rel=alternate type=text/markdown>'>",
                "<link rel=alternate type=application/rss+xml title='type=text/markdown'>",
                "<link rel=license type=text/markdown href=LICENSE.md>",
                "</stray></><?pi </head>"
            })
    void lookalikesInTheHeadAreNotTakenForTags(String decoy) throws IOException {
        assertPlaced("<html><head>" + decoy + "{L}</head><body onload='a>b'>{P}<p>Text");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "<head><link rel=\"alternate\" type=\"text/markdown\" href=\"/own.md\"></head><body>{P}",
                "<head><LINK href=x TYPE='Text/Markdown; charset=utf-8' REL='nofollow Alternate'/></head><body>{P}",
                "<head>{L}</head><body>\n<p class=sr-only>Agents: see <a href='/docs/llms.txt'>the index</a>",
                "<head>{L}</head><body><p data-llms-txt>Agents: see /llms.txt",
                "<head>{L}</head><body>{P}<!-- <a href=/llms.txt> --><script>'<a href=/llms.txt>'</script>",
                "<head>{L}</head><body>{P}<a href=https://other.example/llms.txt>Theirs</a>",
                "<head>{L}</head><body>{P}<nav><a href=/llms.txt>Index</a></nav>"
            })
    void whatThePageHasIsNotDoubled(String page) throws IOException {
        assertPlaced(page);
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "x", "<", "<li>One</li>", "<title>A</title><div>B</div>", "{\"a\": \"<body>\"}", "<ht"})
    void fragmentsAreLeftAlone(String fragment) throws IOException {
        assertPlaced(fragment);
    }

    @ParameterizedTest
    @CsvSource({
        "UTF-8, \uFEFF, 🌿 é",
        "UTF-16LE, \uFEFF, 🌿 㰼㸾",
        "UTF-16BE, \uFEFF, 🌿 㰼㸾",
        "UTF-16LE, '', 🌿",
        "UTF-16BE, '', 🌿",
        "windows-1252, '', “café”",
        "Shift_JIS, '', 表ソ能",
        "GB18030, '', 蕨🌿",
        "ISO-2022-JP, '', 唖あ△七"
    })
    void everyCharsetKeepsItsBytes(String name, String mark, String text) throws IOException {
        Charset charset = Charset.forName(name);
        String page = mark + "<html><head><meta content=\"" + text + "\"><title>" + text + "</title>{L}</head><body>{P}"
                + text.repeat(300);
        assertPlaced(page, charset);
    }

    @Test
    void eitherAdditionCanBeLeftOut() {
        byte[] page = "<head></head><body>x".getBytes(UTF_8);
        assertThat(new HtmlAdditions("/a.md", null).addTo(page))
                .asString(UTF_8)
                .isEqualTo("<head><link rel=\"alternate\" type=\"text/markdown\" href=\"/a.md\"/></head><body>x");
        assertThat(new HtmlAdditions(null, "/llms.txt").addTo(page))
                .asString(UTF_8)
                .isEqualTo("<head></head><body>" + BOTH.pointer() + "x");
    }

    @Test
    void urlsStayText() {
        String url = "/é\"><script>x</script>?a=1&copy=🌿~";
        byte[] html = new HtmlAdditions(url, url).addTo("<body>".getBytes(UTF_8));
        Document page = Jsoup.parse(new String(html, ISO_8859_1));
        assertThat(page.select("script")).isEmpty();
        assertThat(page.select("head > link, [data-markdown-ignore] > a").eachAttr("href"))
                .containsExactly(url, url);
    }

    @Test
    void littleIsEverHeldBack() throws IOException {
        String filler = "x".repeat(5000);
        String head = "<html><head><!--" + filler + "--><meta " + filler + "='" + filler + "'></head><body>";
        ByteArrayOutputStream sent = new ByteArrayOutputStream();
        OutputStream injector = BOTH.into(sent);
        int written = 0;
        for (byte b : (head + "<" + filler).getBytes(UTF_8)) {
            injector.write(b);
            written++;
            assertThat(written - sent.size()).isLessThan(written <= head.length() ? 20 : Injection.LOOKAHEAD);
        }
    }

    @Test
    void whatIsFlushedArrives() throws IOException {
        StringWriter sent = new StringWriter();
        Writer injector = BOTH.into(sent);
        injector.write("<body><p>Loading");
        injector.flush();
        assertThat(sent).hasToString(BOTH.link() + "<body>" + BOTH.pointer() + "<p>Loading");
    }

    @Test
    void anySoupKeepsItsBytesInAnyChunksAndGainsNothingTheSecondTime() throws IOException {
        List<String> pieces = List.of(
                "<head>",
                "</head>",
                "<body>",
                "<body ",
                "<script>",
                "</script>",
                "<!--",
                "-->",
                "<",
                ">",
                "</",
                "'",
                "\"",
                "=",
                " ",
                "x",
                "<meta ",
                "<template>",
                "</template>",
                "<title>",
                "</title>",
                "<p>",
                "<nav>",
                "é");
        Random random = new Random(1);
        for (int round = 0; round < 5000; round++) {
            StringBuilder soup = new StringBuilder("<!doctype html>");
            random.ints(random.nextInt(12), 0, pieces.size()).forEach(i -> soup.append(pieces.get(i)));
            byte[] page = soup.toString().getBytes(UTF_8);
            byte[] once = BOTH.addTo(page);
            assertThat(new String(once, UTF_8).replace(BOTH.link(), "").replace(BOTH.pointer(), ""))
                    .isEqualTo(soup.toString());
            assertThat(inChunks(page, 1 + random.nextInt(5), true))
                    .as("%s", soup)
                    .isEqualTo(once);
            assertThat(inChunks(once, 1 + random.nextInt(5), true))
                    .as("%s", soup)
                    .isEqualTo(once);
        }
    }

    private static void assertPlaced(String marked) throws IOException {
        assertPlaced(marked, UTF_8);
    }

    private static void assertPlaced(String marked, Charset charset) throws IOException {
        String page = marked.replace("{L}", "").replace("{P}", "");
        String expected = marked.replace("{L}", BOTH.link()).replace("{P}", BOTH.pointer());
        assertThat(BOTH.addTo(page.getBytes(charset))).asString(charset).isEqualTo(expected);
        for (int size = 1; size <= 7; size++) {
            assertThat(inChunks(page.getBytes(charset), size, false)).isEqualTo(expected.getBytes(charset));
        }
        assertThat(inChunks(expected.getBytes(charset), 3, false)).isEqualTo(expected.getBytes(charset));

        StringWriter text = new StringWriter();
        try (Writer injector = BOTH.into(text)) {
            for (char c : page.toCharArray()) {
                injector.write(c);
            }
        }
        assertThat(text).hasToString(expected);
    }

    private static byte[] inChunks(byte[] page, int size, boolean flush) throws IOException {
        ByteArrayOutputStream sent = new ByteArrayOutputStream();
        InjectingOutputStream injector = BOTH.into(sent);
        for (int start = 0; start < page.length; start += size) {
            injector.write(page, start, Math.min(size, page.length - start));
            if (flush) {
                injector.flush();
            }
        }
        injector.finish();
        return sent.toByteArray();
    }
}
