package io.github.agentmarkdown.spring.actuate.internal;

import io.github.agentmarkdown.spring.serve.internal.EnumIds;
import io.github.agentmarkdown.spring.serve.internal.UnchangedCause;
import io.github.agentmarkdown.spring.web.AgentRequestEvent;
import io.github.agentmarkdown.spring.web.AssistantReferralEvent;
import io.github.agentmarkdown.spring.web.Outcome;
import java.time.Instant;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.LongAdder;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;

/** Everything counted since one moment, in bounded space. */
final class Traffic {

    private static final int TOP = 20;

    private static final int RECENT = 50;

    private static final int MAX_PATH_LENGTH = 200;

    private final Instant since;

    private final Labels labels;

    private final Totals byAgent = new Totals();

    private final Totals byPurpose = new Totals();

    private final Totals byDetection = new Totals();

    private final Totals byOutcome = new Totals();

    private final Totals byCause = new Totals();

    private final Totals byAssistant = new Totals();

    private final LongAdder markdownTokens = new LongAdder();

    private final LongAdder htmlTokens = new LongAdder();

    private final LongAdder savedTokens = new LongAdder();

    private final TopPaths pages = new TopPaths();

    private final TopPaths missingPages = new TopPaths();

    private final TopPaths referredPages = new TopPaths();

    private final Latest<AgentRequestEvent> recent = new Latest<>(RECENT);

    // Longer, since the causes of requests that end together may arrive in another order than their events.
    private final Latest<Map.Entry<AgentRequestEvent, String>> recentCauses = new Latest<>(2 * RECENT);

    private final MinuteSeries minutes = new MinuteSeries();

    Traffic(Instant since, Labels labels) {
        this.since = since;
        this.labels = labels;
    }

    void add(AgentRequestEvent event) {
        Labels.Request names = labels.of(event);
        byAgent.add(names.agent());
        byPurpose.add(names.purpose());
        byDetection.add(names.detection());
        byOutcome.add(names.outcome());

        long saved = event.originalTokens() == 0 ? 0 : (long) event.originalTokens() - event.tokens();
        markdownTokens.add(event.tokens());
        htmlTokens.add(event.originalTokens());
        savedTokens.add(saved);
        minutes.add(event.time(), names, saved);

        String path = shortened(event.path());
        if (isMissing(event)) {
            missingPages.add(path);
        } else if (isServed(event)) {
            pages.add(path);
        }
        recent.add(event);
    }

    /** Notes why an event's outcome is {@code unchanged}, which the event itself does not say. */
    void addCause(AgentRequestEvent event, UnchangedCause cause) {
        byCause.add(cause.id());
        recentCauses.add(Map.entry(event, cause.id()));
    }

    void add(AssistantReferralEvent event) {
        byAssistant.add(labels.of(event));
        referredPages.add(shortened(event.path()));
    }

    TrafficReport report(Instant now) {
        return new TrafficReport(
                since,
                new TrafficReport.Requests(
                        byOutcome.sum(),
                        byAgent.highestFirst(),
                        byPurpose.highestFirst(),
                        byDetection.highestFirst(),
                        byOutcome.highestFirst(),
                        byCause.highestFirst()),
                new TrafficReport.Tokens(markdownTokens.sum(), htmlTokens.sum(), savedTokens.sum()),
                pages.top(TOP),
                missingPages.top(TOP),
                new TrafficReport.Referrals(byAssistant.sum(), byAssistant.highestFirst(), referredPages.top(TOP)),
                recentRequests(),
                minutes.hourUntil(now));
    }

    private List<TrafficReport.Request> recentRequests() {
        List<AgentRequestEvent> events = recent.newestFirst();
        IdentityHashMap<AgentRequestEvent, String> causes = new IdentityHashMap<>();
        recentCauses.newestFirst().forEach(entry -> causes.put(entry.getKey(), entry.getValue()));
        return events.stream().map(event -> describe(event, causes.get(event))).toList();
    }

    private TrafficReport.Request describe(AgentRequestEvent event, @Nullable String cause) {
        Labels.Request names = labels.of(event);
        return new TrafficReport.Request(
                event.time(),
                shortened(event.path()),
                event.status(),
                names.agent(),
                names.purpose(),
                names.detection(),
                EnumIds.of(event.reason()),
                names.outcome(),
                cause,
                event.verification().verdict().id(),
                event.verification().signer(),
                event.tokens(),
                event.originalTokens());
    }

    // The outcome counts too, because a missing page can be set to answer with 200.
    private static boolean isMissing(AgentRequestEvent event) {
        return event.outcome() == Outcome.NOT_FOUND
                || event.status() == HttpStatus.NOT_FOUND.value()
                || event.status() == HttpStatus.GONE.value();
    }

    private static boolean isServed(AgentRequestEvent event) {
        return HttpStatus.Series.resolve(event.status()) == HttpStatus.Series.SUCCESSFUL
                || event.status() == HttpStatus.NOT_MODIFIED.value();
    }

    private static String shortened(String path) {
        return path.length() <= MAX_PATH_LENGTH ? path : path.substring(0, MAX_PATH_LENGTH - 1) + "…";
    }
}
