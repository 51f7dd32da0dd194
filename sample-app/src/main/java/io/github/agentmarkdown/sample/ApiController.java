package io.github.agentmarkdown.sample;

import java.util.List;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RestController;

/** The catalog as JSON, which agents get as JSON too. */
@RestController
class ApiController {

    private final Catalog catalog;

    ApiController(Catalog catalog) {
        this.catalog = catalog;
    }

    @GetMapping("/api/ferns")
    List<Fern> ferns() {
        return catalog.all();
    }

    @GetMapping("/api/ferns/{slug}")
    ResponseEntity<Fern> fern(@PathVariable String slug) {
        return ResponseEntity.of(catalog.find(slug));
    }
}
