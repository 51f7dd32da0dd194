/** Writes llms.txt and its family from a site's pages. Not supported API. */
@NullMarked
package io.github.agentmarkdown.site.internal.files;

import org.jspecify.annotations.NullMarked;
