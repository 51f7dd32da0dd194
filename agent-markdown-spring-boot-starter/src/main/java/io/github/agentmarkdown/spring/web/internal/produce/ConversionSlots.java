package io.github.agentmarkdown.spring.web.internal.produce;

import java.time.Duration;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;

/** Bounds the conversions that run at once, and with them the processor time and memory that agents can take. */
public final class ConversionSlots {

    private final Semaphore slots;

    private final Duration maxWait;

    /** Takes the number of slots, and how long a conversion waits for one. */
    public ConversionSlots(int count, Duration maxWait) {
        this.slots = new Semaphore(count, true);
        this.maxWait = maxWait;
    }

    <T> T run(Supplier<T> conversion) {
        if (!acquire()) {
            throw new BusyException("no conversion slot came free within " + maxWait.toMillis()
                    + " ms (agent-markdown.limits.max-concurrent-conversions)");
        }
        try {
            return conversion.get();
        } finally {
            slots.release();
        }
    }

    private boolean acquire() {
        try {
            return slots.tryAcquire(maxWait.toNanos(), TimeUnit.NANOSECONDS);
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
            return false;
        }
    }

    /** Thrown in place of a conversion that found no slot. */
    public static final class BusyException extends RuntimeException {

        private static final long serialVersionUID = 1L;

        private BusyException(String message) {
            super(message, null, false, false);
        }
    }
}
