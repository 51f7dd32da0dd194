/** Who is asking: the catalog of AI agents, and the detector that finds them in a request's headers. */
@NullMarked
package io.github.agentmarkdown.detect;

import org.jspecify.annotations.NullMarked;
