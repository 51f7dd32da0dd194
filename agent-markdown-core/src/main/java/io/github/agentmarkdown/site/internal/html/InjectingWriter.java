package io.github.agentmarkdown.site.internal.html;

import java.io.IOException;
import java.io.Writer;
import java.util.Objects;

/** Makes {@link HtmlAdditions} to the text of one page, which must end with {@link #finish()} or {@link #close()}. */
public final class InjectingWriter extends Writer {

    private final Writer target;

    private final Injection injection;

    InjectingWriter(Writer target, Injection injection) {
        this.target = target;
        this.injection = injection;
    }

    @Override
    public void write(char[] text, int offset, int length) throws IOException {
        Objects.checkFromIndexSize(offset, length, text.length);
        int end = offset + length;
        int next = offset;
        for (; next < end && !injection.isDone(); next++) {
            injection.accept(text[next], text[next]);
        }
        if (next > offset) {
            sendSettled();
        }
        if (next < end) {
            target.write(text, next, end - next);
        }
    }

    /** Sends on everything but an unfinished tag. */
    @Override
    public void flush() throws IOException {
        injection.hurry();
        sendSettled();
        target.flush();
    }

    /** Ends the page and sends on what was held back, without flushing or closing the target. */
    public void finish() throws IOException {
        injection.finish();
        sendSettled();
    }

    @Override
    public void close() throws IOException {
        try (target) {
            finish();
        }
    }

    private void sendSettled() throws IOException {
        String settled = injection.drain();
        if (!settled.isEmpty()) {
            target.write(settled);
        }
    }
}
