/** What a page says about itself. Not supported API. */
@NullMarked
package io.github.agentmarkdown.convert.internal.metadata;

import org.jspecify.annotations.NullMarked;
