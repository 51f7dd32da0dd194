package io.github.agentmarkdown.it.site;

import io.github.agentmarkdown.it.Html;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.concurrent.atomic.AtomicInteger;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.servlet.support.ServletUriComponentsBuilder;

/** A site of three pages, which links in each of the ways that depend on where it is served. */
@RestController
class Nursery {

    final AtomicInteger visitsToFerns = new AtomicInteger();

    @GetMapping(path = "/", produces = "text/html")
    String home() {
        String moved = ServletUriComponentsBuilder.fromCurrentServletMapping()
                .path("/moved")
                .toUriString();
        return Html.page("Nursery", "<a href='ferns'>Ferns</a> and <a href='" + moved + "'>moss</a>");
    }

    @GetMapping(path = "/ferns", produces = "text/html")
    String ferns() {
        visitsToFerns.incrementAndGet();
        return Html.page("Ferns", "Ferns like shade, as <a rel=nofollow href='moss'>moss</a> does.");
    }

    @GetMapping("/moved")
    void moved(HttpServletResponse response) throws IOException {
        response.sendRedirect("moss");
    }

    @GetMapping(path = "/moss", produces = "text/html")
    String moss() {
        return Html.page("Moss", "Moss likes rain.");
    }
}
