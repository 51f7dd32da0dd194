package io.github.agentmarkdown.it;

import io.github.agentmarkdown.spring.web.AgentMarkdown;
import jakarta.servlet.AsyncContext;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Import;
import org.springframework.http.HttpStatus;
import org.springframework.http.MediaType;
import org.springframework.http.ResponseEntity;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestHeader;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.ResponseBody;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.context.request.async.DeferredResult;
import org.springframework.web.server.ResponseStatusException;
import org.springframework.web.servlet.ModelAndView;
import org.springframework.web.servlet.function.RequestPredicates;
import org.springframework.web.servlet.function.RouterFunction;
import org.springframework.web.servlet.function.RouterFunctions;
import org.springframework.web.servlet.function.ServerResponse;
import org.springframework.web.servlet.mvc.method.annotation.SseEmitter;
import org.springframework.web.servlet.mvc.method.annotation.StreamingResponseBody;

/** An application with every kind of page and every kind of thing that is not one. */
@Import({ShopSite.Pages.class, ShopSite.Data.class, RecordedEvents.class})
class ShopSite {

    static final String STATIC_FILES = "spring.web.resources.static-locations=classpath:/it-static/";

    @Bean
    RouterFunction<ServerResponse> functionalRoutes() {
        return RouterFunctions.route()
                .route(
                        RequestPredicates.path("/functional"),
                        request -> ServerResponse.ok()
                                .render("page", Map.of("title", "Functional", "text", "From a route.")))
                .route(
                        RequestPredicates.path("/for-html").and(RequestPredicates.accept(MediaType.TEXT_HTML)),
                        request -> ServerResponse.ok()
                                .render("page", Map.of("title", "For HTML", "text", "By a predicate.")))
                .GET("/api/functional", request -> ServerResponse.ok().body("pong"))
                .build();
    }

    @Controller
    static class Pages {

        @GetMapping("/view")
        ModelAndView view(@RequestParam(defaultValue = "shade") String likes) {
            return Html.view("Ferns", "They like " + likes + ".");
        }

        @GetMapping("/shelf/")
        ModelAndView directory() {
            return Html.view("Shelf", "A directory.");
        }

        @GetMapping("/plants/{name}")
        ModelAndView plant(@PathVariable String name) {
            if (name.equals("missing") || name.equals("gone")) {
                throw new ResponseStatusException(name.equals("gone") ? HttpStatus.GONE : HttpStatus.NOT_FOUND);
            }
            return Html.view("Plant", "Named " + name + ".");
        }

        @GetMapping(path = "/produces", produces = "text/html")
        @ResponseBody
        String produces() {
            return Html.page("Produces", "Declared.");
        }

        @GetMapping("/string")
        @ResponseBody
        String string() {
            return Html.page("String", "Undeclared, with ünïcode.");
        }

        @GetMapping("/written")
        void written(HttpServletResponse response) throws IOException {
            response.setContentType("text/html;charset=ISO-8859-1");
            response.getWriter().write(Html.page("Written", "Crème brûlée."));
            response.flushBuffer();
            response.getWriter().close();
        }

        @GetMapping(path = "/encoded/{charset}", produces = "text/html")
        void encoded(@PathVariable String charset, HttpServletResponse response) throws IOException {
            byte[] html = Html.page("Encoded", "Папоротник.").getBytes(charset);
            response.setContentType("text/html;charset=" + charset);
            response.setContentLength(html.length);
            response.getOutputStream().write(html);
        }

        @GetMapping("/labelled-late")
        void labelledLate(HttpServletResponse response) throws IOException {
            response.getWriter().write(Html.page("Late", "Labelled late."));
            response.setContentType("text/html");
        }

        @GetMapping(
                path = "/chooses",
                produces = {"text/html", "text/markdown"})
        @ResponseBody
        String chooses(@RequestHeader("Accept") String accept) {
            return accept.startsWith("text/markdown") ? "# Chosen\n" : Html.page("Chooses", "As HTML.");
        }

        @GetMapping("/exports/{name}")
        String export(@PathVariable String name, HttpServletResponse response) throws IOException {
            response.setContentType("text/html");
            response.setHeader("Content-Disposition", "attachment; filename=export.html");
            response.getWriter().write(Html.page("Export", name));
            return null;
        }

        @GetMapping("/forward")
        String forward() {
            return "forward:/view";
        }

        @GetMapping("/forward-static")
        String forwardStatic() {
            return "forward:/about.html";
        }

        @GetMapping("/callable")
        Callable<ModelAndView> callable() {
            return () -> Html.view("Callable", "Later.");
        }

        @GetMapping("/deferred")
        @ResponseBody
        DeferredResult<String> deferred() {
            DeferredResult<String> result = new DeferredResult<>();
            CompletableFuture.runAsync(() -> result.setResult(Html.page("Deferred", "Later.")));
            return result;
        }

        @GetMapping("/future")
        CompletableFuture<String> future() {
            return CompletableFuture.completedFuture("forward:/view");
        }

        @GetMapping("/cached")
        ModelAndView cached(HttpServletResponse response) {
            response.setHeader("Cache-Control", "public, max-age=60, s-maxage=600, stale-while-revalidate=30");
            response.setHeader("CDN-Cache-Control", "max-age=600");
            response.setHeader("Surrogate-Control", "max-age=600");
            response.setHeader("X-Accel-Expires", "600");
            response.setHeader("Expires", "Fri, 01 Jan 2100 00:00:00 GMT");
            response.setHeader("Vary", "Accept-Language");
            response.setHeader("ETag", "\"html\"");
            response.addHeader("Set-Cookie", "a=1");
            response.addHeader("Set-Cookie", "b=2");
            return Html.view("Cached", "For everyone.");
        }

        @GetMapping("/moved")
        String moved(@RequestParam String to) {
            return "redirect:" + to;
        }

        @GetMapping("/moved-for-good")
        ResponseEntity<Void> movedForGood() {
            return ResponseEntity.status(301).header("Location", "shelf/").build();
        }

        @GetMapping("/login")
        ModelAndView login() {
            return Html.view("Log in", "Please.");
        }

        @GetMapping("/broken")
        ModelAndView broken() {
            throw new ResponseStatusException(HttpStatus.SERVICE_UNAVAILABLE);
        }

        @GetMapping("/checkout")
        @AgentMarkdown(enabled = false)
        ModelAndView checkout() {
            return Html.view("Checkout", "HTML only.");
        }

        @GetMapping("/selected")
        @AgentMarkdown(contentSelector = "#text")
        ModelAndView selected() {
            return Html.view("Selected", "Only this.");
        }

        @GetMapping("/both/{name}")
        ModelAndView bothAsHtml(@PathVariable String name) {
            return Html.view("Both", "As HTML.");
        }

        @GetMapping(path = "/both/{name}", produces = "text/markdown")
        ResponseEntity<String> bothAsMarkdown(@PathVariable String name) {
            return ResponseEntity.ok()
                    .header("Cache-Control", "public, max-age=60")
                    .body("# Own " + name + "\n");
        }

        @GetMapping(path = "/either", produces = "text/html")
        ModelAndView eitherAsHtml() {
            return Html.view("Either", "As HTML.");
        }

        @PostMapping("/view")
        ModelAndView post() {
            return Html.view("Posted", "Thanks.");
        }
    }

    @RestController
    static class Data {

        @GetMapping(path = "/either", produces = "application/json")
        Map<String, String> eitherAsJson() {
            return Map.of("as", "json");
        }

        @GetMapping("/api/plants")
        ResponseEntity<Map<String, String>> json() {
            return ResponseEntity.ok().eTag("\"1\"").body(Map.of("name", "fern"));
        }

        @GetMapping("/api/any")
        ResponseEntity<?> any() {
            return ResponseEntity.ok().eTag("\"1\"").body(Map.of("name", "fern"));
        }

        @GetMapping("/api/missing")
        ResponseEntity<?> missing() {
            return ResponseEntity.status(404).body(Map.of("error", "no such plant"));
        }

        @GetMapping("/api/text")
        String text() {
            return "a < b";
        }

        @GetMapping("/api/xml")
        String xml() {
            return "<data><name>fern</name></data>";
        }

        @GetMapping("/api/bytes")
        byte[] bytes() {
            return Html.page("Bytes", "Not a page.").getBytes(StandardCharsets.UTF_8);
        }

        @GetMapping("/api/source")
        ResponseEntity<String> source() {
            return ResponseEntity.ok().contentType(MediaType.TEXT_PLAIN).body(Html.page("Source", "As text."));
        }

        @GetMapping(path = "/api/readme", produces = "text/markdown")
        String readme() {
            return "# Readme\n";
        }

        @GetMapping("/downloads/{name}")
        String download(@PathVariable String name) {
            return "The file " + name;
        }

        @GetMapping(path = "/spelled/{name}.md", produces = "text/html")
        String spelled(@PathVariable String name) {
            return Html.page("Spelled", name);
        }

        @GetMapping("/api/events")
        SseEmitter events() throws IOException {
            SseEmitter emitter = new SseEmitter();
            emitter.send("one");
            emitter.complete();
            return emitter;
        }

        @GetMapping("/api/stream")
        ResponseEntity<StreamingResponseBody> stream() {
            return ResponseEntity.ok()
                    .contentType(MediaType.TEXT_HTML)
                    .body(out -> out.write(Html.page("Stream", "Live.").getBytes(StandardCharsets.UTF_8)));
        }

        @GetMapping("/api/raw-async")
        void rawAsync(HttpServletRequest request, HttpServletResponse response) {
            AsyncContext async = request.startAsync(request, response);
            async.start(() -> {
                try {
                    response.setContentType("text/html");
                    response.getWriter().write(Html.page("Raw", "Completed without a dispatch."));
                } catch (IOException failed) {
                    throw new UncheckedIOException(failed);
                } finally {
                    async.complete();
                }
            });
        }
    }
}
