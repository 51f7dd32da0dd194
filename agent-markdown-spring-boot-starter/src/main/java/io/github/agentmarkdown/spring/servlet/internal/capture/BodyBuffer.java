package io.github.agentmarkdown.spring.servlet.internal.capture;

import io.github.agentmarkdown.spring.serve.internal.Captured;
import io.github.agentmarkdown.spring.serve.internal.HeldBody;
import jakarta.servlet.ServletResponse;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** The body that one response holds, with its share of the memory that all of them may take. */
final class BodyBuffer {

    private final long limit;
    private final BodyAllowance.Share share;
    private HeldBody body = new HeldBody();

    BodyBuffer(BodyAllowance allowance) {
        this.limit = allowance.perBody();
        this.share = allowance.new Share();
    }

    HeldBody body() {
        return body;
    }

    /** Makes room for this many more bytes. Returns why there is none, or {@code null} if there is. */
    Captured.@Nullable Fate makeRoom(int length) {
        long size = (long) body.size() + length;
        if (size > limit) {
            return Captured.Fate.TOO_LARGE;
        }
        return share.cover(size) ? null : Captured.Fate.NO_ROOM;
    }

    /** Sends the body in the way that it was written, as text or as bytes, and lets go of it. */
    void sendTo(ServletResponse response) throws IOException {
        try {
            if (body.isText()) {
                body.writeTo(response.getWriter());
            } else if (body.size() > 0) {
                body.writeTo(response.getOutputStream());
            }
        } finally {
            discard();
        }
    }

    void discard() {
        body = new HeldBody();
        share.giveBack();
    }
}
