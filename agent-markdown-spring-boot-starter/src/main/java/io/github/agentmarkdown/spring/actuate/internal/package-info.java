/** The meters and the Actuator endpoint, fed by application events. Public only for wiring: not API. */
@NullMarked
package io.github.agentmarkdown.spring.actuate.internal;

import org.jspecify.annotations.NullMarked;
