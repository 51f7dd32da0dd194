/** Properties and wiring. The properties and the auto-configurations' names are supported; nothing else here is. */
@NullMarked
package io.github.agentmarkdown.spring.autoconfigure;

import org.jspecify.annotations.NullMarked;
