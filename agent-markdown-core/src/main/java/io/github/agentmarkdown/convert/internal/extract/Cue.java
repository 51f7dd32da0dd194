package io.github.agentmarkdown.convert.internal.extract;

/** What a name or a label suggests that an element is. Sets of cues are bit masks, so 64 is the most. */
enum Cue {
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
    TOPIC,
    SETTING,
    SUGGESTIONS,
    ACTION,
    BUTTON,
    COLUMN,
    SCORE,
    NEW_WINDOW,
    UNSEEN,
    SWATCHES,
    FOOTNOTES,
    FORM_PAGE,
    ACCOUNT,
    SIGNATURE,
    PART,
    ENTRY,
    FILLER,
    IGNORE_REST,
    OPENER;

    @SuppressWarnings("EnumOrdinal") // The bits never leave the process.
    final long bit = 1L << ordinal();

    boolean in(long cues) {
        return (cues & bit) != 0;
    }
}
