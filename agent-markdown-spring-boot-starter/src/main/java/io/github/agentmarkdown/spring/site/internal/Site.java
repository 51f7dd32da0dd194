package io.github.agentmarkdown.spring.site.internal;

import java.net.URI;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import org.springframework.web.context.request.async.DeferredResult;

/** The application as it appears under one root. */
public final class Site {

    private final URI root;
    private final Editions editions;
    private final Duration firstWait;
    private final Semaphore parking;

    Site(URI root, Editions editions, Duration firstWait, Semaphore parking) {
        this.root = root;
        this.editions = editions;
        this.firstWait = firstWait;
        this.parking = parking;
    }

    /** Returns where the site lies, ending in a slash. */
    public URI root() {
        return root;
    }

    /** Returns the last good edition. It neither starts a crawl nor waits for one. */
    public @Nullable Edition latest() {
        return editions.latest();
    }

    /** Returns the last good edition at once, and starts a crawl if one is due. */
    public @Nullable Edition current() {
        return editions.current();
    }

    /**
     * Like {@link #current}, but waits a while for the first edition. Only one thread waits at a time, and the others
     * return at once, since the crawl needs worker threads itself.
     */
    public @Nullable Edition awaitCurrent() {
        if (current() == null && parking.tryAcquire()) {
            CountDownLatch ended = new CountDownLatch(1);
            Runnable wake = ended::countDown;
            try {
                if (editions.awaitFirst(wake) && !ended.await(firstWait.toMillis(), TimeUnit.MILLISECONDS)) {
                    editions.stopWaiting(wake);
                }
            } catch (InterruptedException ex) {
                Thread.currentThread().interrupt();
            } finally {
                parking.release();
            }
        }
        return latest();
    }

    /**
     * Returns what is set when the running first crawl ends or the wait is over, or nothing if there is no need.
     *
     * @param times how many times the usual wait it may take
     */
    public Optional<DeferredResult<Boolean>> firstCrawl(int times) {
        DeferredResult<Boolean> result = new DeferredResult<>(firstWait.toMillis() * times, false);
        Runnable wake = () -> result.setResult(true);
        result.onCompletion(() -> editions.stopWaiting(wake));
        return !firstWait.isZero() && editions.awaitFirst(wake) ? Optional.of(result) : Optional.empty();
    }

    /** Returns the state of the crawl. */
    public SiteStatus status() {
        return editions.status();
    }

    /** Starts a crawl, whatever the edition's age. */
    public void refresh() {
        editions.refresh();
    }

    void stop() {
        editions.stop();
    }
}
