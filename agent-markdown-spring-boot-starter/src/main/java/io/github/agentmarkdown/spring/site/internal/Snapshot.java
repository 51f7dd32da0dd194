package io.github.agentmarkdown.spring.site.internal;

import io.github.agentmarkdown.site.LlmsTxt;
import io.github.agentmarkdown.site.internal.crawl.Crawl;
import io.github.agentmarkdown.site.internal.crawl.Omission;
import io.github.agentmarkdown.site.internal.crawl.SitePage;
import java.net.URI;
import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * A finished crawl, which replicas share as one string so that any cache and any serializer can hold it. The string is
 * a run of fields, each its length, a colon and its text.
 */
record Snapshot(Crawl crawl, Instant finished) {

    /** Part of the cache key. Raise it whenever the fields change, since old and new replicas run side by side. */
    static final int FORMAT_VERSION = 1;

    String encode() {
        StringBuilder out = new StringBuilder();
        write(out, finished, crawl.home(), crawl.limit(), crawl.pages().size());
        for (SitePage page : crawl.pages()) {
            SitePage.Names names = page.names();
            write(out, page.url(), Objects.toString(page.twin(), ""));
            write(out, names.title(), names.heading(), names.linkText(), names.site());
            write(out, page.description(), Objects.toString(page.lastModified(), ""), page.body());
        }
        write(out, crawl.omissions().size());
        crawl.omissions().forEach(omission -> write(out, omission.target(), omission.reason(), omission.detail()));
        Crawl.OwnIndex own = crawl.ownIndex();
        write(
                out,
                own == null ? "" : own.index().write(),
                own == null ? 0 : own.bodies().size());
        if (own != null) {
            own.bodies().forEach((url, body) -> write(out, url, body));
        }
        return out.toString();
    }

    /** Reads what {@link #encode} wrote, and throws an unchecked exception at anything else. */
    static Snapshot decode(String text) {
        Fields in = new Fields(text);
        Instant finished = Instant.parse(in.next());
        URI home = URI.create(in.next());
        String limit = in.next();
        List<SitePage> pages = new ArrayList<>();
        for (int left = in.count(); left > 0; left--) {
            pages.add(page(in));
        }
        List<Omission> omissions = new ArrayList<>();
        for (int left = in.count(); left > 0; left--) {
            omissions.add(new Omission(in.next(), Omission.Reason.valueOf(in.next()), in.next()));
        }
        String index = in.next();
        Map<String, String> bodies = new HashMap<>();
        for (int left = in.count(); left > 0; left--) {
            bodies.put(in.next(), in.next());
        }
        Crawl.OwnIndex own = index.isEmpty() ? null : new Crawl.OwnIndex(LlmsTxt.parse(index), bodies);
        return new Snapshot(new Crawl(home, pages, own, omissions, limit), finished);
    }

    private static SitePage page(Fields in) {
        URI url = URI.create(in.next());
        String twin = in.next();
        SitePage.Names names = new SitePage.Names(in.next(), in.next(), in.next(), in.next());
        String description = in.next();
        String day = in.next();
        return new SitePage(
                url,
                twin.isEmpty() ? null : URI.create(twin),
                names,
                description,
                day.isEmpty() ? null : LocalDate.parse(day),
                in.next());
    }

    private static void write(StringBuilder out, Object... fields) {
        for (Object field : fields) {
            String text = field.toString();
            out.append(text.length()).append(':').append(text);
        }
    }

    private static final class Fields {

        private final String text;

        private int position;

        Fields(String text) {
            this.text = text;
        }

        String next() {
            int colon = text.indexOf(':', position);
            position = colon + 1 + Integer.parseInt(text, position, colon, 10);
            return text.substring(colon + 1, position);
        }

        int count() {
            return Integer.parseInt(next());
        }
    }
}
