/** What {@code benchmarks/run} measures. Only what JMH's generated code calls is public. */
@NullMarked
package io.github.agentmarkdown.benchmarks;

import org.jspecify.annotations.NullMarked;
