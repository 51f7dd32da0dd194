package io.github.agentmarkdown.it;

import io.github.agentmarkdown.spring.web.AgentMarkdown;
import jakarta.servlet.AsyncContext;
import jakarta.servlet.ServletOutputStream;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import org.springframework.boot.web.servlet.FilterRegistrationBean;
import org.springframework.context.annotation.Bean;
import org.springframework.core.io.ByteArrayResource;
import org.springframework.core.io.Resource;
import org.springframework.http.MediaType;
import org.springframework.http.ResponseEntity;
import org.springframework.security.config.annotation.web.builders.HttpSecurity;
import org.springframework.security.web.SecurityFilterChain;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.ResponseBody;
import org.springframework.web.filter.ShallowEtagHeaderFilter;
import org.springframework.web.servlet.ModelAndView;

/** Every way of writing a page that the additions have to get right. */
@Controller
class AdditionsSite {

    private static final String PAGE = Html.page("Ferns", "Fronds unroll in spring.");

    final CountDownLatch slowPage = new CountDownLatch(1);

    @Bean
    SecurityFilterChain headersOnly(HttpSecurity http) throws Exception {
        return http.build();
    }

    @Bean
    FilterRegistrationBean<ShallowEtagHeaderFilter> hashing() {
        return new FilterRegistrationBean<>(new ShallowEtagHeaderFilter() {
            @Override
            protected boolean shouldNotFilter(HttpServletRequest request) {
                return !request.getRequestURI().endsWith("/hashed");
            }
        });
    }

    @GetMapping({"/view", "/excluded"})
    ModelAndView view() {
        return Html.view("Ferns", "Fronds unroll in spring.");
    }

    @GetMapping({"/body", "/hashed"})
    @ResponseBody
    String body() {
        return PAGE;
    }

    @GetMapping("/tagged")
    ResponseEntity<String> tagged() {
        return ResponseEntity.ok().eTag("v1").body(PAGE);
    }

    @GetMapping("/forward")
    String forward() {
        return "forward:/late-headers?b=2";
    }

    @GetMapping("/async")
    Callable<ModelAndView> async() {
        return this::view;
    }

    @GetMapping("/async-forward")
    Callable<String> asyncForward() {
        return this::forward;
    }

    @GetMapping("/late-headers")
    void lateHeaders(HttpServletResponse response) throws IOException {
        ServletOutputStream body = response.getOutputStream();
        response.setContentType("text/html");
        body.print(PAGE.substring(0, 20));
        response.setHeader("Content-Length", String.valueOf(PAGE.length()));
        body.print(PAGE.substring(20));
    }

    @GetMapping("/second-thoughts")
    void secondThoughts(HttpServletResponse response) throws IOException {
        response.setContentType("text/html");
        response.getWriter().write(Html.page("Draft", "Never sent."));
        response.resetBuffer();
        response.getWriter().write(PAGE);
    }

    @GetMapping("/charset")
    void charset(@RequestParam String way, @RequestParam String name, HttpServletResponse response) throws IOException {
        String html = Html.page("Fougères", "シダ");
        response.setContentType("text/html;charset=" + name);
        if (way.equals("stream")) {
            response.getOutputStream().write(html.getBytes(name));
        } else {
            response.getWriter().write(html);
        }
    }

    @GetMapping("/sized")
    void sized(@RequestParam int size, HttpServletResponse response) throws IOException {
        response.setContentType("text/html");
        for (byte b : Html.page("Long", "x".repeat(size - Html.page("Long", "").length()))
                .getBytes(StandardCharsets.UTF_8)) {
            response.getOutputStream().write(b);
        }
    }

    @GetMapping("/slow")
    void slow(HttpServletResponse response) throws IOException, InterruptedException {
        response.setContentType("text/html");
        response.getWriter().write("<!DOCTYPE html><html><head></head><body>start$");
        response.flushBuffer();
        response.getWriter().write(slowPage.await(20, TimeUnit.SECONDS) ? "end</body></html>" : "not read in time");
    }

    @GetMapping("/json")
    ResponseEntity<Map<String, String>> json() {
        return ResponseEntity.ok().contentType(MediaType.APPLICATION_JSON).body(Map.of("html", PAGE));
    }

    @GetMapping("/download")
    ResponseEntity<Resource> download() {
        return ResponseEntity.ok()
                .contentType(MediaType.TEXT_HTML)
                .body(new ByteArrayResource(PAGE.getBytes(StandardCharsets.UTF_8)));
    }

    @GetMapping(path = "/fragment", produces = "text/html")
    @ResponseBody
    String fragment() {
        return "<tr><td>One row</td></tr>";
    }

    @GetMapping("/own-link")
    String ownLink() {
        return "own-link";
    }

    @GetMapping("/opted-out")
    @AgentMarkdown(enabled = false)
    String optedOut() {
        return "own-link";
    }

    @GetMapping("/gone")
    ResponseEntity<String> gone() {
        return ResponseEntity.status(410).body(PAGE);
    }

    @GetMapping("/redirected")
    void redirected(HttpServletResponse response) throws IOException {
        response.setContentType("text/html");
        response.getWriter().write(PAGE);
        response.sendRedirect("view");
    }

    @GetMapping("/self-completing")
    void selfCompleting(HttpServletRequest request, HttpServletResponse response) throws IOException {
        response.setContentType("text/html");
        PrintWriter writer = response.getWriter();
        AsyncContext async = request.startAsync(request, response);
        async.start(() -> {
            writer.write(PAGE);
            async.complete();
        });
    }
}
