package io.github.agentmarkdown.spring.site.internal;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.agentmarkdown.site.LlmsTxt;
import io.github.agentmarkdown.site.internal.crawl.Crawl;
import io.github.agentmarkdown.site.internal.crawl.Omission;
import io.github.agentmarkdown.site.internal.crawl.SitePage;
import java.net.URI;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class SnapshotTest {

    @Test
    void everyFieldSurvivesTheSharedCache() {
        URI home = URI.create("https://shop.example/");
        SitePage.Names names = new SitePage.Names("3:a", "Heading", "Link", "Shop");
        List<SitePage> pages = List.of(
                new SitePage(home, home.resolve("index.md"), names, "About", LocalDate.of(2026, 4, 25), "🌿\n12:"),
                new SitePage(home.resolve("a"), null, names, "", null, ""));
        Crawl.OwnIndex own = new Crawl.OwnIndex(LlmsTxt.parse("# Shop\n## A\n- [B](/b): c"), Map.of("/b", "Body"));
        List<Omission> omissions = List.of(new Omission("/admin", Omission.Reason.STATUS, "401"));
        Snapshot snapshot = new Snapshot(new Crawl(home, pages, own, omissions, "2 pages"), Instant.now());

        assertThat(Snapshot.decode(snapshot.encode())).isEqualTo(snapshot);
    }
}
