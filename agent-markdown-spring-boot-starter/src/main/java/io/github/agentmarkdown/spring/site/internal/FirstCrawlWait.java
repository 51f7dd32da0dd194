package io.github.agentmarkdown.spring.site.internal;

import jakarta.servlet.DispatcherType;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.time.Duration;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import org.springframework.web.context.request.async.DeferredResult;
import org.springframework.web.context.request.async.WebAsyncManager;
import org.springframework.web.context.request.async.WebAsyncUtils;

/** Lets a request wait for the first crawl without holding the worker threads that the crawl itself needs. */
final class FirstCrawlWait {

    private final Editions editions;

    private final long millis;

    private final Semaphore parked = new Semaphore(1);

    FirstCrawlWait(Editions editions, Duration limit) {
        this.editions = editions;
        this.millis = limit.toMillis();
    }

    /** Returns true if the request will be dispatched again when the wait is over, and false if it is over now. */
    boolean suspends(HttpServletRequest request, HttpServletResponse response) throws ServletException {
        if (millis == 0 || request.getDispatcherType() == DispatcherType.ASYNC) {
            return false;
        }
        if (!request.isAsyncSupported()) {
            park();
            return false;
        }
        DeferredResult<Boolean> result = new DeferredResult<>(millis, false);
        Runnable wake = () -> result.setResult(true);
        result.onCompletion(() -> editions.stopWaiting(wake));
        if (!editions.await(wake)) {
            return false;
        }
        WebAsyncManager async = WebAsyncUtils.getAsyncManager(request);
        async.setAsyncWebRequest(WebAsyncUtils.createAsyncWebRequest(request, response));
        try {
            async.startDeferredResultProcessing(result);
            return true;
        } catch (Exception ex) {
            throw new ServletException(ex);
        }
    }

    // Behind a filter that forbids async requests, one thread may wait and the others are turned away.
    private void park() {
        if (!parked.tryAcquire()) {
            return;
        }
        CountDownLatch ended = new CountDownLatch(1);
        Runnable wake = ended::countDown;
        try {
            if (editions.await(wake) && !ended.await(millis, TimeUnit.MILLISECONDS)) {
                editions.stopWaiting(wake);
            }
        } catch (InterruptedException ex) {
            Thread.currentThread().interrupt();
        } finally {
            parked.release();
        }
    }
}
