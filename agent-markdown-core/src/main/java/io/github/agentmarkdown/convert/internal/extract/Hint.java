package io.github.agentmarkdown.convert.internal.extract;

/** What a name or a label suggests that an element is. Sets of hints are bit masks, so 32 is the most. */
enum Hint {
    MAIN,
    HEADER,
    FOOTER,
    BRAND,
    MENU,
    FILTER,
    SIDEBAR,
    CONTROL,
    VERB,
    CONTENTS,
    MORE,
    PAGER,
    ASIDE,
    DISCUSSION,
    NOTICE,
    SHARE,
    CONSENT,
    ACCEPT,
    OVERLAY,
    AD,
    SIGNUP,
    RELATED,
    TEASERS,
    PITCH,
    POST,
    STATISTIC,
    TABS,
    PART,
    ENTRY,
    FILLER,
    IGNORE_REST,
    OPENER;

    @SuppressWarnings("EnumOrdinal") // The bits never leave the process.
    final int bit = 1 << ordinal();

    boolean in(int hints) {
        return (hints & bit) != 0;
    }
}
