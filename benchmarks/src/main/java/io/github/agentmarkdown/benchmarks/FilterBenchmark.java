package io.github.agentmarkdown.benchmarks;

import jakarta.servlet.Filter;
import jakarta.servlet.ServletException;
import jakarta.servlet.ServletOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.boot.autoconfigure.EnableAutoConfiguration;
import org.springframework.boot.web.servlet.AbstractFilterRegistrationBean;
import org.springframework.boot.web.servlet.ServletContextInitializer;
import org.springframework.boot.web.servlet.ServletContextInitializerBeans;
import org.springframework.core.env.MapPropertySource;
import org.springframework.http.MediaType;
import org.springframework.mock.web.DelegatingServletOutputStream;
import org.springframework.mock.web.MockFilterChain;
import org.springframework.mock.web.MockHttpServletRequest;
import org.springframework.mock.web.MockHttpServletResponse;
import org.springframework.mock.web.MockServletConfig;
import org.springframework.mock.web.MockServletContext;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.context.support.AnnotationConfigWebApplicationContext;
import org.springframework.web.servlet.DispatcherServlet;
import org.springframework.web.servlet.config.annotation.EnableWebMvc;

/** One request through the filters and Spring MVC, with no server, to a handler that has its page ready. */
@State(Scope.Benchmark)
public class FilterBenchmark {

    /** Who asks, and whether the starter is there. */
    public enum Scenario {
        WITHOUT_STARTER,
        BROWSER,
        AGENT_CACHED
    }

    @Param
    public Scenario scenario = Scenario.BROWSER;

    @Param("page.html")
    public String page = "";

    private final MockServletContext container = new MockServletContext();
    private final AnnotationConfigWebApplicationContext context = new AnnotationConfigWebApplicationContext();
    private final DispatcherServlet servlet = new DispatcherServlet(context);
    private Filter[] filters = {};
    private Client client = Client.BROWSER;

    @Setup
    public void start() throws ServletException, IOException {
        Logger.getLogger("").setLevel(Level.WARNING);
        Map<String, Object> properties =
                Map.of("page", page, "agent-markdown.enabled", scenario != Scenario.WITHOUT_STARTER);
        context.getEnvironment().getPropertySources().addFirst(new MapPropertySource("benchmark", properties));
        context.register(Shop.class);
        servlet.init(new MockServletConfig(container));

        List<Filter> registered = new ArrayList<>();
        for (ServletContextInitializer initializer : new ServletContextInitializerBeans(context)) {
            if (initializer instanceof AbstractFilterRegistrationBean<?> registration && registration.isEnabled()) {
                registered.add(registration.getFilter());
            }
        }
        filters = registered.toArray(Filter[]::new);

        client = scenario == Scenario.AGENT_CACHED ? Client.AGENT : Client.BROWSER;
        String type = String.valueOf(request().getContentType());
        if (!type.startsWith(client.expectedType())) {
            throw new IllegalStateException(scenario + " was answered with " + type);
        }
    }

    @TearDown
    public void stop() {
        context.close();
    }

    @Benchmark
    public MockHttpServletResponse request() throws ServletException, IOException {
        MockHttpServletRequest request = new MockHttpServletRequest(container, "GET", "/ferns");
        request.setServletPath("/ferns");
        client.headers.forEach(request::addHeader);
        MockHttpServletResponse response = new DiscardingResponse();
        new MockFilterChain(servlet, filters).doFilter(request, response);
        return response;
    }

    @EnableWebMvc
    @EnableAutoConfiguration
    @RestController
    static class Shop {

        private final byte[] html;

        Shop(@Value("${page}") String page) throws IOException {
            this.html = Files.readAllBytes(Path.of(page));
        }

        @GetMapping(path = "/ferns", produces = MediaType.TEXT_HTML_VALUE)
        byte[] ferns() {
            return html;
        }
    }

    /** The mock's own stream copies a byte at a time, which would cost more than all that is measured. */
    private static final class DiscardingResponse extends MockHttpServletResponse {

        @Override
        public ServletOutputStream getOutputStream() {
            return new DelegatingServletOutputStream(OutputStream.nullOutputStream()) {
                @Override
                public void write(byte[] bytes, int offset, int length) {}
            };
        }
    }
}
