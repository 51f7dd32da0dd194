package io.github.agentmarkdown.convert;

import java.util.function.BiFunction;
import java.util.function.Predicate;
import org.jsoup.nodes.Element;
import org.jsoup.select.Evaluator;
import org.jspecify.annotations.Nullable;

/** A rule made of two functions. Its name stands for it in a converter's fingerprint. */
record FunctionRule(String name, Predicate<Element> predicate, BiFunction<Element, String, @Nullable String> conversion)
        implements ConversionRule {

    static FunctionRule of(String selector, BiFunction<Element, String, @Nullable String> conversion) {
        Evaluator evaluator = Settings.selector("A rule", selector);
        return new FunctionRule(selector, element -> element.is(evaluator), conversion);
    }

    @Override
    public boolean matches(Element element) {
        return predicate.test(element);
    }

    @Override
    public @Nullable String convert(Element element, String content) {
        return conversion.apply(element, content);
    }
}
