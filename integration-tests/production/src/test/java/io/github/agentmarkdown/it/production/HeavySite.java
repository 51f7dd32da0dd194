package io.github.agentmarkdown.it.production;

import io.github.agentmarkdown.it.TestServer;
import jakarta.servlet.Filter;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import org.springframework.boot.web.servlet.FilterRegistrationBean;
import org.springframework.context.annotation.Bean;
import org.springframework.core.Ordered;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;

/** Streams pages of any size, and reports on its own JVM. It holds no page, so the memory in use is the starter's. */
@RestController
class HeavySite {

    static final String LAST_WORDS = "These are the last words.";

    private static final String START =
            "<!DOCTYPE html><html><head><title>Stock</title></head><body><main><h1>Stock</h1>";

    private static final String END = "<p>" + LAST_WORDS + "</p></main></body></html>";

    private static final String SECTION = """
            <section class="plant"><h2>Fern {n}</h2><p>Fern {n} likes <em>shade</em>, damp soil and a
            <a href="/pots/{n}">deep pot</a>. Water it twice a week in summer, and less once the fronds die back.</p>
            <ul><li>Height: {n} mm</li><li>Hardy</li></ul>
            <table><tr><th>Size</th><th>Price</th></tr><tr><td>Small</td><td>{n}</td></tr></table></section>
            """;

    private final Map<Integer, CountDownLatch> crowds = new ConcurrentHashMap<>();

    private final AtomicInteger running = new AtomicInteger();

    public static void main(String[] properties) {
        TestServer.of(HeavySite.class).properties(properties).start();
    }

    static void writeStock(int kilobytes, Consumer<String> out) {
        out.accept(START);
        for (int i = 0, written = 0; written < kilobytes * 1024; i++) {
            String section = SECTION.replace("{n}", Integer.toString(i));
            out.accept(section);
            written += section.length();
        }
        out.accept(END);
    }

    @GetMapping(path = "/stock/{kilobytes}", produces = "text/html")
    void stock(@PathVariable int kilobytes, HttpServletResponse response) throws IOException {
        writeStock(kilobytes, html(response));
    }

    /** Returns only once the whole crowd's pages have been written, so that all of them are held at once. */
    @GetMapping(path = "/crowded/{kilobytes}", produces = "text/html")
    void crowded(@PathVariable int kilobytes, @RequestParam int clients, HttpServletResponse response)
            throws IOException, InterruptedException {
        stock(kilobytes, response);
        CountDownLatch crowd = crowds.computeIfAbsent(clients, CountDownLatch::new);
        crowd.countDown();
        if (!crowd.await(1, TimeUnit.MINUTES)) {
            throw new IllegalStateException("The requests did not overlap");
        }
    }

    @GetMapping(path = "/repeated/{times}", produces = "text/html")
    void repeated(@PathVariable int times, @RequestParam String markup, HttpServletResponse response)
            throws IOException {
        Consumer<String> out = html(response);
        out.accept(START);
        for (int i = 0; i < times; i++) {
            out.accept(markup);
        }
        out.accept(END);
    }

    @GetMapping("/jvm/thread")
    String thread() {
        return Thread.currentThread().toString();
    }

    @GetMapping("/jvm/other-requests")
    int otherRequests() {
        return running.get() - 1;
    }

    @GetMapping("/jvm/retained")
    long retained() {
        System.gc();
        return ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed();
    }

    @Bean
    FilterRegistrationBean<Filter> requestCounter() {
        FilterRegistrationBean<Filter> registration = new FilterRegistrationBean<>((request, response, chain) -> {
            running.incrementAndGet();
            try {
                chain.doFilter(request, response);
            } finally {
                running.decrementAndGet();
            }
        });
        registration.setOrder(Ordered.HIGHEST_PRECEDENCE);
        return registration;
    }

    private static Consumer<String> html(HttpServletResponse response) throws IOException {
        response.setContentType("text/html;charset=UTF-8");
        return response.getWriter()::write;
    }
}
