/** Reads a page's HTML, in all its spellings, into a tree that has only what Markdown can say. Not supported API. */
@NullMarked
package io.github.agentmarkdown.convert.internal.normalize;

import org.jspecify.annotations.NullMarked;
