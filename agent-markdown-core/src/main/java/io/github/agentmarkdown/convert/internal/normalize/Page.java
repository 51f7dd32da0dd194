package io.github.agentmarkdown.convert.internal.normalize;

import io.github.agentmarkdown.convert.internal.render.Renderer;
import java.net.URI;
import org.jsoup.nodes.Element;

/**
 * What holds for the whole of one page while it is read.
 *
 * @param padding bounds the cells that spans and short rows add to tables
 */
record Page(
        NormalizingOptions options,
        int maxNesting,
        Hints hints,
        Urls urls,
        Footnotes footnotes,
        Overrides overrides,
        Allowance padding) {

    static Page of(
            Element root, URI url, int htmlLength, NormalizingOptions options, int maxNesting, Renderer renderer) {
        Hints hints = new Hints();
        Urls urls = new Urls(url, root.baseUri(), options.absoluteLinks(), new Allowance(htmlLength));
        return new Page(
                options,
                maxNesting,
                hints,
                urls,
                new Footnotes(root, hints, urls),
                new Overrides(options, renderer),
                new Allowance(htmlLength));
    }
}
