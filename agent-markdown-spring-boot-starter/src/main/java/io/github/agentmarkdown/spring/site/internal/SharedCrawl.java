package io.github.agentmarkdown.spring.site.internal;

import io.github.agentmarkdown.spring.serve.internal.SharedCache;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.apache.commons.logging.Log;
import org.apache.commons.logging.LogFactory;
import org.jspecify.annotations.Nullable;
import org.springframework.util.DigestUtils;

/** The crawls that replicas share. */
public final class SharedCrawl {

    private static final Log logger = LogFactory.getLog(SharedCrawl.class);

    // Clients can make up hosts, and the cache may never evict. So unnamed roots share a few keys, and
    // a root that finds another's crawl under its key crawls for itself.
    private static final int SLOTS_FOR_UNNAMED_ROOTS = 32;

    private final SharedCache cache;
    private final String settings;
    private final List<URI> named;

    /**
     * Takes the settings that shape a crawl, in any stable wording, and the roots that the configuration names. Only
     * replicas that agree on the settings share a crawl.
     */
    public SharedCrawl(SharedCache cache, String settings, List<URI> named) {
        this.cache = cache;
        this.settings = settings;
        this.named = named;
    }

    @Nullable
    Snapshot get(URI root) {
        String key = keyOf(root);
        String value = cache.get(key);
        try {
            Snapshot snapshot = value == null ? null : Snapshot.decode(value);
            return snapshot != null && snapshot.crawl().content().root().equals(root) ? snapshot : null;
        } catch (RuntimeException unreadable) {
            logger.warn("Crawling afresh, since the shared cache holds no readable crawl under " + key, unreadable);
            return null;
        }
    }

    void put(Snapshot snapshot) {
        cache.put(keyOf(snapshot.crawl().content().root()), snapshot.encode());
    }

    private String keyOf(URI root) {
        Object site =
                named.contains(root) ? root : Math.floorMod(root.toString().hashCode(), SLOTS_FOR_UNNAMED_ROOTS);
        return "agent-markdown:site:v" + Snapshot.FORMAT_VERSION + ":"
                + DigestUtils.md5DigestAsHex((settings + site).getBytes(StandardCharsets.UTF_8));
    }
}
