package io.github.agentmarkdown.spring.verify.internal;

import io.github.agentmarkdown.verify.internal.SigningKey;
import java.io.IOException;
import java.time.Duration;
import java.time.Instant;
import java.time.InstantSource;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Executor;
import java.util.concurrent.atomic.AtomicBoolean;
import org.apache.commons.logging.Log;
import org.apache.commons.logging.LogFactory;
import org.jspecify.annotations.Nullable;
import org.springframework.util.StringUtils;

/** One signer's keys. They are answered from memory, refreshed in the background, and kept through a failed refresh. */
final class SignerKeys {

    private static final Log logger = LogFactory.getLog(SignerKeys.class);

    /** An unknown key may be a new one, but any client can name one, so it causes no more than a fetch in this time. */
    private static final Duration UNKNOWN_KEY_PAUSE = Duration.ofMinutes(1);

    private static final Duration FIRST_RETRY = Duration.ofSeconds(5);

    private static final Duration LAST_RETRY = Duration.ofMinutes(5);

    private final String host;

    private final KeySource source;

    private final InstantSource clock;

    private final Executor background;

    private final AtomicBoolean refreshing = new AtomicBoolean();

    // Nothing is due until the keys are first wanted, so a signer that never visits is never contacted.
    private volatile State state = new State(Map.of(), null, Instant.MIN, Instant.MAX, null);

    SignerKeys(String host, KeySource source, InstantSource clock, Executor background) {
        this.host = host;
        this.source = source;
        this.clock = clock;
        this.background = background;
    }

    Optional<SigningKey> key(String thumbprint) {
        State seen = state;
        SigningKey key = seen.keys().get(thumbprint);
        if (key == null && !clock.instant().isBefore(seen.attempted().plus(UNKNOWN_KEY_PAUSE))) {
            refresh(seen);
        }
        return Optional.ofNullable(key);
    }

    /** Reads the keys on this thread. */
    void load() throws IOException {
        KeySet set = source.read();
        Instant now = clock.instant();
        state = new State(set.keys(), now, now, now.plus(set.freshFor()), null);
    }

    void refresh() {
        refresh(state);
    }

    void refreshIfDue() {
        State seen = state;
        if (!clock.instant().isBefore(seen.due())) {
            refresh(seen);
        }
    }

    void refreshIfInUse() {
        if (!state.due().equals(Instant.MAX)) {
            refresh();
        }
    }

    SignerStatus status() {
        State seen = state;
        FailedRead failure = seen.failure();
        return new SignerStatus(
                host, source.location(), seen.keys().size(), seen.fetched(), failure == null ? null : failure.cause());
    }

    /** Starts a refresh, unless one is running or has ended since the caller saw the state. */
    private void refresh(State seen) {
        if (refreshing.compareAndSet(false, true)) {
            background.execute(() -> {
                try {
                    if (state.equals(seen)) {
                        load();
                    }
                } catch (IOException | RuntimeException failure) {
                    failed(failure);
                } finally {
                    refreshing.set(false);
                }
            });
        }
    }

    private void failed(Exception exception) {
        State before = state;
        FailedRead earlier = before.failure();
        // The HTTP client's message can quote what the server sent.
        String cause = StringUtils.truncate(Objects.toString(exception.getMessage(), exception.toString()), 200)
                .replaceAll("\\p{Cntrl}", " ");
        FailedRead failure = new FailedRead(cause, earlier == null ? FIRST_RETRY : earlier.nextPause());
        Instant now = clock.instant();
        state = new State(before.keys(), before.fetched(), now, now.plus(failure.pause()), failure);
        String message = "Could not read the keys of " + host + " from " + source.location() + ": " + cause
                + ". Keys kept until a retry succeeds: " + before.keys().size();
        if (earlier == null) {
            logger.warn(message);
        } else {
            logger.debug(message);
        }
    }

    private record State(
            Map<String, SigningKey> keys,
            @Nullable Instant fetched,
            Instant attempted,
            Instant due,
            @Nullable FailedRead failure) {}

    private record FailedRead(String cause, Duration pause) {

        Duration nextPause() {
            Duration doubled = pause.multipliedBy(2);
            return doubled.compareTo(LAST_RETRY) < 0 ? doubled : LAST_RETRY;
        }
    }
}
