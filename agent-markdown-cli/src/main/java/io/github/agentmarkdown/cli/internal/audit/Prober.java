package io.github.agentmarkdown.cli.internal.audit;

import io.github.agentmarkdown.cli.internal.io.Addresses;
import io.github.agentmarkdown.cli.internal.io.Failure;
import io.github.agentmarkdown.cli.internal.io.Http;
import io.github.agentmarkdown.site.internal.crawl.Response;
import java.io.IOException;
import java.net.URI;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;

/** Asks one site politely: one request at a time, with pauses, nothing twice, and never beyond its origin. */
public final class Prober {

    private static final int TOO_MANY_REQUESTS = 429;

    private static final int UNAVAILABLE = 503;

    private static final int LONGEST_RETRY_SECONDS = 10;

    /** After this many waits and lost requests the site is in no state to be asked more. */
    private static final int MOST_SETBACKS = 10;

    private record Probe(URI url, Visitor visitor) {}

    private final Http http;

    private final URI origin;

    private final Duration pause;

    private final Consumer<String> progress;

    private final Map<Probe, ProbeResult> answers = new HashMap<>();

    private int requests;

    private int setbacks;

    public Prober(Http http, URI origin, Duration pause, Consumer<String> progress) {
        this.http = http;
        this.origin = origin;
        this.pause = pause;
        this.progress = progress;
    }

    boolean mayAsk(URI url) {
        return Addresses.sameOrigin(origin, url);
    }

    boolean hasGivenUp() {
        return setbacks >= MOST_SETBACKS;
    }

    int requests() {
        return requests;
    }

    ProbeResult ask(URI url, Visitor visitor) {
        return answers.computeIfAbsent(new Probe(url, visitor), probe -> askAfresh("GET", url, visitor));
    }

    /** Returns the first answer that is a file, or else the first candidate's. */
    ProbeResult firstFile(List<URI> candidates) {
        return candidates.stream()
                .map(candidate -> ask(candidate, Visitor.PLAIN))
                .filter(ProbeResult::isFile)
                .findFirst()
                .orElseGet(() -> ask(candidates.get(0), Visitor.PLAIN));
    }

    ProbeResult askAfresh(String method, URI url, Visitor visitor) {
        if (!mayAsk(url)) {
            return ProbeResult.failed(visitor, url, "is on another site, and was not asked");
        }
        try {
            Response first = send(method, url, visitor);
            Response last = first;
            for (int redirects = 0; redirects < Http.MAX_REDIRECTS; redirects++) {
                Optional<URI> next = last.redirect().filter(this::mayAsk);
                if (next.isEmpty()) {
                    break;
                }
                last = send(method, next.get(), visitor);
            }
            return new ProbeResult(visitor, first, last, "");
        } catch (IOException problem) {
            setbacks++;
            return ProbeResult.failed(visitor, url, Failure.describe(problem));
        }
    }

    private Response send(String method, URI url, Visitor visitor) throws IOException {
        Response response = sendAfter(pause, method, url, visitor);
        String retryAfter = response.header("Retry-After");
        boolean timed = retryAfter.matches("\\d{1,6}");
        if (response.status() != TOO_MANY_REQUESTS && !(response.status() == UNAVAILABLE && timed)) {
            return response;
        }
        setbacks++;
        int seconds = timed ? Integer.parseInt(retryAfter) : 1;
        return seconds > LONGEST_RETRY_SECONDS
                ? response
                : sendAfter(Duration.ofSeconds(seconds), method, url, visitor);
    }

    private Response sendAfter(Duration wait, String method, URI url, Visitor visitor) throws IOException {
        if (hasGivenUp()) {
            throw new Failure("not asked, after too many failures");
        }
        try {
            Thread.sleep(requests == 0 ? 0 : wait.toMillis());
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
            throw new Failure("interrupted", interrupted);
        }
        progress.accept("Auditing: request " + ++requests);
        return http.send(method, url, visitor.headers());
    }
}
