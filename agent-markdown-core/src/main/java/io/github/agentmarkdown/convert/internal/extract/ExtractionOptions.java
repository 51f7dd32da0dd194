package io.github.agentmarkdown.convert.internal.extract;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a site's owner has said about its content.
 *
 * @param enabled whether chrome is left out; the selectors apply either way
 * @param contentSelector the elements that are the content, or {@code null} to find them
 * @param strip selectors of elements to leave out
 * @param keep selectors of elements to keep, even inside chrome or outside the content
 * @param keepHeader whether the site's header is kept
 * @param keepFooter whether the site's footer is kept
 * @param keepNav whether navigation is kept
 */
public record ExtractionOptions(
        boolean enabled,
        @Nullable String contentSelector,
        List<String> strip,
        List<String> keep,
        boolean keepHeader,
        boolean keepFooter,
        boolean keepNav) {

    /** Automatic extraction, with no word from the owner. */
    public static final ExtractionOptions DEFAULTS =
            new ExtractionOptions(true, null, List.of(), List.of(), false, false, false);

    /** Copies the lists. */
    public ExtractionOptions {
        strip = List.copyOf(strip);
        keep = List.copyOf(keep);
    }
}
