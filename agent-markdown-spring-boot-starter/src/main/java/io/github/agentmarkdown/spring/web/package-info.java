/** What an application annotates, implements and listens to in order to shape its Markdown. */
@NullMarked
package io.github.agentmarkdown.spring.web;

import org.jspecify.annotations.NullMarked;
