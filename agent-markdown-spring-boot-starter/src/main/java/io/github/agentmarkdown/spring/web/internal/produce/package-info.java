/** Getting a page's Markdown: from a source, the cache or the converter. Not supported API. */
@NullMarked
package io.github.agentmarkdown.spring.web.internal.produce;

import org.jspecify.annotations.NullMarked;
