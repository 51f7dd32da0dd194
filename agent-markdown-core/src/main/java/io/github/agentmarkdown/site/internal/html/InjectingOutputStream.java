package io.github.agentmarkdown.site.internal.html;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Objects;

/**
 * Makes {@link HtmlAdditions} to the bytes of one page, which must end with {@link #finish()} or {@link #close()}.
 * Each write causes at most one write to the target, as non-blocking output demands.
 */
public final class InjectingOutputStream extends OutputStream {

    private static final int NO_BYTE = -1;

    private static final char ESCAPE = 0x1B;

    private static final char NOT_MARKUP = '\uFFFD';

    /** A document starts with a byte-order mark or with ASCII, so its first two bytes tell. */
    private enum Units {
        UNKNOWN,
        BYTES,
        UTF_16BE,
        UTF_16LE;

        static Units of(int first, int second) {
            if (first == 0 || (first == 0xFE && second == 0xFF)) {
                return UTF_16BE;
            }
            return second == 0 || (first == 0xFF && second == 0xFE) ? UTF_16LE : BYTES;
        }
    }

    /** ISO-2022-JP spells Japanese with the bytes of ASCII, between escape sequences. */
    private enum Shift {
        ASCII,
        ESCAPE,
        SINGLE_BYTE_SET,
        JAPANESE;

        Shift after(char unit) {
            if (unit == InjectingOutputStream.ESCAPE) {
                return ESCAPE;
            }
            return switch (this) {
                case ESCAPE -> unit == '$' ? JAPANESE : (unit == '(' ? SINGLE_BYTE_SET : ASCII);
                case SINGLE_BYTE_SET -> unit == 'I' ? JAPANESE : ASCII;
                case ASCII, JAPANESE -> this;
            };
        }
    }

    private final OutputStream target;

    private final Injection injection;

    private Units units = Units.UNKNOWN;

    private Shift shift = Shift.ASCII;

    /** The first byte of a pair. */
    private int half = NO_BYTE;

    InjectingOutputStream(OutputStream target, Injection injection) {
        this.target = target;
        this.injection = injection;
    }

    @Override
    public void write(int b) throws IOException {
        if (injection.isDone()) {
            target.write(b);
        } else {
            write(new byte[] {(byte) b}, 0, 1);
        }
    }

    @Override
    public void write(byte[] bytes, int offset, int length) throws IOException {
        Objects.checkFromIndexSize(offset, length, bytes.length);
        if (injection.isDone()) {
            target.write(bytes, offset, length);
            return;
        }
        int end = offset + length;
        int next = offset;
        while (next < end && !injection.isDone()) {
            take(bytes[next++] & 0xFF);
        }
        ByteArrayOutputStream settled = drain(end - next);
        settled.write(bytes, next, end - next);
        send(settled);
    }

    /** Sends on everything but an unfinished tag. */
    @Override
    public void flush() throws IOException {
        injection.hurry();
        send(drain(0));
        target.flush();
    }

    /** Ends the page and sends on what was held back, without flushing or closing the target. */
    public void finish() throws IOException {
        injection.finish();
        send(drain(0));
    }

    @Override
    public void close() throws IOException {
        try (target) {
            finish();
        }
    }

    private void take(int b) {
        if (units == Units.BYTES) {
            char unit = (char) b;
            injection.accept(unit, shift == Shift.ASCII ? unit : NOT_MARKUP);
            shift = shift.after(unit);
            return;
        }
        if (half == NO_BYTE) {
            half = b;
            return;
        }
        int first = half;
        half = NO_BYTE;
        if (units == Units.UNKNOWN) {
            units = Units.of(first, b);
        }
        if (units == Units.BYTES) {
            take(first);
            take(b);
        } else {
            char unit = (char) (units == Units.UTF_16BE ? first << 8 | b : b << 8 | first);
            injection.accept(unit, unit);
        }
    }

    // By hand, since an encoder would replace half of a surrogate pair.
    private ByteArrayOutputStream drain(int room) {
        String settled = injection.drain();
        byte[] encoded = new byte[settled.length() * (units == Units.BYTES ? 1 : 2)];
        int size = 0;
        for (int i = 0; i < settled.length(); i++) {
            char unit = settled.charAt(i);
            if (units == Units.UTF_16BE) {
                encoded[size++] = (byte) (unit >> 8);
            }
            encoded[size++] = (byte) unit;
            if (units == Units.UTF_16LE) {
                encoded[size++] = (byte) (unit >> 8);
            }
        }
        ByteArrayOutputStream bytes = new ByteArrayOutputStream(size + room);
        bytes.writeBytes(encoded);
        if (injection.isDone() && half != NO_BYTE) {
            bytes.write(half);
            half = NO_BYTE;
        }
        return bytes;
    }

    private void send(ByteArrayOutputStream bytes) throws IOException {
        if (bytes.size() > 0) {
            bytes.writeTo(target);
        }
    }
}
