package io.github.agentmarkdown.spring.actuate.internal;

import io.github.agentmarkdown.spring.actuate.internal.TrafficReport.Request;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.AtomicReferenceArray;
import org.jspecify.annotations.Nullable;

/** The latest requests, in a ring that writers share without a lock. */
final class RecentRequests {

    private static final int CAPACITY = 50;

    private final AtomicReferenceArray<@Nullable Request> ring = new AtomicReferenceArray<>(CAPACITY);

    private final AtomicLong added = new AtomicLong();

    void add(Request request) {
        ring.set(Math.floorMod(added.getAndIncrement(), CAPACITY), request);
    }

    List<Request> newestFirst() {
        List<Request> requests = new ArrayList<>(CAPACITY);
        long end = added.get();
        for (int age = 1; age <= CAPACITY; age++) {
            Request request = ring.get(Math.floorMod(end - age, CAPACITY));
            if (request != null) {
                requests.add(request);
            }
        }
        return requests;
    }
}
