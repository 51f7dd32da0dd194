package io.github.agentmarkdown.spring.site.internal;

import io.github.agentmarkdown.spring.site.internal.SiteStatus.State;
import java.io.IOException;
import java.time.Duration;
import java.time.Instant;
import java.time.InstantSource;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.apache.commons.logging.Log;
import org.apache.commons.logging.LogFactory;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.BeanClassLoaderAware;
import org.springframework.context.SmartLifecycle;

/**
 * Holds the last good edition of the site's files, and makes the next in the background when one is asked for and due.
 * It stops before the web server does, so that a shutdown is not taken for a site without pages.
 */
public final class Editions implements SmartLifecycle, BeanClassLoaderAware {

    private static final Log logger = LogFactory.getLog(Editions.class);

    private static final Duration PAUSE_AFTER_FAILURE = Duration.ofSeconds(30);

    private final Source source;

    private final Duration refreshInterval;

    private final InstantSource clock;

    private final Set<Runnable> waiting = new HashSet<>();

    private @Nullable ClassLoader classLoader;

    private @Nullable Edition current;

    private @Nullable Thread worker;

    private @Nullable String failure;

    private Instant due = Instant.MIN;

    private boolean refreshAgain;

    private boolean running;

    /** Takes what makes editions, and the age at which one is due to be replaced. */
    public Editions(SharedCrawl crawl, Duration refreshInterval) {
        this(crawl::edition, refreshInterval, InstantSource.system());
    }

    Editions(Source source, Duration refreshInterval, InstantSource clock) {
        this.source = source;
        this.refreshInterval = refreshInterval;
        this.clock = clock;
    }

    /** Starts a crawl whatever the edition's age. One that is running may have missed a change, so another follows it. */
    public synchronized void refresh() {
        if (worker == null) {
            startWorker(Instant.MAX);
        } else {
            refreshAgain = true;
        }
    }

    /** Returns the state of the crawl. */
    public synchronized SiteStatus status() {
        State settled = failure != null ? State.FAILED : current != null ? State.READY : State.IDLE;
        State state = worker != null ? State.CRAWLING : settled;
        if (current == null) {
            return new SiteStatus(state, null, 0, null, failure, List.of());
        }
        String limit = current.limit().isEmpty() ? null : current.limit();
        return new SiteStatus(state, current.crawled(), current.pages(), limit, failure, current.omissions());
    }

    @Override
    public synchronized void setBeanClassLoader(ClassLoader classLoader) {
        this.classLoader = classLoader;
    }

    @Override
    public synchronized void start() {
        running = true;
    }

    @Override
    public synchronized void stop() {
        running = false;
        if (worker != null) {
            worker.interrupt();
        }
    }

    @Override
    public synchronized boolean isRunning() {
        return running;
    }

    /** Returns the last good edition at once, and starts on the next if that is due. */
    synchronized @Nullable Edition current() {
        Instant now = clock.instant();
        if (worker == null && !now.isBefore(due)) {
            startWorker(now.minus(refreshInterval));
        }
        return current;
    }

    /** Calls back when the running crawl ends, or returns false if none is running. */
    synchronized boolean await(Runnable callback) {
        return worker != null && waiting.add(callback);
    }

    synchronized void stopWaiting(Runnable callback) {
        waiting.remove(callback);
    }

    private void startWorker(Instant sharedSince) {
        if (running) {
            // Inheritable thread locals would carry the caller's identity into the beans that declare pages.
            worker = new Thread(null, () -> work(sharedSince), "agent-markdown-crawl", 0, false);
            worker.setDaemon(true);
            // With the request's class loader, the HTTP client's threads would be reported as leaks at shutdown.
            worker.setContextClassLoader(classLoader);
            worker.start();
        }
    }

    private void work(Instant sharedSince) {
        Edition edition = null;
        String cause = "the crawl ended with an error";
        try {
            edition = source.edition(sharedSince);
        } catch (IOException | RuntimeException ex) {
            cause = ex.toString();
            if (isRunning()) {
                logger.warn("The site could not be crawled for llms.txt", ex);
            }
        } finally {
            finish(edition, cause).forEach(Runnable::run);
        }
    }

    private synchronized List<Runnable> finish(@Nullable Edition edition, String cause) {
        if (edition == null) {
            failure = cause;
            due = clock.instant().plus(PAUSE_AFTER_FAILURE);
        } else {
            current = edition;
            failure = null;
            due = edition.crawled().plus(refreshInterval);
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

    /** Makes editions. */
    @FunctionalInterface
    interface Source {

        /** Returns an edition from a crawl that another replica ended after the given time, or else from a new one. */
        Edition edition(Instant sharedSince) throws IOException;
    }
}
