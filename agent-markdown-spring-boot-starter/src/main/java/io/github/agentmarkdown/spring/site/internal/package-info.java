/** Reads the application's own pages and serves the site-wide routes. Not supported API. */
@NullMarked
package io.github.agentmarkdown.spring.site.internal;

import org.jspecify.annotations.NullMarked;
