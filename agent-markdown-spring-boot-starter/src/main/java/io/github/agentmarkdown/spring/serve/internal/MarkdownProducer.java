package io.github.agentmarkdown.spring.serve.internal;

import io.github.agentmarkdown.convert.HtmlPage;
import io.github.agentmarkdown.convert.MarkdownConverter;
import io.github.agentmarkdown.convert.internal.DetailedConverter;
import io.github.agentmarkdown.spring.web.ConversionCustomizer;
import io.github.agentmarkdown.spring.web.MarkdownPostProcessor;
import io.github.agentmarkdown.spring.web.PageRequest;
import io.micrometer.observation.Observation;
import io.micrometer.observation.ObservationRegistry;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Turns a captured page into the Markdown to send. */
public final class MarkdownProducer {

    private final MarkdownConverter converter;

    private final String fingerprint;

    private final List<ConversionCustomizer> customizers;

    private final List<MarkdownPostProcessor> postProcessors;

    private final ConversionCache cache;

    private final ConversionSlots slots;
    private final ObservationRegistry observations;

    /** Creates a producer; the lists are in their order. */
    public MarkdownProducer(
            MarkdownConverter converter,
            List<ConversionCustomizer> customizers,
            List<MarkdownPostProcessor> postProcessors,
            ConversionCache cache,
            ConversionSlots slots,
            ObservationRegistry observations) {
        this.converter = converter;
        this.fingerprint = converter.fingerprint();
        this.customizers = customizers;
        this.postProcessors = postProcessors;
        this.cache = cache;
        this.slots = slots;
        this.observations = observations;
    }

    /**
     * Returns the page's Markdown.
     *
     * @throws ConversionSlots.RefusedException if there is no room for the conversion
     */
    Product produce(CapturedPage page) throws IOException {
        MarkdownConverter adjusted = adjustedFor(page);
        MarkdownConverter used = adjusted == null ? converter : adjusted;
        AtomicReference<@Nullable Duration> time = new AtomicReference<>();
        Supplier<Rendition> conversion = () -> slots.run(page.html(), () -> {
            long start = System.nanoTime();
            Rendition converted = Objects.requireNonNull(observationOf(page).observe(() -> convert(page, used)));
            time.set(Duration.ofNanos(System.nanoTime() - start));
            return converted;
        });
        // Code that was added for one request cannot be hashed, and may hold one user's data.
        Rendition rendition = adjusted == null || adjusted.hasSameExtensions(converter)
                ? cache.get(
                        cache.keys()
                                .of(
                                        page,
                                        DetailedConverter.of(used),
                                        adjusted == null ? fingerprint : adjusted.fingerprint(),
                                        slots),
                        page.shareable(),
                        conversion)
                : conversion.get();
        return new Product(postProcess(rendition, page.request()), time.get(), used);
    }

    /** Returns Markdown that the application wrote in full, with no HTML behind it. */
    Product describe(String markdown) {
        return new Product(Rendition.of(markdown, converter.tokenCounter()), null, null);
    }

    private Observation observationOf(CapturedPage page) {
        return Observation.createNotStarted("agent.markdown.convert", observations)
                .contextualName("convert to markdown")
                .highCardinalityKeyValue("page", page.request().url().getRawPath());
    }

    private @Nullable MarkdownConverter adjustedFor(CapturedPage page) {
        if (customizers.isEmpty() && page.contentSelector().isEmpty()) {
            return null;
        }
        MarkdownConverter.Builder builder = converter.toBuilder();
        if (!page.contentSelector().isEmpty()) {
            builder.contentSelector(page.contentSelector());
        }
        customizers.forEach(customizer -> customizer.customize(builder, page.request()));
        return builder.build();
    }

    private static Rendition convert(CapturedPage page, MarkdownConverter converter) {
        HtmlPage html = page.html().asPage(page.contentType(), page.request().url());
        if (page.lastModified() != null) {
            html = html.withLastModified(page.lastModified());
        }
        if (page.siteIndex() != null) {
            html = html.withSiteIndex(page.siteIndex());
        }
        DetailedConverter detailed = DetailedConverter.of(converter);
        return Rendition.of(
                page.source() == null
                        ? detailed.convert(html, page.contentLanguage())
                        : detailed.adopt(page.source().text(), html, page.contentLanguage()));
    }

    private Rendition postProcess(Rendition rendition, PageRequest request) {
        String markdown = rendition.markdown();
        for (MarkdownPostProcessor processor : postProcessors) {
            markdown = Objects.requireNonNull(
                    processor.process(markdown, request),
                    () -> processor.getClass().getName() + " returned null");
        }
        return markdown.equals(rendition.markdown()) ? rendition : rendition.with(markdown, converter.tokenCounter());
    }

    /**
     * Markdown to send.
     *
     * @param rendition the Markdown
     * @param conversionTime how long the converter ran for it, or {@code null} if it did not
     * @param converter the converter as it was adjusted for the page, or {@code null} if the Markdown needed none
     */
    public record Product(
            Rendition rendition,
            @Nullable Duration conversionTime,
            @Nullable MarkdownConverter converter) {}
}
