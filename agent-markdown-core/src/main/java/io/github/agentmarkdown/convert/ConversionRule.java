package io.github.agentmarkdown.convert;

import java.util.function.BiFunction;
import java.util.function.Predicate;
import org.jsoup.nodes.Element;
import org.jspecify.annotations.Nullable;

/**
 * Writes the Markdown for some elements in place of the built-in conversion.
 *
 * <pre>{@code
 * ConversionRule.matching("div.callout", (element, content) -> "> **Note:** " + content.replace("\n", "\n> "));
 * ConversionRule.removing(".newsletter");
 * }</pre>
 *
 * Rules are asked in the order in which they were added, and the first answer wins. They are shared between threads,
 * and an exception from one ends the conversion.
 */
public interface ConversionRule {

    /** Returns a rule for the elements that a CSS selector matches; see {@link #convert} for the function. */
    static ConversionRule matching(String selector, BiFunction<Element, String, @Nullable String> conversion) {
        return FunctionRule.of(selector, conversion);
    }

    /** Returns a rule for the elements that a predicate accepts; see {@link #convert} for the function. */
    static ConversionRule matching(
            Predicate<Element> predicate, BiFunction<Element, String, @Nullable String> conversion) {
        return new FunctionRule("predicate", predicate, conversion);
    }

    /** Returns a rule that leaves out the elements that a CSS selector matches. */
    static ConversionRule removing(String selector) {
        return matching(selector, (element, content) -> "");
    }

    /** Tells whether this rule wants the element, which it sees as the page has it and must not change. */
    boolean matches(Element element);

    /**
     * Converts an element that {@link #matches}.
     *
     * @param content the element's content, already as Markdown
     * @return the element's Markdown, which is written as it is; an empty string to remove the element; or {@code null}
     *     to leave it to the next rule, and then to the built-in conversion
     */
    @Nullable
    String convert(Element element, String content);
}
