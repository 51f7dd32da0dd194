package io.github.agentmarkdown.site.internal.html;

import io.github.agentmarkdown.site.internal.html.TagScanner.Event;
import java.util.Arrays;
import java.util.Locale;
import java.util.Set;

/**
 * Follows one page to the start of its body, and places the additions. It works on code units, which are bytes or
 * characters: markup is ASCII in both.
 */
final class Injection {

    /** How far into the body a pointer of the page's own is looked for, and so the most that is ever held back. */
    static final int LOOKAHEAD = 512;

    private static final Set<String> DOCUMENT_STARTS = Set.of("html", "head", "body");

    /** The start tags that do not open the body. */
    private static final Set<String> HEAD_TAGS = Set.of(
            "html",
            "head",
            "base",
            "basefont",
            "bgsound",
            "link",
            "meta",
            "noframes",
            "noscript",
            "script",
            "style",
            "template",
            "title");

    private static final Set<String> BODY_OPENING_END_TAGS = Set.of("body", "html", "br");

    /** As a character, and as UTF-8 bytes. */
    private static final String BYTE_ORDER_MARK = "\uFEFF\u00EF\u00BB\u00BF";

    private enum Region {
        PROLOG,
        HEAD,
        /** After {@code </head>}, or inside the {@code body} tag. */
        BEFORE_BODY,
        /** In the body, of which nothing has been seen that a browser could act on. */
        EMPTY_BODY,
        BODY,
        DONE
    }

    private final HtmlAdditions additions;

    private final TagScanner scanner = new TagScanner();

    private final StringBuilder pending = new StringBuilder();

    private Region region = Region.PROLOG;

    private boolean hasLink;

    private int openTemplates;

    /** Where in {@link #pending} the body starts. */
    private int bodyStart;

    Injection(HtmlAdditions additions) {
        this.additions = additions;
    }

    /** Tells whether the rest of the page may bypass this object, once it has been drained. */
    boolean isDone() {
        return region == Region.DONE;
    }

    /**
     * Takes the next unit.
     *
     * @param meaning the unit itself, or any letter beyond ASCII if it is part of one and only looks like markup
     */
    void accept(char unit, char meaning) {
        pending.append(unit);
        if (region == Region.PROLOG && BYTE_ORDER_MARK.indexOf(unit) >= 0) {
            return;
        }
        for (Event event = scanner.next(meaning); event != Event.NONE; event = scanner.following()) {
            // One event may move through several regions: "<p" ends an implied head and starts an implied body.
            inProlog(event);
            if (!isInsideTemplate(event)) {
                inHead(event);
                beforeBody(event);
                inBody(event);
            }
        }
        if (isLookingAhead() && pending.length() - bodyStart >= LOOKAHEAD) {
            addPointer();
        }
    }

    /** Stops looking ahead if that keeps something from the reader, who has a right to all that was flushed. */
    void hurry() {
        if (region == Region.BODY) {
            addPointer();
        }
    }

    /** Ends the page. */
    void finish() {
        if (isLookingAhead()) {
            addPointer();
        }
        region = Region.DONE;
    }

    /** Removes and returns the units before which nothing more can be inserted. */
    String drain() {
        int end = isLookingAhead() ? bodyStart : pending.length() - (isDone() ? 0 : scanner.undecided());
        String settled = pending.substring(0, end);
        pending.delete(0, end);
        bodyStart = 0;
        return settled;
    }

    private void inProlog(Event event) {
        if (region == Region.PROLOG) {
            boolean document =
                    event == Event.DOCTYPE || (event == Event.START_TAG && DOCUMENT_STARTS.contains(scanner.name()));
            region = document ? Region.HEAD : Region.DONE;
        }
    }

    private boolean isInsideTemplate(Event event) {
        if (isLookingAhead()) {
            return false;
        }
        boolean inside = openTemplates > 0;
        if (event == Event.START_TAG && scanner.name().equals("template")) {
            openTemplates++;
        } else if (inside && event == Event.END_TAG && scanner.name().equals("template")) {
            openTemplates--;
        }
        return inside;
    }

    private void inHead(Event event) {
        if (region != Region.HEAD) {
            return;
        }
        if (event == Event.ATTRIBUTES) {
            hasLink |= isAlternateLink();
        } else if (opensBody(event) || (event == Event.END_TAG && scanner.name().equals("head"))) {
            pending.insert(tokenStart(), hasLink ? "" : additions.link());
            region = additions.indexUrl() == null ? Region.DONE : Region.BEFORE_BODY;
        }
    }

    private void beforeBody(Event event) {
        if (region != Region.BEFORE_BODY) {
            return;
        }
        String tag = event == Event.START_TAG || event == Event.ATTRIBUTES ? scanner.name() : "";
        if (tag.equals("frameset")) {
            region = Region.DONE;
        } else if (tag.equals("body")) {
            if (event == Event.ATTRIBUTES) {
                bodyStart = pending.length();
                region = Region.EMPTY_BODY;
            }
        } else if (opensBody(event)) {
            bodyStart = tokenStart();
            region = Region.EMPTY_BODY;
        }
    }

    private void inBody(Event event) {
        if (!isLookingAhead() || bodyStart == pending.length()) {
            return;
        }
        if (event == Event.ATTRIBUTES && isPointer()) {
            region = Region.DONE;
        } else if (event == Event.START_TAG && scanner.name().equals("nav")) {
            // Agents drop navigation, so a link in there points them nowhere.
            addPointer();
        } else if (event != Event.START_TAG) {
            region = Region.BODY;
        }
    }

    private boolean opensBody(Event event) {
        return switch (event) {
            case TEXT -> true;
            case START_TAG -> !HEAD_TAGS.contains(scanner.name());
            case END_TAG -> BODY_OPENING_END_TAGS.contains(scanner.name());
            case NONE, DOCTYPE, ATTRIBUTES -> false;
        };
    }

    private boolean isAlternateLink() {
        return scanner.name().equals("link")
                && Arrays.asList(lowerCase("rel").split("\\s+")).contains("alternate")
                && lowerCase("type").startsWith("text/markdown");
    }

    private boolean isPointer() {
        String href = lowerCase("href");
        boolean toIndex =
                href.equalsIgnoreCase(additions.indexUrl()) || (href.endsWith("llms.txt") && !href.contains("//"));
        return scanner.attribute(HtmlAdditions.POINTER_MARK) != null
                || (scanner.name().equals("a") && toIndex);
    }

    private String lowerCase(String attribute) {
        String value = scanner.attribute(attribute);
        return value == null ? "" : value.strip().toLowerCase(Locale.ROOT);
    }

    private boolean isLookingAhead() {
        return region == Region.EMPTY_BODY || region == Region.BODY;
    }

    private int tokenStart() {
        return pending.length() - scanner.tokenLength();
    }

    private void addPointer() {
        pending.insert(bodyStart, additions.pointer());
        region = Region.DONE;
    }
}
