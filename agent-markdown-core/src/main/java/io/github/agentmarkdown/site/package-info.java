/** The whole site, as agents find it: the llms.txt format. */
@NullMarked
package io.github.agentmarkdown.site;

import org.jspecify.annotations.NullMarked;
