package io.github.agentmarkdown.convert.internal.normalize;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * What an element's class, role or inline style says about it. An entry is a class ({@code .name}, in lower case, where
 * a last {@code *} stands for any ending), a role ({@code role=name}) or a declaration ({@code property:value}).
 */
enum Hint {
    BOLD("font-weight:bold font-weight:bolder font-weight:600 font-weight:700 font-weight:800 font-weight:900"),
    NOT_BOLD("font-weight:normal font-weight:400"),
    ITALIC("font-style:italic"),
    STRUCK(
            "text-decoration:line-through text-decoration-line:line-through .line-through .text-decoration-line-through .strikethrough"),
    RAISED("vertical-align:super"),
    LOWERED("vertical-align:sub"),
    BLOCK("display:block .d-block .block role=paragraph"),
    INLINE("display:inline .d-inline"),
    /** Its children are laid out apart, though no white space stands between them. */
    SPACED_CHILDREN(
            "display:flex display:inline-flex display:grid .flex .inline-flex .d-flex .d-inline-flex .grid role=tablist role=row .tabbed-labels"),
    SCREEN_READER(".sr-only .visually-hidden .visuallyhidden .screen-reader-text .a-offscreen"),
    SPACED(".badge .tag .chip role=tab role=button"),
    KEEPS_LINES(
            "white-space:pre white-space:pre-wrap white-space:pre-line white-space:break-spaces .whitespace-pre-wrap .whitespace-pre-line"),
    /** Decoration, or a second rendering of what the page also has in a better form. */
    NOISE(
            ".material-icons* .material-symbols* .mw-editsection .mw-cite-backlink .mathjax_preview .line-numbers-wrapper .line-numbers-rows"),
    HEADING("role=heading"),
    PICTURE("role=img"),
    EMOJI(".emoji .wp-smiley .emojione .twemoji .gemoji .smilie .smiley"),
    PERMALINK(
            ".headerlink .header-anchor .heading-anchor .hash-link .anchor .anchor-link .anchorjs-link .permalink .sl-anchor-link .heading-link .doc-anchor"),

    LIST("role=list"),
    ITEM("role=listitem"),
    NUMBERED(
            ".list-decimal .list-group-numbered list-style-type:decimal list-style:decimal list-style-type:decimal-leading-zero "
                    + "list-style-type:lower-alpha list-style-type:upper-alpha list-style-type:lower-latin list-style-type:upper-latin list-style-type:lower-roman list-style-type:upper-roman"),
    BULLETED("list-style-type:disc list-style:disc list-style-type:circle list-style-type:square"),

    LAYOUT("role=presentation role=none"),
    TABLE("role=table role=grid"),
    /** A box of cells with no rows, as in Javadoc. It is as wide as it has headers. */
    CELL_GRID(".summary-table .details-table"),

    CENTERED("text-align:center .text-center .halign-center .has-text-align-center"),
    RIGHT_ALIGNED("text-align:right .text-right .text-end .halign-right .has-text-align-right"),

    CODE_TABLE(
            ".highlighttable .lntable .rouge-table .hljs-ln .js-file-line-container .crayon-table .codehilitetable .highlight .syntaxhighlighter"),
    CODE_EDITOR(".cm-content .codemirror-code .w3-code"),
    CODE_LINE(".line .code-line .token-line .cm-line .ec-line .highlight-line .giallo-l"),
    GUTTER(
            ".lineno* .line-number* .linenumber* .line-num .line-no .ln .lnt .gutter .rouge-gutter .gl .hljs-ln-n* .blob-num .crayon-nums "
                    + ".react-syntax-highlighter-line-number .cm-gutter* .codemirror-gutter* .codemirror-linenumber .code-line-number .select-none user-select:none -webkit-user-select:none"),
    CODE_LABEL(".lang .code-language .language-name .code-lang .toolbar"),
    COPY(
            ".copy .copy-* .copybtn .copybutton* .btn-copy .btn-clipboard .clipboard* .code-copy* .md-clipboard .hljs-copy* .zeroclipboard-container"),

    MATH(
            ".katex .katex-display .math .arithmatex .mwe-math-element .math-inline .math-display .math-container .latex .tex .stemblock .js-inline-math .js-display-math .ztext-math"),
    DISPLAY_MATH(".katex-display .display .math-display .js-display-math .mwe-math-element-block"),
    MATHJAX_OUTPUT(".mathjax .mathjax_display .mathjax_svg .mathjax_svg_display .mathjax_chtml .mjxc-display"),

    NOTE_REFERENCE("role=doc-noteref .footnote-ref* .footnote-anchor .footnote .noteref .fnref .footnoteref"),
    BACKLINK(
            "role=doc-backlink .footnote-back* .reversefootnote .data-footnote-backref .footnote-return .backrefs .fn-backref"),

    CALLOUT(
            ".admonition .admonitionblock .theme-admonition .markdown-alert .callout .alert .custom-block .starlight-aside .notecard .bd-callout .gdoc-hint .book-hint .hint-container"),
    CALLOUT_TITLE(
            ".admonition-title .admonitionheading* .admonition-heading .markdown-alert-title .callout-title .callout-header .custom-block-title .starlight-aside__title .alert-heading .alert-title .hint-container-title"),

    TAB_LIST("role=tablist .tabbed-labels .nav-tabs"),
    TAB_PANEL("role=tabpanel .tabbed-block .tab-pane .tabpanel");

    private static final Map<String, Set<Hint>> BY_ENTRY = new HashMap<>();

    private static final List<Map.Entry<String, Hint>> BY_CLASS_PREFIX = new ArrayList<>();

    static {
        for (Hint hint : values()) {
            for (String entry : hint.entries.split(" ", -1)) {
                if (entry.endsWith("*")) {
                    BY_CLASS_PREFIX.add(Map.entry(entry.substring(0, entry.length() - 1), hint));
                } else {
                    BY_ENTRY.computeIfAbsent(entry, added -> EnumSet.noneOf(Hint.class))
                            .add(hint);
                }
            }
        }
    }

    private final String entries;

    Hint(String entries) {
        this.entries = entries;
    }

    static void collect(String entry, Set<Hint> hints) {
        Set<Hint> exact = BY_ENTRY.get(entry);
        if (exact != null) {
            hints.addAll(exact);
        }
        for (int i = 0; i < BY_CLASS_PREFIX.size(); i++) {
            if (entry.startsWith(BY_CLASS_PREFIX.get(i).getKey())) {
                hints.add(BY_CLASS_PREFIX.get(i).getValue());
            }
        }
    }
}
