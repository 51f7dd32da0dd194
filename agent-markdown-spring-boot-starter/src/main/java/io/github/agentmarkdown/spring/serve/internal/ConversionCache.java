package io.github.agentmarkdown.spring.serve.internal;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import com.github.benmanes.caffeine.cache.Policy;
import com.github.benmanes.caffeine.cache.Weigher;
import io.github.agentmarkdown.markdown.internal.HeadingAnchor;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.LongAdder;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.springframework.util.function.SingletonSupplier;

/** Finished conversions, by a hash of all that went into them: in memory, and then in the shared cache. */
public final class ConversionCache {

    /** Raise the version with any change to {@link Rendition#serialize}. */
    private static final String SHARED_PREFIX = "agent-markdown:conversion:v2:";

    private static final int ENTRY_OVERHEAD = 400;

    private static final int HEADING_OVERHEAD = 100;

    // Built on first use, which keeps Caffeine's many classes out of start-up.
    private final SingletonSupplier<Cache<String, Rendition>> memory = SingletonSupplier.of(this::build);

    private volatile boolean built;

    private final SharedCache shared;
    private final ConversionKeys keys;

    private final long maxBytes;

    // Not Caffeine's own loading, which would convert while it holds a lock that unrelated keys share.
    private final Map<String, CompletableFuture<Rendition>> running = new ConcurrentHashMap<>();

    private final LongAdder puts = new LongAdder();

    /** Creates a cache that holds about this many bytes of Markdown in memory, and a quarter as many of HTML. */
    public ConversionCache(long maxBytes, SharedCache shared) {
        this.maxBytes = maxBytes;
        this.shared = shared;
        this.keys = new ConversionKeys(maxBytes / 4);
    }

    /** Returns the figures of the cache in memory. */
    public Statistics statistics() {
        if (!built) {
            return new Statistics(0, 0, maxBytes, 0, 0, 0, 0);
        }
        Cache<String, Rendition> local = memory.obtain();
        local.cleanUp();
        return new Statistics(
                local.estimatedSize(),
                local.policy()
                        .eviction()
                        .map(Policy.Eviction::weightedSize)
                        .orElseThrow()
                        .orElse(0),
                maxBytes,
                local.stats().hitCount(),
                local.stats().missCount(),
                puts.sum(),
                local.stats().evictionCount());
    }

    /** Empties the cache in memory. The shared cache is the application's to clear. */
    public void clear() {
        memory.obtain().invalidateAll();
        keys.clear();
    }

    ConversionKeys keys() {
        return keys;
    }

    /** Returns a cache in memory. Caffeine picks its classes by these options, and the runtime hints name those classes. */
    static <V> Cache<String, V> bounded(long maxBytes, Weigher<String, V> weigher) {
        return Caffeine.newBuilder()
                .executor(Runnable::run)
                .maximumWeight(maxBytes)
                .weigher(weigher)
                .recordStats()
                .build();
    }

    /** Returns the rendition under a key. Of several threads that miss at once, one converts and the others wait. */
    Rendition get(String key, boolean shareable, Supplier<Rendition> conversion) {
        Rendition cached = memory.obtain().getIfPresent(key);
        if (cached != null) {
            return cached;
        }
        CompletableFuture<Rendition> own = new CompletableFuture<>();
        CompletableFuture<Rendition> other = running.putIfAbsent(key, own);
        if (other != null) {
            return await(other);
        }
        try {
            Rendition rendition = load(key, shareable, conversion);
            own.complete(rendition);
            return rendition;
        } catch (RuntimeException | Error failure) {
            own.completeExceptionally(failure);
            throw failure;
        } finally {
            running.remove(key);
        }
    }

    private Cache<String, Rendition> build() {
        built = true;
        return bounded(maxBytes, (key, value) -> weightOf(value));
    }

    private Rendition load(String key, boolean shareable, Supplier<Rendition> conversion) {
        Cache<String, Rendition> local = memory.obtain();
        Rendition justFinished = local.policy().getIfPresentQuietly(key);
        if (justFinished != null) {
            return justFinished;
        }
        Rendition rendition = shareable ? fromShared(key) : null;
        if (rendition == null) {
            rendition = conversion.get();
            if (shareable) {
                shared.put(SHARED_PREFIX + key, rendition.serialize());
            }
        }
        local.put(key, rendition);
        puts.increment();
        return rendition;
    }

    private @Nullable Rendition fromShared(String key) {
        String stored = shared.get(SHARED_PREFIX + key);
        return stored == null ? null : Rendition.deserialize(stored);
    }

    private static Rendition await(CompletableFuture<Rendition> conversion) {
        try {
            return conversion.join();
        } catch (CompletionException failed) {
            throw failed.getCause() instanceof RuntimeException cause ? cause : failed;
        }
    }

    private static int weightOf(Rendition rendition) {
        long characters =
                (long) rendition.markdown().length() + rendition.canonicalUrl().length();
        for (HeadingAnchor heading : rendition.headings()) {
            characters += heading.text().length() + heading.id().length();
        }
        long overhead =
                ENTRY_OVERHEAD + (long) HEADING_OVERHEAD * rendition.headings().size();
        return (int) Math.min(Integer.MAX_VALUE, Character.BYTES * characters + overhead);
    }

    /**
     * The figures of the cache in memory.
     *
     * @param entries the conversions held
     * @param bytes their estimated size
     * @param maxBytes the size past which some are evicted
     * @param hits the lookups that found a conversion
     * @param misses the lookups that did not
     * @param puts the conversions stored
     * @param evictions the conversions evicted
     */
    public record Statistics(
            long entries, long bytes, long maxBytes, long hits, long misses, long puts, long evictions) {}
}
