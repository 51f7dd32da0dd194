/** The command line: one class for each command, which reads its options and reports the outcome. */
@NullMarked
package io.github.agentmarkdown.cli;

import org.jspecify.annotations.NullMarked;
