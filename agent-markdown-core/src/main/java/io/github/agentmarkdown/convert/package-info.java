/** HTML to Markdown. Start at {@link io.github.agentmarkdown.convert.MarkdownConverter}. */
@NullMarked
package io.github.agentmarkdown.convert;

import org.jspecify.annotations.NullMarked;
