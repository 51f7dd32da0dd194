/** Reading and writing the bits of Markdown that site files are made of. Not supported API. */
@NullMarked
package io.github.agentmarkdown.site.internal.text;

import org.jspecify.annotations.NullMarked;
