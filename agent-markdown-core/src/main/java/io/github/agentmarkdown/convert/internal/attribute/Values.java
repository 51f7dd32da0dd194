package io.github.agentmarkdown.convert.internal.attribute;

import java.util.Locale;
import org.jsoup.nodes.Element;

/** Reads attributes in one spelling, where a page may use several. A missing attribute is an empty string. */
public final class Values {

    // Longer values are left as they are: the parser copies an unclosed link into every paragraph after it.
    private static final int LONGEST = 2048;

    private Values() {}

    /** Returns a value that is made of keywords, such as a {@code role} or a {@code style}, in lower case. */
    public static String keyword(Element element, String name) {
        String value = element.attr(name);
        return value.length() > LONGEST ? value : value.trim().toLowerCase(Locale.ROOT);
    }

    /** Returns a link's target, without white space around it. */
    public static String href(Element link) {
        String value = link.attr("href");
        return value.length() > LONGEST ? value : value.trim();
    }
}
