package io.github.agentmarkdown.it;

import static org.awaitility.Awaitility.await;

import io.github.agentmarkdown.spring.web.AgentRequestEvent;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.springframework.context.event.EventListener;
import org.springframework.core.annotation.Order;

/** The events of an application that names this class among its sources. */
public class RecordedEvents {

    private final List<AgentRequestEvent> events = new CopyOnWriteArrayList<>();

    @EventListener
    @Order(0)
    void record(AgentRequestEvent event) {
        events.add(event);
    }

    /** Returns a path's events once there are this many, since an event may follow its response. */
    public List<AgentRequestEvent> of(String path, int count) {
        return await().pollDelay(Duration.ZERO)
                .until(
                        () -> events.stream()
                                .filter(event -> event.path().equals(path))
                                .toList(),
                        found -> found.size() >= count);
    }

    public AgentRequestEvent first(String path) {
        return of(path, 1).get(0);
    }
}
