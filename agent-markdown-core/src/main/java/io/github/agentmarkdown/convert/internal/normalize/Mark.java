package io.github.agentmarkdown.convert.internal.normalize;

import io.github.agentmarkdown.convert.internal.render.Kind;
import io.github.agentmarkdown.convert.internal.render.Part;
import org.jspecify.annotations.Nullable;

/** Emphasis, a link or the like, for as long as the page's element lasts. That may be for many blocks. */
final class Mark {

    private final Kind kind;

    private final String url;

    private final String title;

    private final boolean label;

    private boolean usedOnImage;

    private boolean usedOnText;

    private boolean usedInHeading;

    private Mark(Kind kind, String url, String title, boolean label) {
        this.kind = kind;
        this.url = url;
        this.title = title;
        this.label = label;
    }

    static Mark of(Kind kind) {
        return new Mark(kind, "", "", false);
    }

    static Mark link(String url, String title) {
        return new Mark(Kind.LINK, url, title, false);
    }

    /** Returns the bold type of a term, summary or title, which a heading does not need. */
    static Mark label() {
        return new Mark(Kind.STRONG, "", "", true);
    }

    Kind kind() {
        return kind;
    }

    boolean wasUsed() {
        return usedOnImage || usedOnText || usedInHeading;
    }

    /** Returns the part that shows this mark in a block, or {@code null} if it is not shown there. */
    @Nullable
    Part open(Part block, boolean image) {
        boolean heading = block.kind() == Kind.HEADING;
        if (kind != Kind.LINK) {
            return label && heading ? null : new Part(kind);
        }
        // A link around a whole card goes on its first image, its first text and its first heading, not on every line.
        boolean shown = heading ? !usedInHeading : image ? !wasUsed() : !usedOnText && !usedInHeading;
        usedInHeading |= heading;
        usedOnImage |= image;
        usedOnText |= !image;
        return shown ? new Part(kind, url, title) : null;
    }
}
