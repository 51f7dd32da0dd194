package io.github.agentmarkdown.convert.internal.extract;

import io.github.agentmarkdown.convert.internal.attribute.Values;
import io.github.agentmarkdown.convert.internal.dom.Dom;
import io.github.agentmarkdown.convert.internal.visibility.Visibility;
import java.util.ArrayList;
import java.util.List;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.Node;
import org.jsoup.nodes.TextNode;
import org.jsoup.select.NodeFilter;
import org.jsoup.select.NodeFilter.FilterResult;
import org.jspecify.annotations.Nullable;

/** The one walk over the page, which makes a block of each visible element. */
final class Measurer implements NodeFilter {

    /** How much of an attribute is read: the parser copies an unclosed link into every paragraph after it. */
    static final int LONGEST_ATTRIBUTE = 400;

    private static final int SETTING_OPTIONS = 8;

    private final List<Block> blocks = new ArrayList<>();

    private @Nullable Block current;

    private Measurer() {}

    /** Returns the blocks in document order, the body's first. */
    static List<Block> measure(Element body) {
        Measurer measurer = new Measurer();
        body.filter(measurer);
        return measurer.blocks;
    }

    @Override
    public FilterResult head(Node node, int depth) {
        if (node instanceof TextNode text && current != null) {
            TextMeasurer.measure(text.getWholeText(), current);
        } else if (node instanceof Element element) {
            if (depth > 0 && !isShown(element)) {
                return FilterResult.SKIP_ENTIRELY;
            }
            boolean control = isControl(element);
            boolean address = !control && element.nameIs("a") && element.hasAttr("href");
            String role = Values.keyword(element, "role");
            long traits = traitsOf(element, role) | (address ? Trait.ADDRESS.bit : 0);
            current = new Block(element, role, current, blocks.size(), traits, control);
            blocks.add(current);
            switch (element.normalName()) {
                case "th" -> markDataTable(current);
                case "a" ->
                    current.target = TextMeasurer.scrambled(Values.href(element).hashCode());
                case "input" ->
                    current.checkbox = Values.keyword(element, "type").equals("checkbox");
                case "select" -> current.ownTraits |= isSetting(current) ? Trait.SETTING.bit : Trait.CHOICE.bit;
                default -> {}
            }
        }
        return FilterResult.CONTINUE;
    }

    @Override
    public FilterResult tail(Node node, int depth) {
        if (node instanceof Element && current != null) {
            current.end = blocks.size();
            if (current.is(Trait.HEADING) && current.end > current.index + 1) {
                labelAsWhole(current);
            }
            current = current.parent;
        }
        return FilterResult.CONTINUE;
    }

    // A designer may set one word of "You may also like" in an element of its own.
    private void labelAsWhole(Block heading) {
        String words = Dom.label(heading.element, TextMeasurer.LABEL_LENGTH);
        long label = words == null ? 0 : Vocabulary.LABELS.ofWhole(words);
        for (int i = heading.index; label != 0 && i < heading.end; i++) {
            blocks.get(i).ownLabel = label;
        }
    }

    private static boolean isSetting(Block list) {
        Element select = list.element;
        return list.isCloseInside(Cue.SETTING, 3)
                || Cue.SETTING.in(Vocabulary.NAMES.ofWords(select.attr("name")))
                || select.children().stream()
                        .limit(SETTING_OPTIONS)
                        .anyMatch(option -> Cue.SETTING.in(Vocabulary.LABELS.ofWhole(option.ownText())));
    }

    private static void markDataTable(Block headerCell) {
        for (Block part = headerCell; part != null && !part.is(Trait.DATA_TABLE); part = part.parent) {
            part.ownTraits |= Trait.DATA_TABLE.bit;
            if (part.is("table")) {
                return;
            }
        }
    }

    /** Tells whether an element can put text on the page. */
    static boolean isShown(Element element) {
        return switch (element.normalName()) {
            case "script", "style", "noscript", "svg", "link", "meta", "br", "option", "optgroup" -> false;
            default -> !Visibility.isHidden(element);
        };
    }

    private static boolean isControl(Element element) {
        return switch (element.normalName()) {
            // An address or a telephone number is a fact, whether or not it is linked.
            case "a" -> element.hasAttr("href") && !isContact(Values.href(element));
            case "button", "label", "select" -> true;
            default -> false;
        };
    }

    private static boolean isContact(String href) {
        return href.startsWith("mailto:") || href.startsWith("tel:");
    }

    private static long traitsOf(Element element, String role) {
        long byTag = switch (element.normalName()) {
            case "main" -> Trait.MAIN.bit;
            case "article" -> Trait.ARTICLE.bit;
            case "header" -> Trait.HEADER.bit;
            case "nav" -> Trait.NAV.bit;
            case "pre", "code", "math" -> Trait.CODE.bit;
            case "a" -> Values.href(element).lastIndexOf('#', LONGEST_ATTRIBUTE) < 0 ? Trait.PAGE_LINK.bit : 0;
            case "blockquote", "figure" -> Trait.QUOTE.bit;
            case "img", "video", "iframe" -> Trait.IMAGE.bit;
            case "form" -> Trait.FORM.bit;
            case "time" -> Trait.DATE.bit;
            case "dl", "address" -> Trait.TERMS.bit;
            case "input" -> traitsOfField(element);
            case "textarea" -> Trait.FIELD.bit | Trait.CONTACT_FIELD.bit;
            default -> Dom.isHeading(element) ? Trait.HEADING.bit : 0;
        };
        return byTag
                | (element.attr("aria-current").equals("step") ? Trait.STEP.bit : 0)
                | switch (role) {
                    case "main" -> Trait.MAIN.bit;
                    case "navigation", "menubar" -> Trait.NAV.bit;
                    case "tab", "tablist" -> Trait.TABS.bit;
                    default -> 0;
                };
    }

    private static long traitsOfField(Element field) {
        return switch (Values.keyword(field, "type")) {
            case "hidden", "submit", "button", "image", "reset" -> 0;
            case "checkbox", "radio" -> Trait.CHOICE.bit;
            case "email" -> Trait.FIELD.bit | Trait.CONTACT_FIELD.bit;
            case "password" -> Trait.FIELD.bit | Trait.PASSWORD.bit;
            default -> Trait.FIELD.bit;
        };
    }
}
