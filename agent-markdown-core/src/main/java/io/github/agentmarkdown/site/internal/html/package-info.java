/** Adds the alternate link and the llms.txt pointer to HTML as it streams past. */
@NullMarked
package io.github.agentmarkdown.site.internal.html;

import org.jspecify.annotations.NullMarked;
