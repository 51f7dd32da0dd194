/** What a client gets: {@code Accept} parsing, the decision, and the URLs of pages and their twins. */
@NullMarked
package io.github.agentmarkdown.negotiate;

import org.jspecify.annotations.NullMarked;
