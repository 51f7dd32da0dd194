package io.github.agentmarkdown.it.promises;

import io.github.agentmarkdown.it.Html;
import io.github.agentmarkdown.spring.web.AgentMarkdown;
import jakarta.servlet.Filter;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServlet;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletRequestWrapper;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.zip.GZIPOutputStream;
import org.springframework.boot.web.servlet.FilterRegistrationBean;
import org.springframework.boot.web.servlet.ServletRegistrationBean;
import org.springframework.context.annotation.Bean;
import org.springframework.core.Ordered;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RequestAttribute;
import org.springframework.web.bind.annotation.ResponseBody;
import org.springframework.web.filter.UrlHandlerFilter;
import org.springframework.web.servlet.ModelAndView;
import org.springframework.web.util.ContentCachingResponseWrapper;

/** An application whose filters copy, compress and decorate its pages, and rewrite their paths. */
@Controller
class FilteredSite {

    static final String TEXT = "Ferns like shade.";
    static final String SIGNATURE = "Grown by us.";

    @Bean
    FilterRegistrationBean<Filter> cache() {
        return under("/cached/", 0, new CopyingCache());
    }

    @Bean
    FilterRegistrationBean<Filter> gzip() {
        return under("/zipped/", Ordered.HIGHEST_PRECEDENCE, (request, response, chain) -> {
            if (request.getHeader("Accept-Encoding") == null) {
                chain.doFilter(request, response);
                return;
            }
            ContentCachingResponseWrapper page = new ContentCachingResponseWrapper(response);
            chain.doFilter(request, page);
            try (OutputStream zipped = new GZIPOutputStream(response.getOutputStream())) {
                response.setHeader("Content-Encoding", "gzip");
                response.setHeader("Vary", "Accept-Encoding");
                zipped.write(page.getContentAsByteArray());
            }
        });
    }

    @Bean
    FilterRegistrationBean<Filter> decorator() {
        return under("/decorated/", 0, (request, response, chain) -> {
            ContentCachingResponseWrapper page = new ContentCachingResponseWrapper(response);
            chain.doFilter(request, page);
            String html = new String(page.getContentAsByteArray(), StandardCharsets.UTF_8);
            request.setAttribute("content", html.replaceAll("(?s).*<main>|</main>.*", ""));
            request.getRequestDispatcher("/layout").forward(request, response);
        });
    }

    /** Finds out what the page was written with in the way that a container's default servlet does. */
    @Bean
    FilterRegistrationBean<Filter> signature() {
        return under("/signed/", 0, (request, response, chain) -> {
            chain.doFilter(request, response);
            OutputStream bytes;
            try {
                bytes = response.getOutputStream();
            } catch (IllegalStateException writerInUse) {
                response.getWriter().write(SIGNATURE);
                return;
            }
            bytes.write(SIGNATURE.getBytes(StandardCharsets.UTF_8));
        });
    }

    @Bean
    FilterRegistrationBean<Filter> language() {
        return under(
                "/de/",
                0,
                (request, response, chain) -> request.getRequestDispatcher(
                                request.getRequestURI().substring("/de".length()))
                        .forward(request, response));
    }

    @Bean
    FilterRegistrationBean<Filter> tenant() {
        return under("/acme/", Ordered.HIGHEST_PRECEDENCE, (request, response, chain) -> {
            HttpServletRequest stripped = new HttpServletRequestWrapper(request) {
                @Override
                public String getRequestURI() {
                    return getServletPath();
                }

                @Override
                public String getServletPath() {
                    return super.getServletPath().substring("/acme".length());
                }
            };
            chain.doFilter(stripped, response);
        });
    }

    @Bean
    UrlHandlerFilter trailingSlashes() {
        return UrlHandlerFilter.trailingSlashHandler("/slashed/**")
                .wrapRequest()
                .build();
    }

    @Bean
    FilterRegistrationBean<Filter> guardOfAllButFiles() {
        return under("/members/", Ordered.HIGHEST_PRECEDENCE, (request, response, chain) -> {
            if (request.getServletPath().contains(".")) {
                chain.doFilter(request, response);
            } else {
                response.sendError(403);
            }
        });
    }

    /** Leaves its writer unflushed, as a JSP does. */
    @Bean
    ServletRegistrationBean<HttpServlet> template() {
        HttpServlet servlet = new HttpServlet() {
            @Override
            protected void doGet(HttpServletRequest request, HttpServletResponse response) throws IOException {
                response.setContentType("text/html;charset=UTF-8");
                response.getWriter().write(Html.page("Ferns", "Moss. ".repeat(4000) + TEXT));
            }
        };
        return new ServletRegistrationBean<>(servlet, "/template");
    }

    @GetMapping({"/ferns", "/reports", "/{filter:zipped|decorated|slashed|members}/ferns"})
    ModelAndView ferns() {
        return Html.view("Ferns", TEXT);
    }

    @GetMapping("/cached/forward/*")
    String forward() {
        return "forward:/ferns";
    }

    @GetMapping("/cached/template")
    String forwardToATemplate() {
        return "forward:/template";
    }

    @GetMapping("/cached/selected")
    @AgentMarkdown(contentSelector = "#text")
    ModelAndView selected() {
        return ferns();
    }

    @GetMapping("/signed/{type:html|csv}")
    void signed(@PathVariable("type") String type, HttpServletResponse response) throws IOException {
        response.setContentType("text/" + type);
        response.getWriter().write("<html><p>" + TEXT + "<p>");
    }

    @GetMapping("/included")
    void included(HttpServletRequest request, HttpServletResponse response) throws IOException, ServletException {
        response.setContentType("text/html");
        request.getRequestDispatcher("/template").include(request, response);
    }

    @GetMapping("/text")
    @ResponseBody
    String text() {
        return "Grüße <script>alert(1)</script>";
    }

    @GetMapping("/bytes")
    @ResponseBody
    byte[] bytes() {
        return text().getBytes(StandardCharsets.UTF_8);
    }

    @GetMapping("/layout")
    @ResponseBody
    String layout(@RequestAttribute("content") String content) {
        return Html.page("The layout", content);
    }

    private static FilterRegistrationBean<Filter> under(String prefix, int order, Filters.HttpFilter filter) {
        return Filters.at(order, (request, response, chain) -> {
            if (request.getRequestURI().startsWith(prefix)) {
                filter.doFilter(request, response, chain);
            } else {
                chain.doFilter(request, response);
            }
        });
    }
}
