package io.github.agentmarkdown.spring.web;

import io.github.agentmarkdown.convert.MarkdownConverter;

/**
 * Adjusts the converter for one request.
 *
 * <pre>{@code
 * ConversionCustomizer galleries = (converter, request) -> {
 *     if (request.path().startsWith("/gallery/")) {
 *         converter.images(ImageStyle.ALT);
 *     }
 * };
 * }</pre>
 *
 * Beans of this type run in their order. A conversion to which one adds a rule, a renderer or a token counter is not
 * cached, since such code may hold one user's data.
 */
@FunctionalInterface
public interface ConversionCustomizer {

    /** Changes the builder, which starts with the application's settings. */
    void customize(MarkdownConverter.Builder converter, PageRequest request);
}
