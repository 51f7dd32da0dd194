package io.github.agentmarkdown.spring.web;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Adjusts the Markdown of a controller's pages, or of one handler method's. A method's annotation replaces its
 * controller's.
 *
 * <pre>
 * &#64;GetMapping("/checkout")
 * &#64;AgentMarkdown(enabled = false)
 * String checkout() { … }
 * </pre>
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target({ElementType.TYPE, ElementType.METHOD})
public @interface AgentMarkdown {

    /** Whether the pages have Markdown at all. If not, everyone gets their HTML and they have no twins. */
    boolean enabled() default true;

    /** The CSS selector of the pages' content, in place of {@code agent-markdown.extraction.content-selector}. */
    String contentSelector() default "";
}
