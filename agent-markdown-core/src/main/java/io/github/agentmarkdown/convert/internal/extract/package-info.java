/** Content told from chrome. Not supported API. */
@NullMarked
package io.github.agentmarkdown.convert.internal.extract;

import org.jspecify.annotations.NullMarked;
