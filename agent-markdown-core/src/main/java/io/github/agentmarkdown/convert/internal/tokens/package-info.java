/** Token counting. Not supported API. */
@NullMarked
package io.github.agentmarkdown.convert.internal.tokens;

import org.jspecify.annotations.NullMarked;
