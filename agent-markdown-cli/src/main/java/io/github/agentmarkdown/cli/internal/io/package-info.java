/** Bounded reading and safe writing, for files, the network and the terminal. */
@NullMarked
package io.github.agentmarkdown.cli.internal.io;

import org.jspecify.annotations.NullMarked;
