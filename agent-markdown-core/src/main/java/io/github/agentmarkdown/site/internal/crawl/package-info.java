/** Finds a site's pages as an anonymous crawler would. Not supported API. */
@NullMarked
package io.github.agentmarkdown.site.internal.crawl;

import org.jspecify.annotations.NullMarked;
