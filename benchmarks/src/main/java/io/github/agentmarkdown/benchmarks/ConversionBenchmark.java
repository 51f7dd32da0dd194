package io.github.agentmarkdown.benchmarks;

import io.github.agentmarkdown.convert.HtmlPage;
import io.github.agentmarkdown.convert.MarkdownConverter;
import java.io.IOException;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jsoup.Jsoup;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.infra.Blackhole;

/** One operation takes every page of a folder from its bytes to its result. Threads share the converter. */
@State(Scope.Benchmark)
public class ConversionBenchmark {

    private static final URI URL = URI.create("https://example.com/section/page");

    // Read once for all rounds: JMH would count the reading as the benchmark's allocation.
    private static final Map<String, List<byte[]>> BY_FOLDER = new ConcurrentHashMap<>();

    @Param("pages")
    public String folder = "";

    private final MarkdownConverter converter = MarkdownConverter.builder().build();
    private List<byte[]> pages = List.of();

    @Setup
    public void readPages() throws IOException {
        List<byte[]> known = BY_FOLDER.get(folder);
        pages = known == null ? Pages.read(Path.of(folder)) : known;
        BY_FOLDER.put(folder, pages);
    }

    @Benchmark
    public void convert(Blackhole results) {
        for (byte[] page : pages) {
            results.consume(converter.convert(HtmlPage.of(page, "text/html", URL)));
        }
    }

    @Benchmark
    public void parse(Blackhole results) {
        for (byte[] page : pages) {
            results.consume(Jsoup.parse(new String(page, StandardCharsets.UTF_8), URL.toString()));
        }
    }
}
