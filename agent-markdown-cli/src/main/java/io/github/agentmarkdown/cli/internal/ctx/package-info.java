/** Gathers the documents behind the links of an llms.txt. */
@NullMarked
package io.github.agentmarkdown.cli.internal.ctx;

import org.jspecify.annotations.NullMarked;
