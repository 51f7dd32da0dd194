/** What a reader of the page can see, or open. Not supported API. */
@NullMarked
package io.github.agentmarkdown.convert.internal.visibility;

import org.jspecify.annotations.NullMarked;
