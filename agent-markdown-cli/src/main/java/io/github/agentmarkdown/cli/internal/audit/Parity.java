package io.github.agentmarkdown.cli.internal.audit;

import io.github.agentmarkdown.convert.ConversionRule;
import io.github.agentmarkdown.convert.FormStyle;
import io.github.agentmarkdown.convert.ImageStyle;
import io.github.agentmarkdown.convert.MarkdownConverter;
import io.github.agentmarkdown.convert.internal.visibility.Visibility;
import io.github.agentmarkdown.markdown.internal.MarkdownDocument;
import io.github.agentmarkdown.site.internal.text.Urls;
import java.net.URI;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jsoup.nodes.Element;
import org.jspecify.annotations.Nullable;

/** Compares a page's Markdown with its content, as this project's extraction finds that. */
final class Parity {

    private static final int MOST_MISSING_PERCENT = 5;

    private static final String FIELDS =
            "input[name]:not([type~=(?i)^(hidden|submit|image|reset|button)$])," + " select[name], textarea[name]";

    private Parity() {}

    /** Says what the Markdown lacks, or returns {@code null}. */
    static @Nullable String problem(Page page) {
        List<Element> forms = new ArrayList<>();
        // Only the content's words are compared, since another tool may write images, links and fields differently.
        MarkdownConverter words = MarkdownConverter.builder()
                .images(ImageStyle.DROP)
                .forms(FormStyle.LABELS)
                .strip("iframe, video, audio")
                .rule(ConversionRule.matching("a, pre", (element, content) -> element.text()))
                .rule(ConversionRule.matching("nav", (element, content) -> ""))
                .rule(ConversionRule.matching("form", (element, content) -> {
                    forms.add(element);
                    return content;
                }))
                .build();
        String content = words.convert(page.html().text(), page.url()).body();
        String markdown = page.markdown().orElseThrow().text();
        return lostWords(content, markdown)
                .or(() -> forms.stream()
                        .flatMap(form -> lostOf(form, page.url(), markdown).stream())
                        .findFirst())
                .map(loss -> page.path() + " loses " + loss)
                .orElse(null);
    }

    private static Optional<String> lostWords(String content, String markdown) {
        List<String> expected = MarkdownText.words(content);
        Map<String, Long> found = MarkdownText.words(markdown).stream()
                .collect(Collectors.groupingBy(Function.identity(), Collectors.counting()));
        List<String> missing = expected.stream()
                .filter(word -> found.merge(word, -1L, Long::sum) < 0)
                .toList();
        int percent = 100 * missing.size() / Math.max(1, expected.size());
        return percent < MOST_MISSING_PERCENT
                ? Optional.empty()
                : Optional.of(percent + "% of its words, such as \""
                        + missing.stream().limit(6).collect(Collectors.joining(" ")) + "\"");
    }

    /** An agent can send a form only if it is told where to, and the names of the fields. */
    private static Optional<String> lostOf(Element form, URI page, String markdown) {
        String text = MarkdownDocument.parse(markdown).body().replace("\\", "");
        List<String> names = form.select(FIELDS).stream()
                .filter(field -> field.closest("[data-markdown-ignore]") == null && isShown(field))
                .map(field -> field.attr("name").strip())
                .filter(name -> !name.isEmpty())
                .distinct()
                .toList();
        List<String> lostNames =
                names.stream().filter(name -> !mentions(text, name)).toList();
        List<String> lost = new ArrayList<>();
        Urls.resolve(page, form.hasAttr("action") ? form.absUrl("action") : "")
                .filter(action -> !action.getRawPath().equals(page.getRawPath()))
                .filter(action -> !text.contains(action.getRawPath()) && !text.contains(action.getPath()))
                .ifPresent(action -> lost.add("the action " + action.getRawPath()));
        if (2 * lostNames.size() > names.size()) {
            lost.add((lostNames.size() == 1 ? "the field " : "the fields ")
                    + lostNames.stream().limit(6).collect(Collectors.joining(", ")));
        }
        return names.isEmpty() || lost.isEmpty()
                ? Optional.empty()
                : Optional.of(String.join(" and ", lost) + " of a form");
    }

    private static boolean isShown(Element field) {
        return !Visibility.isHidden(field) && field.parents().stream().noneMatch(Visibility::isHidden);
    }

    private static boolean mentions(String text, String name) {
        return Pattern.compile("(?<![\\p{L}\\p{N}])" + Pattern.quote(name) + "(?![\\p{L}\\p{N}])")
                .matcher(text)
                .find();
    }
}
