package io.github.agentmarkdown.convert.internal.tokens;

import com.knuddels.jtokkit.Encodings;
import com.knuddels.jtokkit.api.Encoding;
import com.knuddels.jtokkit.api.EncodingType;

/** Counts {@code o200k_base} tokens. The only class that links to jtokkit, which is optional. */
public final class ExactTokens {

    private static final Encoding ENCODING = Encodings.newLazyEncodingRegistry().getEncoding(EncodingType.O200K_BASE);

    private ExactTokens() {}

    /** Counts the text as ordinary text, even where it spells a special token. */
    public static int count(String text) {
        return ENCODING.countTokensOrdinary(text);
    }
}
