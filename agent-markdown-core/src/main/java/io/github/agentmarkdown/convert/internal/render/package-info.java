/** The normalized tree, and the flexmark renderers that write it as Markdown. Not supported API. */
@NullMarked
package io.github.agentmarkdown.convert.internal.render;

import org.jspecify.annotations.NullMarked;
