/** Scores a site: a survey asks it as several kinds of visitor, and weighted checks judge the answers. */
@NullMarked
package io.github.agentmarkdown.cli.internal.audit;

import org.jspecify.annotations.NullMarked;
