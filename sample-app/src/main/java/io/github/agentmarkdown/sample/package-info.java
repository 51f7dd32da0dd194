/** A small fern shop. Only {@code SampleApplication} and {@code PasteController} know about agent-markdown. */
@NullMarked
package io.github.agentmarkdown.sample;

import org.jspecify.annotations.NullMarked;
