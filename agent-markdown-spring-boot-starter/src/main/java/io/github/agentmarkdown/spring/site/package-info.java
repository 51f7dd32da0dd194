/** The site-wide routes, such as llms.txt, and how an application adds pages to them. */
@NullMarked
package io.github.agentmarkdown.spring.site;

import org.jspecify.annotations.NullMarked;
