package io.github.agentmarkdown.spring.servlet.internal.capture;

import java.util.concurrent.atomic.AtomicLong;

/** How much of their bodies responses may hold: each one, and all of them together. */
public final class BodyAllowance {

    private static final int STEP = 64 * 1024;

    private final long perBody;

    private final AtomicLong free;

    /** Takes both limits in bytes. */
    public BodyAllowance(long perBody, long total) {
        this.perBody = perBody;
        this.free = new AtomicLong(total);
    }

    /** Returns the size of the largest body to hold. */
    long perBody() {
        return perBody;
    }

    /** One response's share, which is taken in steps so that small writes do not contend. */
    final class Share {

        private long taken;

        /** Grows the share to this many bytes, unless the other responses hold too much. */
        boolean cover(long bytes) {
            if (bytes <= taken) {
                return true;
            }
            long more = bytes - taken + STEP;
            if (free.getAndUpdate(left -> left >= more ? left - more : left) < more) {
                return false;
            }
            taken += more;
            return true;
        }

        void giveBack() {
            free.addAndGet(taken);
            taken = 0;
        }
    }
}
