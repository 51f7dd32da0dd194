/** Adds the Markdown twins and the site files to a folder of HTML. */
@NullMarked
package io.github.agentmarkdown.cli.internal.mirror;

import org.jspecify.annotations.NullMarked;
