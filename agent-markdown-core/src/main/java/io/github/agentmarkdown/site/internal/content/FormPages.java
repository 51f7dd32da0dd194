package io.github.agentmarkdown.site.internal.content;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Finds the pages that are only a form. */
final class FormPages {

    /** Room for a line such as "We answer within a day". */
    private static final int MAX_INTRODUCTION = 80;

    /**
     * A form may have one handler to add a record and one to edit it. A form under more paths than that, such as one
     * that orders a product, is only a part of its pages.
     */
    private static final int MAX_HANDLERS = 2;

    private FormPages() {}

    /** Returns the pages of each form: several where one handler shows it for many records. */
    static List<List<Candidate>> among(List<Candidate> pages, @Nullable Candidate home) {
        // A form that the home page has too is part of the layout.
        List<String> ofLayout = home == null ? List.of() : home.markup.form().fields();
        Map<Handler, List<Candidate>> byHandler = new LinkedHashMap<>();
        for (Candidate page : pages) {
            PageForm form = page.markup.form();
            if (!ofLayout.containsAll(form.fields()) && form.otherText().length() <= PageForm.MAX_OTHER_TEXT) {
                Handler handler =
                        new Handler(page.path.shape(), form.fields(), page.text.language(), page.markup.language());
                byHandler.computeIfAbsent(handler, key -> new ArrayList<>()).add(page);
            }
        }
        Map<List<String>, Long> handlers =
                byHandler.keySet().stream().collect(Collectors.groupingBy(Handler::fields, Collectors.counting()));
        return byHandler.entrySet().stream()
                .filter(handler -> isOnlyAForm(
                        handler.getValue(),
                        handlers.getOrDefault(handler.getKey().fields(), 0L) > MAX_HANDLERS))
                .map(Map.Entry::getValue)
                .toList();
    }

    private static boolean isOnlyAForm(List<Candidate> pages, boolean isEverywhere) {
        Candidate first = pages.get(0);
        PageForm form = first.markup.form();
        boolean forARecord = !first.path.shape().equals(first.path);
        if (IndexWords.FORM_PATHS.has(first.path.name())
                && (forARecord || form.fields().size() > 1)) {
            return true;
        }
        // Pages that differ in more than their fields show something, as "/products/3" and "/search?q=fern" do.
        boolean alike = pages.stream()
                .allMatch(page ->
                        page.markup.form().equals(form) && page.markup.heading().equals(first.markup.heading()));
        boolean bare = form.otherText().isEmpty()
                || (form.fields().size() > 1 && form.otherText().length() <= MAX_INTRODUCTION);
        return alike && bare && !isEverywhere && !PagePlace.isId(first.path.name());
    }

    private record Handler(PagePlace shape, List<String> fields, String servedLanguage, String statedLanguage) {}
}
