package io.github.agentmarkdown.convert.internal.decode;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CodingErrorAction;
import java.nio.charset.StandardCharsets;

/** Turns a page's bytes into text, with the result of {@code new String(bytes, charset)}. */
public final class Decoder {

    // The JDK copies ASCII in bulk only up to the first other byte. Markup has few, so most slices have none.
    private static final int SLICE = 256;

    private Decoder() {}

    /** Returns the text, in which U+FFFD stands for malformed bytes. */
    public static String decode(byte[] html, Charset charset) {
        if (!charset.equals(StandardCharsets.UTF_8)) {
            return new String(html, charset);
        }
        CharsetDecoder decoder = charset.newDecoder().onMalformedInput(CodingErrorAction.REPLACE);
        ByteBuffer in = ByteBuffer.wrap(html).limit(0);
        CharBuffer out = CharBuffer.allocate(html.length);
        while (in.limit() < html.length) {
            in.limit(in.limit() + Math.min(SLICE, html.length - in.limit()));
            decoder.decode(in, out, in.limit() == html.length);
        }
        return out.flip().toString();
    }
}
