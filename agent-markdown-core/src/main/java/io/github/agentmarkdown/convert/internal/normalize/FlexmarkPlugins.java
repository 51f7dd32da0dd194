package io.github.agentmarkdown.convert.internal.normalize;

import com.vladsch.flexmark.html2md.converter.FlexmarkHtmlConverter;
import com.vladsch.flexmark.html2md.converter.HtmlNodeRenderer;
import com.vladsch.flexmark.html2md.converter.HtmlNodeRendererFactory;
import com.vladsch.flexmark.html2md.converter.HtmlNodeRendererHandler;
import com.vladsch.flexmark.util.data.MutableDataSet;
import io.github.agentmarkdown.convert.HeadingStyle;
import io.github.agentmarkdown.convert.internal.render.Syntax;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jsoup.nodes.Element;

/** The user's flexmark renderers. They expect the page's own elements, so they get a flexmark converter of their own. */
public final class FlexmarkPlugins {

    private final FlexmarkHtmlConverter flexmark;

    private final Set<String> tags = new HashSet<>();

    /** Creates the converter; of two renderers for one tag, the earlier wins. */
    public FlexmarkPlugins(List<HtmlNodeRendererFactory> factories, Syntax syntax) {
        MutableDataSet options = new MutableDataSet()
                .set(FlexmarkHtmlConverter.SETEXT_HEADINGS, syntax.headings() == HeadingStyle.SETEXT)
                .set(FlexmarkHtmlConverter.UNORDERED_LIST_DELIMITER, syntax.bullet())
                .set(FlexmarkHtmlConverter.THEMATIC_BREAK, syntax.thematicBreak())
                .set(FlexmarkHtmlConverter.TYPOGRAPHIC_QUOTES, false)
                .set(FlexmarkHtmlConverter.TYPOGRAPHIC_SMARTS, false)
                .set(FlexmarkHtmlConverter.OUTPUT_ATTRIBUTES_ID, false);
        List<HtmlNodeRendererFactory> all = List.copyOf(factories);
        for (HtmlNodeRendererFactory factory : all) {
            handlers(factory.apply(options)).forEach(handler -> tags.add(handler.getTagName()));
        }
        // As one factory, since flexmark tells factories apart by their class and orders them by its own lights.
        this.flexmark = FlexmarkHtmlConverter.builder(options)
                .htmlNodeRendererFactory(scoped -> () -> {
                    Map<String, HtmlNodeRendererHandler<?>> byTag = new HashMap<>();
                    all.forEach(factory -> handlers(factory.apply(scoped))
                            .forEach(handler -> byTag.putIfAbsent(handler.getTagName(), handler)));
                    return Collections.unmodifiableSet(identitySet(byTag.values()));
                })
                .build();
    }

    private static Set<HtmlNodeRendererHandler<?>> handlers(HtmlNodeRenderer renderer) {
        return Objects.requireNonNullElse(renderer.getHtmlNodeRendererHandlers(), Set.of());
    }

    // Handlers for different tags are equal if they share a function.
    private static Set<HtmlNodeRendererHandler<?>> identitySet(Collection<HtmlNodeRendererHandler<?>> handlers) {
        Set<HtmlNodeRendererHandler<?>> set = Collections.newSetFromMap(new IdentityHashMap<>());
        set.addAll(handlers);
        return set;
    }

    boolean claims(Element element) {
        return tags.contains(element.normalName());
    }

    String convert(Element copy) {
        return flexmark.convert(Objects.requireNonNull(copy.ownerDocument())).strip();
    }
}
