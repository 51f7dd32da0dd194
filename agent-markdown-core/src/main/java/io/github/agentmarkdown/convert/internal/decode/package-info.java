/** Bytes to text. Not supported API. */
@NullMarked
package io.github.agentmarkdown.convert.internal.decode;

import org.jspecify.annotations.NullMarked;
