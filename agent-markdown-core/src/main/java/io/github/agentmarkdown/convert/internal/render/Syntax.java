package io.github.agentmarkdown.convert.internal.render;

import io.github.agentmarkdown.convert.CodeStyle;
import io.github.agentmarkdown.convert.HeadingStyle;
import io.github.agentmarkdown.convert.LinkStyle;

/**
 * The choices among Markdown's spellings.
 *
 * @param headings the heading style
 * @param bullet the list bullet
 * @param thematicBreak the horizontal rule
 * @param code the style of code blocks
 * @param fence the character of code fences
 * @param emphasis the delimiter of emphasis
 * @param strong the delimiter of strong emphasis
 * @param links the link style
 */
public record Syntax(
        HeadingStyle headings,
        char bullet,
        String thematicBreak,
        CodeStyle code,
        char fence,
        char emphasis,
        char strong,
        LinkStyle links) {}
