package io.github.agentmarkdown.sample;

import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.springframework.core.io.ClassPathResource;
import org.springframework.stereotype.Component;
import tools.jackson.databind.json.JsonMapper;

/** The ferns on sale, read once from a file. */
@Component
class Catalog {

    private static final int RELATED = 4;

    private final List<Fern> ferns;

    Catalog(JsonMapper json) throws IOException {
        byte[] file = new ClassPathResource("content/ferns.json").getContentAsByteArray();
        this.ferns = List.of(json.readValue(file, Fern[].class));
    }

    List<Fern> all() {
        return ferns;
    }

    Optional<Fern> find(String slug) {
        return ferns.stream().filter(fern -> fern.slug().equals(slug)).findFirst();
    }

    List<Fern> search(String query) {
        String wanted = query.strip().toLowerCase(Locale.ROOT);
        return ferns.stream()
                .filter(fern -> String.join(" ", fern.name(), fern.species(), fern.summary())
                        .toLowerCase(Locale.ROOT)
                        .contains(wanted))
                .toList();
    }

    List<Fern> relatedTo(Fern fern) {
        return ferns.stream()
                .filter(other -> other.place() == fern.place() && !other.equals(fern))
                .limit(RELATED)
                .toList();
    }
}
