package io.github.agentmarkdown.convert.internal.extract;

import io.github.agentmarkdown.convert.internal.attribute.Readings;
import io.github.agentmarkdown.convert.internal.dom.Dom;
import org.jsoup.nodes.Element;
import org.jspecify.annotations.Nullable;

/** An element with its measures. Lengths count characters other than white space. */
final class Block {

    private static final long UNREAD = -1;

    private static final int POST_DEPTH = 6;

    private static final int CONTROL_DEPTH = 6;

    private static final Readings<Long> CLASSES = new Readings<>(Vocabulary.NAMES::ofWords);

    final Element element;

    private final String role;

    final @Nullable Block parent;

    /** The position in the page's list of blocks, where the descendants follow up to {@link #end}. */
    final int index;

    int end;

    /** The nearest block, this one included, that starts a line of its own. */
    final Block line;

    /** The traits of this element and its ancestors. */
    final long context;

    final boolean inControl;

    /** The nearest form around this block. */
    final @Nullable Block form;

    private long cues = UNREAD;

    /** The text in this line and its inline descendants that is not in a link or button. */
    int lineText;

    int ownText;

    long ownTraits;

    /** A hash of the element's own text. */
    long ownWording;

    /** A hash of the link's target, if this is a link. */
    long target;

    /** What the element's own first text suggests. */
    long ownLabel;

    final boolean control;

    boolean checkbox;

    @Nullable
    RemovalRule droppedBy;

    // Totals over the descendants that are not dropped, as of the last tally.

    int text;

    int controlText;

    int controls;

    /** The text in lines long enough to be sentences. */
    int prose;

    long traits;

    int checkboxes;

    /** Equal for blocks with the same texts and link targets. */
    long fingerprint;

    /** The innermost block with the first text. */
    Block opener = this;

    /** The text on the page above this block. */
    int offset;

    Block(Element element, String role, @Nullable Block parent, int index, long ownTraits, boolean control) {
        this.element = element;

        this.role = role;
        this.parent = parent;
        this.index = index;
        this.end = index + 1;
        this.ownTraits = ownTraits;
        this.control = control;
        this.line = parent == null || startsLine(element) ? this : parent.line;
        this.context = parent == null ? ownTraits : parent.context | parent.ownTraits | ownTraits;
        this.form = parent == null || parent.is(Trait.FORM) ? parent : parent.form;
        this.inControl = control || (parent != null && parent.inControl);
    }

    private static boolean startsLine(Element element) {
        // Custom elements are inline to the parser, but are nearly always styled as boxes.
        return element.isBlock() || !element.tag().isKnownTag();
    }

    void countOwn() {
        text = ownText;
        controlText = inControl ? ownText : 0;
        controls = control ? 1 : 0;
        prose = lineText >= BlockList.SENTENCE_LENGTH ? lineText : 0;
        traits = ownTraits;
        checkboxes = checkbox ? 1 : 0;
        fingerprint = ownWording + target;
        opener = this;
    }

    /** Adds this block's totals to its parent's. Children must come last to first, so that the first is the opener. */
    void addToParent() {
        if (parent != null) {
            parent.text += text;
            parent.controlText += controlText;
            parent.controls += controls;
            parent.prose += prose;
            parent.traits |= traits;
            parent.checkboxes += checkboxes;
            parent.fingerprint += fingerprint;
            parent.opener = text > 0 && parent.ownText == 0 ? opener : parent.opener;
        }
    }

    boolean isDropped() {
        return droppedBy != null;
    }

    boolean is(String tag) {
        return element.nameIs(tag);
    }

    boolean hasRole(String name) {
        return role.equals(name);
    }

    boolean isDialog() {
        return is("dialog") || hasRole("dialog") || hasRole("alertdialog");
    }

    boolean isSearch() {
        return is("search") || hasRole("search");
    }

    boolean isSidebar() {
        return is("aside") || named(Cue.SIDEBAR) || hasRole("complementary");
    }

    /** Tells whether this is the switch of a panel, which without it would pass for hidden text. */
    boolean opensPanel() {
        return element.hasAttr("aria-expanded") || element.hasAttr("aria-controls");
    }

    /** Tells whether the block lies close inside a forum post or a comment. */
    boolean isInPost() {
        Block holder = parent;
        for (int i = 0; i < POST_DEPTH && holder != null && holder.parent != null; i++) {
            if (holder.named(Cue.POST) && holder.text > text * 2) {
                return true;
            }
            holder = holder.parent;
        }
        return false;
    }

    boolean named(Cue hint) {
        return hint.in(cues());
    }

    /** Returns what the class and id suggest. They are read on demand, since most of a menu is never asked. */
    long cues() {
        if (cues == UNREAD) {
            long ofId = Vocabulary.NAMES.ofWords(element.id());
            cues = CLASSES.of(element.attr("class"))
                    | (ofId == 0 || idRepeatsHeading() ? 0 : ofId)
                    | (element.tag().isKnownTag() ? 0 : Vocabulary.NAMES.ofWords(element.normalName()))
                    | Vocabulary.NAMES.ofWords(element.attr("data-testid"));
            cues = Cue.ENTRY.in(cues) ? Cue.PART.bit : cues;
        }
        return cues;
    }

    // Generators make ids of headings, so the section on "Navigation" has the id of a menu.
    private boolean idRepeatsHeading() {
        if (is(Trait.HEADING)) {
            return true;
        }
        Element heading = element.firstElementChild();
        while (heading != null && heading.childNodeSize() == 0) {
            heading = heading.nextElementSibling();
        }
        return heading != null && Dom.isHeading(heading) && (is("section") || element.hasClass("section"));
    }

    /** Tells whether this block, or one of the few around it, has such a name. */
    boolean isCloseInside(Cue name, int levels) {
        Block holder = this;
        for (int i = 0; i <= levels && holder != null && holder.parent != null; i++) {
            if (holder.named(name)) {
                return true;
            }
            holder = holder.parent;
        }
        return false;
    }

    /** Returns the link or button that this block is or lies in, if that is close. */
    @Nullable
    Block closestControl() {
        Block holder = inControl ? this : null;
        for (int i = 0; i < CONTROL_DEPTH && holder != null && !holder.control; i++) {
            holder = holder.parent;
        }
        return holder != null && holder.control ? holder : null;
    }

    boolean opensWith(Cue label) {
        return label.in(opener.ownLabel);
    }

    /** Tells whether the block's only text is such a label. */
    boolean says(Cue label) {
        return opensWith(label) && text == opener.ownText;
    }

    boolean is(Trait trait) {
        return (ownTraits & trait.bit) != 0;
    }

    boolean holds(Trait trait) {
        return (traits & trait.bit) != 0;
    }

    boolean within(Trait trait) {
        return (context & trait.bit) != 0;
    }

    boolean contains(@Nullable Block other) {
        return other != null && other.index >= index && other.index < end;
    }

    boolean precedes(@Nullable Block other) {
        return other != null && end <= other.index;
    }

    /** Tells whether no rule need look at the block or into it: it is empty, or a gap would break a sentence or table. */
    boolean isSealed() {
        return (text == 0 && controls == 0 && traits == 0 && element.childNodeSize() == 0)
                || isInSentence()
                || within(Trait.DATA_TABLE);
    }

    /** Tells whether this is a heading's only text, which stays or goes with the heading whatever its name is. */
    boolean isAllOfHeading() {
        return line.index != index && line.is(Trait.HEADING) && text > 0 && text == line.text;
    }

    /** Tells whether the block is a part of running text, where a gap would break a sentence. */
    private boolean isInSentence() {
        return line.index != index && line.lineText > plainText() + 3;
    }

    /** Tells whether a neighbour has the same tag and class, as one card among others does. */
    boolean hasTwin() {
        return isTwin(element.previousElementSibling()) || isTwin(element.nextElementSibling());
    }

    private boolean isTwin(@Nullable Element other) {
        return other != null
                && other.nameIs(element.normalName())
                && element.hasAttr("class")
                && other.className().equals(element.className());
    }

    boolean hasShapeOf(Block other) {
        return is(other.element.normalName())
                && element.className().equals(other.element.className())
                && Math.abs(controls - other.controls) <= 1
                && (is("li") || element.hasAttr("class") || isMostlyControls() == other.isMostlyControls());
    }

    int plainText() {
        return text - controlText;
    }

    /** Tells whether most of the text is in links and buttons. */
    boolean isMostlyControls() {
        return controls > 0 && controlText * 2 >= text;
    }

    /** Tells whether the block holds what only content has: code, a table of data or a price. */
    boolean holdsData() {
        return holds(Trait.CODE) || holds(Trait.DATA_TABLE) || holds(Trait.PRICE);
    }
}
