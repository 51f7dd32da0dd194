package io.github.agentmarkdown.spring.autoconfigure;

import io.github.agentmarkdown.convert.MarkdownConverter;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.boot.context.properties.bind.DefaultValue;

/**
 * The properties of which parts of a page are converted.
 *
 * @param enabled Whether to leave out navigation, footers, banners and other chrome.
 * @param contentSelector CSS selector of the content; where nothing matches, it is found as usual.
 * @param strip CSS selectors of further elements to leave out.
 * @param keep CSS selectors of elements to keep, whatever they look like.
 * @param keepHeader Whether to keep the site's header.
 * @param keepFooter Whether to keep the site's footer.
 * @param keepNav Whether to keep navigation.
 */
@ConfigurationProperties("agent-markdown.extraction")
record ExtractionProperties(
        @DefaultValue("true") boolean enabled,
        @Nullable String contentSelector,
        @DefaultValue List<String> strip,
        @DefaultValue List<String> keep,
        @DefaultValue("false") boolean keepHeader,
        @DefaultValue("false") boolean keepFooter,
        @DefaultValue("false") boolean keepNav) {

    void applyTo(MarkdownConverter.Builder converter) {
        converter.extract(enabled).keepHeader(keepHeader).keepFooter(keepFooter).keepNav(keepNav);
        Property.apply("extraction.content-selector", contentSelector, converter::contentSelector);
        strip.forEach(selector -> Property.apply("extraction.strip", selector, converter::strip));
        keep.forEach(selector -> Property.apply("extraction.keep", selector, converter::keep));
    }
}
