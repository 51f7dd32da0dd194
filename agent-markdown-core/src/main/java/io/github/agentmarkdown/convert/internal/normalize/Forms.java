package io.github.agentmarkdown.convert.internal.normalize;

import io.github.agentmarkdown.convert.FormStyle;
import io.github.agentmarkdown.convert.internal.dom.Dom;
import io.github.agentmarkdown.convert.internal.form.Choice;
import io.github.agentmarkdown.convert.internal.form.Controls;
import io.github.agentmarkdown.convert.internal.form.FormDescription;
import io.github.agentmarkdown.convert.internal.tree.Inline;
import io.github.agentmarkdown.convert.internal.tree.ParagraphNode;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.jsoup.nodes.Element;
import org.jspecify.annotations.Nullable;

/**
 * Writes forms and their controls. Each field's description takes the field's place, so that headings, help texts and
 * errors stay beside it. A table's cell only shows the value, and the description follows the table.
 */
final class Forms {

    private final Normalizer normalizer;

    private final PageContext page;

    private final BlockBuilder blocks;

    private final Phrasing phrasing;

    private final Map<Element, FormDescription> owners = new HashMap<>();

    private final Set<List<Inline>> met = Collections.newSetFromMap(new IdentityHashMap<>());

    private final List<Map.Entry<FormDescription, List<Inline>>> waiting = new ArrayList<>();

    private @Nullable Element opened;

    Forms(Normalizer normalizer) {
        this.normalizer = normalizer;
        this.page = normalizer.page();
        this.blocks = normalizer.blocks();
        this.phrasing = blocks.phrasing();
    }

    private boolean describes() {
        return page.options().forms() == FormStyle.DESCRIBE;
    }

    void form(Element form) {
        describe(form, form);
        blocks.boundary();
        // A form may also wrap a whole page or table. It is then named where its fields begin.
        Element first = Dom.find(
                form, Dom.NEAR, part -> owners.containsKey(part) || Dom.isHeading(part) || part.nameIs("table"));
        FormDescription owner = first == null || blocks.inCell() ? null : owners.get(first);
        if (owner != null) {
            waiting.add(Map.entry(owner, List.of()));
            writeWaiting();
        }
        normalizer.children(form);
        blocks.boundary();
    }

    private void describe(Element form, Element scope) {
        FormDescription description = describes()
                ? FormDescription.of(
                        form,
                        scope,
                        new FormDescription.Surroundings(
                                page.urls()::resolveAction,
                                page.ids()::find,
                                element -> page.overrides().answer(element, normalizer) != null))
                : null;
        if (description != null) {
            description.entries().keySet().forEach(part -> owners.put(part, description));
        }
    }

    /** Writes a control or a label. */
    void write(Element part) {
        Element form = owners.containsKey(part) || Controls.isButton(part)
                ? null
                : page.ids().find(part.attr("form"));
        if (form != null && form.nameIs("form")) {
            describe(form, part);
        }
        FormDescription owner = owners.get(part);
        phrasing.space();
        if (owner == null) {
            undescribed(part);
        } else {
            described(part, owner, Objects.requireNonNull(owner.entries().get(part)));
        }
        phrasing.space();
    }

    private void described(Element part, FormDescription owner, FormDescription.Entry entry) {
        if (blocks.inCell() && entry.line().isEmpty() && owner.entries().size() == 1) {
            // A row's own button, such as "Delete", makes sense only in its row.
            owner.opening().forEach(phrasing::add);
            return;
        }
        if (entry.line().isEmpty() || met.add(entry.line())) {
            waiting.add(Map.entry(owner, entry.line()));
        }
        if (!blocks.inCell() && !blocks.inHeading()) {
            writeWaiting();
        } else if (part.nameIs("label")) {
            normalizer.children(part);
        } else if (Controls.isButton(part)) {
            phrasing.text(entry.label());
        } else {
            phrasing.text(
                    Controls.isCheckable(part)
                            ? Gauges.box(part.hasAttr("checked"))
                            : Controls.shownValue(part, entry.label()));
        }
    }

    /** Writes the descriptions that had no room in a cell or a heading, once there is room. */
    void writeWaiting() {
        if (waiting.isEmpty() || blocks.inCell() || blocks.inHeading()) {
            return;
        }
        for (Map.Entry<FormDescription, List<Inline>> next : waiting) {
            FormDescription owner = next.getKey();
            if (!owner.form().equals(opened) && isAffordable(owner.opening())) {
                opened = owner.form();
                blocks.add(new ParagraphNode(owner.opening()), 1);
            }
            if (!next.getValue().isEmpty() && isAffordable(next.getValue())) {
                blocks.addItem(next.getValue());
            }
        }
        waiting.clear();
    }

    private boolean isAffordable(List<Inline> line) {
        return page.padding().spend(Inline.textOf(line).length());
    }

    private void undescribed(Element part) {
        switch (part.normalName()) {
            case "label" -> normalizer.children(part);
            case "button" -> {
                if (!CodeBlocks.isCopyLabel(part)) {
                    normalizer.children(part);
                }
            }
            case "select" -> choices(part);
            default -> input(part);
        }
    }

    private void input(Element input) {
        if (Controls.isCheckable(input)) {
            checkable(input);
        } else if (Controls.isButton(input)) {
            phrasing.text(Controls.captionOf(input));
        } else if (describes() && !Controls.typeOf(input).equals("range")) {
            Element label = Dom.adjacent(input, false);
            phrasing.text(
                    Controls.shownValue(input, Dom.nameOf(input) + " " + (label == null ? "" : Dom.label(label, 80))));
        }
    }

    // A box that cannot be changed states a fact. Menus and tabs use the others to open and close without a script.
    private void checkable(Element input) {
        if (input.className().contains("toggle")) {
            return;
        }
        String box = Gauges.box(input.hasAttr("checked"));
        boolean checkbox = Controls.typeOf(input).equals("checkbox");
        if (checkbox && blocks.atStartOfItem()) {
            phrasing.lead(new Inline.Verbatim(box + " "));
        } else if (input.hasAttr("disabled")
                || input.hasAttr("readonly")
                || (checkbox && blocks.inCell() && describes() && input.hasAttr("checked"))) {
            phrasing.apart(box);
        }
        if (!blocks.inCell() && (!checkbox || input.hasAttr("name"))) {
            swatch(input);
        }
    }

    /** Writes the name of a choice that shows only a colour or a picture. */
    private void swatch(Element input) {
        Element next = Dom.adjacent(input, true);
        if (input.hasAttr("aria-label")
                && !input.parentNameIs("label")
                && (next == null || !next.nameIs("label") || !Dom.hasWords(next))) {
            Element before = Dom.adjacent(input, false);
            if (before != null && before.nameIs("input") && before.hasAttr("aria-label")) {
                phrasing.separator(", ");
            }
            phrasing.text(input.attr("aria-label"));
        }
    }

    /** Writes what a drop-down offers, such as sizes. */
    private void choices(Element select) {
        List<Choice> choices = Choice.allOf(select).stream()
                .filter(choice -> !choice.label().isEmpty())
                .toList();
        if (describes()
                && (blocks.inCell() || select.hasAttr("disabled"))
                && choices.stream().anyMatch(Choice::chosen)) {
            phrasing.text(Controls.shownValue(select, ""));
            return;
        }
        phrasing.text(choices.stream()
                .limit(Choice.MOST)
                .map(choice -> labelOf(choice, choices))
                .collect(Collectors.joining(", ")));
        if (choices.size() > Choice.MOST) {
            phrasing.text(" and " + (choices.size() - Choice.MOST) + " more");
        }
    }

    // Without the mark, "Page 1, 2, 3 of 3" would not say which page this is.
    private String labelOf(Choice choice, List<Choice> all) {
        boolean marked = describes() && choice.chosen() && !choice.value().isBlank() && all.size() > 1;
        return marked ? choice.label() + " (selected)" : choice.label();
    }
}
