package io.github.agentmarkdown.convert.internal.extract;

import io.github.agentmarkdown.convert.internal.attribute.Values;
import io.github.agentmarkdown.convert.internal.dom.Dom;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.jsoup.nodes.Element;
import org.jspecify.annotations.Nullable;

/** Finds the heading that names a page: an {@code <h1>}, or an {@code <h2>} where that is missing or is the logo. */
final class TitleHeading {

    private static final int MAX_CANDIDATES = 40;

    private static final int MAX_LENGTH = 300;

    private static final long FRAME_CUES = Cue.MENU.bit | Cue.FOOTER.bit | Cue.OVERLAY.bit | Cue.SIDEBAR.bit;

    private static final Pattern HOME = Pattern.compile("/|https?://[^/?#]+/?");

    private final BlockList blocks;

    private final String documentTitle;

    private TitleHeading(BlockList blocks, String documentTitle) {
        this.blocks = blocks;
        this.documentTitle = documentTitle
                .substring(0, Math.min(documentTitle.length(), MAX_LENGTH))
                .toLowerCase(Locale.ROOT);
    }

    static @Nullable Block find(BlockList blocks, String documentTitle) {
        TitleHeading finder = new TitleHeading(blocks, documentTitle);
        Block first = finder.best("h1");
        if (first != null && (isInContent(first) || finder.isMostOfTitle(first))) {
            return first;
        }
        Block second = finder.best("h2");
        return first == null || (second != null && finder.isMostOfTitle(second)) ? second : first;
    }

    private @Nullable Block best(String tag) {
        List<Block> headings = blocks.outermost(block -> block.is(tag) && block.text > 0);
        Block best = null;
        int bestScore = -1;
        for (Block heading : headings.subList(0, Math.min(headings.size(), MAX_CANDIDATES))) {
            int score = (opensMain(heading) ? 2 : 0) + (isMostOfTitle(heading) ? 1 : 0);
            if (score > bestScore && !isInFrame(heading)) {
                best = heading;
                bestScore = score;
            }
        }
        return best;
    }

    // Further down, an <h1> may be one that a visitor wrote in an answer.
    private static boolean opensMain(Block heading) {
        Block main = heading;
        while (main != null && !main.is(Trait.MAIN)) {
            main = main.parent;
        }
        return main != null && heading.offset - main.offset < MeasuredPage.LONG_PROSE;
    }

    private boolean isMostOfTitle(Block heading) {
        return heading.text < MAX_LENGTH
                && heading.text * 3 > documentTitle.length()
                && documentTitle.contains(heading.element.text().toLowerCase(Locale.ROOT));
    }

    private static boolean isInContent(Block heading) {
        return heading.within(Trait.MAIN) || heading.within(Trait.ARTICLE);
    }

    private boolean isInFrame(Block heading) {
        Element link = Dom.find(heading.element, Dom.NEAR, inner -> inner.nameIs("a") && inner.hasAttr("href"));
        if (link != null && HOME.matcher(Values.href(link)).matches()) {
            return true;
        }
        if (heading.is("h1") && isInContent(heading)) {
            return false;
        }
        for (Block block = heading; block != null && !block.is(Trait.MAIN); block = block.parent) {
            boolean wrapsPage = block.parent == null || (block.prose > 0 && block.text * 2 > blocks.body.text);
            if (!wrapsPage && isFrame(block, heading.is("h1"))) {
                return true;
            }
        }
        return false;
    }

    // An <h1> gets the benefit of the doubt: many layouts put it in a toolbar or a side column.
    private static boolean isFrame(Block block, boolean lenient) {
        if (block.is("footer") || block.is(Trait.NAV) || block.isDialog()) {
            return true;
        }
        return block.named(Cue.BRAND)
                || block.named(Cue.CONSENT)
                || (!lenient && (block.is("aside") || (block.cues() & FRAME_CUES) != 0));
    }
}
