/** The values of attributes, as the stages compare them. Not supported API. */
@NullMarked
package io.github.agentmarkdown.convert.internal.attribute;

import org.jspecify.annotations.NullMarked;
