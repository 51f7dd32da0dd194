package io.github.agentmarkdown.spring.site.internal;

import io.github.agentmarkdown.site.internal.crawl.BusyException;
import io.github.agentmarkdown.spring.site.internal.SiteStatus.State;
import java.io.IOException;
import java.net.URI;
import java.time.Duration;
import java.time.Instant;
import java.time.InstantSource;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ThreadFactory;
import org.apache.commons.logging.Log;
import org.apache.commons.logging.LogFactory;
import org.jspecify.annotations.Nullable;

/** Holds the last good edition of one site, and makes the next in the background when one is asked for and due. */
final class Editions {

    private static final Log logger = LogFactory.getLog(Editions.class);

    private static final Duration FIRST_PAUSE = Duration.ofSeconds(30);
    private static final int MAX_DOUBLINGS = 4;
    private static final Duration OVERDUE_AFTER = Duration.ofHours(1);

    private final URI root;
    private final Source source;
    private final Duration refreshInterval;
    private final InstantSource clock;
    private final ThreadFactory threads;
    private final Set<Runnable> waiting = new HashSet<>();

    private @Nullable Edition current;
    private @Nullable Thread worker;
    private @Nullable Trouble trouble;
    private Instant due = Instant.MIN;
    private boolean refreshAgain;
    private boolean stopped;

    Editions(URI root, Source source, Duration refreshInterval, InstantSource clock, ThreadFactory threads) {
        this.root = root;
        this.source = source;
        this.refreshInterval = refreshInterval;
        this.clock = clock;
        this.threads = threads;
    }

    /** Starts a crawl whatever the edition's age. One that is running may have missed a change, so another follows it. */
    synchronized void refresh() {
        if (worker == null) {
            startWorker(Instant.MAX);
        } else {
            refreshAgain = true;
        }
    }

    synchronized SiteStatus status() {
        State settled = trouble != null ? State.FAILED : current != null ? State.READY : State.IDLE;
        State state = worker != null ? State.CRAWLING : settled;
        String failure = trouble == null ? null : trouble.cause();
        if (current == null) {
            return new SiteStatus(state, root.toString(), null, 0, null, failure, List.of());
        }
        String limit = current.snapshot().crawl().limit();
        return new SiteStatus(
                state,
                root.toString(),
                current.crawled(),
                current.content().pages().size(),
                limit.isEmpty() ? null : limit,
                failure,
                current.omissions());
    }

    /** Ends a running crawl, and starts no other. */
    synchronized void stop() {
        stopped = true;
        if (worker != null) {
            worker.interrupt();
        }
    }

    synchronized @Nullable Edition latest() {
        return current;
    }

    /** Returns the last good edition at once, and starts on the next if that is due. */
    synchronized @Nullable Edition current() {
        Instant now = clock.instant();
        if (worker == null && !now.isBefore(due)) {
            startWorker(now.minus(refreshInterval));
        }
        return current;
    }

    /** Calls back when the running crawl ends, or returns false if there is an edition or no crawl. */
    synchronized boolean awaitFirst(Runnable callback) {
        return current == null && worker != null && waiting.add(callback);
    }

    synchronized void stopWaiting(Runnable callback) {
        waiting.remove(callback);
    }

    private void startWorker(Instant sharedSince) {
        if (!stopped) {
            boolean overdue =
                    trouble != null && trouble.since().plus(OVERDUE_AFTER).isBefore(clock.instant());
            Order order = new Order(current, sharedSince, overdue);
            worker = threads.newThread(() -> work(order));
            worker.start();
        }
    }

    private void work(Order order) {
        Attempt attempt = new Attempt(null, "the crawl ended with an error", Duration.ZERO);
        try {
            attempt = source.next(root, order);
            if (attempt.failure() != null) {
                logger.warn("The crawl of " + root + " fell short and will be repeated: " + attempt.failure());
            }
        } catch (IOException | RuntimeException ex) {
            attempt = new Attempt(
                    null, ex.toString(), ex instanceof BusyException busy ? busy.retryAfter() : Duration.ZERO);
            if (!Thread.currentThread().isInterrupted()) {
                logger.warn("The site at " + root + " could not be crawled for llms.txt", ex);
            }
        } finally {
            finish(attempt).forEach(Runnable::run);
        }
    }

    private synchronized List<Runnable> finish(Attempt attempt) {
        Instant now = clock.instant();
        current = attempt.edition() != null ? attempt.edition() : current;
        if (attempt.failure() == null) {
            trouble = null;
            due = Objects.requireNonNull(current).crawled().plus(refreshInterval);
        } else {
            trouble = trouble == null
                    ? new Trouble(attempt.failure(), now, 0)
                    : new Trouble(attempt.failure(), trouble.since(), trouble.repeats() + 1);
            // With nothing to serve, each pause is time in which agents get 503.
            int doublings = current == null ? 0 : Math.min(trouble.repeats(), MAX_DOUBLINGS);
            due = now.plus(Collections.max(List.of(FIRST_PAUSE.multipliedBy(1L << doublings), attempt.retryAfter())));
        }
        worker = null;
        if (refreshAgain) {
            refreshAgain = false;
            startWorker(Instant.MAX);
        }
        List<Runnable> callbacks = List.copyOf(waiting);
        waiting.clear();
        return callbacks;
    }

    /**
     * What is asked of the next edition.
     *
     * @param last the edition that is being served
     * @param sharedSince the time after which another replica's crawl is recent enough to use
     * @param overdue whether crawls have fallen short for so long that a poorer result is better than an old one
     */
    record Order(@Nullable Edition last, Instant sharedSince, boolean overdue) {}

    /** Makes editions. */
    @FunctionalInterface
    interface Source {
        Attempt next(URI root, Order order) throws IOException;
    }

    private record Trouble(String cause, Instant since, int repeats) {}
}
