package io.github.agentmarkdown.detect;

import java.util.Locale;

/** Why an agent reads pages. */
public enum Purpose {

    /** It collects text to train models or build data sets. */
    TRAINING,

    /** It builds an index from which an assistant answers. */
    SEARCH,

    /** It fetches a page now, because a person asked. */
    USER,

    /** It reads for a programmer, from an editor, a terminal or a sandbox. */
    CODING,

    /** Its purpose is not known, as with every agent that the heuristic finds. */
    UNKNOWN;

    private final String id = name().toLowerCase(Locale.ROOT);

    /** Returns the name used in the catalog, properties and meter tags, such as {@code training}. */
    public String id() {
        return id;
    }
}
