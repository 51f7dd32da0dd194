package io.github.agentmarkdown.spring.serve.internal;

import java.util.Locale;

/** The names by which logs, meters and the endpoint know an enum's constants. */
public final class EnumIds {

    private EnumIds() {}

    /** Returns a name such as {@code known-agent} for {@code KNOWN_AGENT}. */
    public static String of(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
