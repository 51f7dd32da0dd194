package io.github.agentmarkdown.convert.internal.extract;

import io.github.agentmarkdown.convert.internal.visibility.Visibility;
import java.util.List;

/** Tells the forms that a page is for from the site's own, and keeps every form in one piece. */
final class ContentForms {

    /** Frameworks such as JSF put a form around the whole page, which is then no unit. */
    private static final int LARGEST_TEXT = 3000;

    /** More are the facets of a shop. */
    private static final int MOST_CHOICES = 15;

    private static final int NEAR = 4;

    private ContentForms() {}

    /** Marks the forms that no later step may drop. */
    static void mark(MeasuredPage page) {
        if (!page.body.holds(Trait.FORM)) {
            return;
        }
        List<Block> forms = page.blocks.outermost(block -> block.is(Trait.FORM));
        markCardForms(forms);
        for (Block form : forms) {
            if (form.is(Trait.CARD_FORM) || !isContent(form, page)) {
                continue;
            }
            form.ownTraits |= Trait.CONTENT_FORM.bit;
            for (Block holder = form; holder != null && !holder.holds(Trait.CONTENT_FORM); holder = holder.parent) {
                holder.traits |= Trait.CONTENT_FORM.bit;
            }
        }
    }

    // On a product's page, the first "Add to cart" is its own and the others belong to suggestions.
    private static void markCardForms(List<Block> forms) {
        List<Block> routine = forms.stream()
                .filter(form -> form.holds(Trait.ROUTINE_BUTTON) || form.opensWith(Cue.PITCH))
                .filter(form -> !form.holds(Trait.HEADING) && form.prose == 0 && !form.holds(Trait.IMAGE))
                .toList();
        for (int i = 0; i < routine.size(); i++) {
            if ((i > 0 && routine.size() >= NEAR) || isOnCard(routine.get(i))) {
                routine.get(i).ownTraits |= Trait.CARD_FORM.bit;
            }
        }
    }

    /** Tells whether the block is a field or button of a form, which would be described wrongly without it. */
    static boolean isPartOfOne(Block block) {
        Block form = block.form;
        return form != null
                && isUnit(form)
                && (form.is(Trait.CONTENT_FORM) || hasFields(block) || isButtonOrLabel(block));
    }

    // A wrapper that holds only the button would take it along.
    private static boolean isButtonOrLabel(Block block) {
        return block.controls > 0 && !block.holds(Trait.PAGE_LINK);
    }

    static boolean isUnit(Block form) {
        return form.text < LARGEST_TEXT && !form.holds(Trait.MAIN) && !form.holds(Trait.NAV);
    }

    private static boolean hasFields(Block block) {
        return block.holds(Trait.FIELD) || block.holds(Trait.CHOICE);
    }

    private static boolean isContent(Block form, MeasuredPage page) {
        if (!isUnit(form) || !hasFields(form) || (form.precedes(page.title) && !form.within(Trait.MAIN))) {
            return false;
        }
        if (page.title != null && page.title.opensWith(Cue.FORM_PAGE) && !isNewsletter(form, page)) {
            return true;
        }

        return !page.hasLongText()
                && !isFacets(form)
                && !isOnCard(form)
                && !isNewsletter(form, page)
                && (!form.isCloseInside(Cue.OVERLAY, NEAR) || isInOpenedDialog(form))
                && !form.isCloseInside(Cue.ASIDE, NEAR);
    }

    private static boolean isFacets(Block form) {
        return form.checkboxes > MOST_CHOICES
                || (form.controls > MOST_CHOICES && form.isCloseInside(Cue.FILTER, NEAR))
                || (form.holds(Trait.SETTING)
                        && !form.holds(Trait.FIELD)
                        && (form.checkboxes > NEAR || !form.holds(Trait.CHOICE)));
    }

    /** Tells whether the form is on one of a listing's cards, with which it goes or stays. */
    private static boolean isOnCard(Block form) {
        Block holder = form.parent;
        for (int i = 0; i < 2 * NEAR && holder != null; i++) {
            if ((holder.is("li") || holder.hasTwin())
                    && !holder.holds(Trait.MAIN)
                    && holder.text < ChromeByName.BOX_TEXT
                    && holder.holds(Trait.IMAGE)
                    && holder.holds(Trait.PAGE_LINK)) {
                return true;
            }
            holder = holder.parent;
        }
        return false;
    }

    private static boolean isInOpenedDialog(Block form) {
        Block holder = form;
        for (int i = 0; i <= NEAR && holder != null; i++) {
            if (Visibility.isFolded(holder.element)) {
                return true;
            }
            holder = holder.parent;
        }
        return false;
    }

    // A registration has a box to tick for the newsletter, and several fields beside it.
    private static boolean isNewsletter(Block form, MeasuredPage page) {
        return (form.isCloseInside(Cue.SIGNUP, 2) || form.holds(Trait.NEWSLETTER))
                && form.controls < NEAR
                && !form.holds(Trait.PASSWORD)
                && page.isMinor(form);
    }
}
