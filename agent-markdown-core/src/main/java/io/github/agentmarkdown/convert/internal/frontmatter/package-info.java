/** The YAML block above the Markdown. Not supported API. */
@NullMarked
package io.github.agentmarkdown.convert.internal.frontmatter;

import org.jspecify.annotations.NullMarked;
