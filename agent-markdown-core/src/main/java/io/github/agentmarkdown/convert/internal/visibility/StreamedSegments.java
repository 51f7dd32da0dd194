package io.github.agentmarkdown.convert.internal.visibility;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jsoup.nodes.Comment;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.Node;

/**
 * Puts the parts of a page that React sends late where its scripts would. A part arrives in a hidden element with an id
 * such as {@code S:0}, and replaces a {@code <template id="B:0">} with the stand-in that follows it.
 */
final class StreamedSegments {

    private static final Pattern SEGMENT = Pattern.compile("[\\w-]{0,40}S:[0-9a-f]{1,8}");

    private static final Pattern PLACEHOLDER = Pattern.compile("([\\w-]{0,40})[BP](:[0-9a-f]{1,8})");

    private static final Pattern MOVE = Pattern.compile("\\$R[CRS]\\(\"([^\"]{3,50})\", ?\"([^\"]{3,50})\"");

    /** The segments by id, each with the number of placeholders above it. */
    private final Map<String, Segment> segments = new HashMap<>();

    private final List<Element> placeholders = new ArrayList<>();

    /** The id of each placeholder's segment, where a script names it. */
    private final Map<String, String> scripted = new HashMap<>();

    private final IdentityHashMap<Node, Element> moves = new IdentityHashMap<>();

    private record Segment(Element element, int placeholdersAbove) {}

    static boolean isSegment(Element element) {
        String id = element.id();
        return id.indexOf(':') > 0 && SEGMENT.matcher(id).matches();
    }

    /** Takes note of an element. Elements must come in the order of the page. */
    void note(Element element) {
        if (element.nameIs("template") && PLACEHOLDER.matcher(element.id()).matches()) {
            placeholders.add(element);
        } else if (placeholders.isEmpty()) {
            return;
        } else if (element.nameIs("script")) {
            for (Matcher move = MOVE.matcher(element.data()); move.find(); ) {
                scripted.put(move.group(1), move.group(2));
                scripted.put(move.group(2), move.group(1));
            }
        } else if (isSegment(element)) {
            segments.putIfAbsent(element.id(), new Segment(element, placeholders.size()));
        }
    }

    /** Moves the segments, and tells whether there were any. */
    boolean moveIntoPlace() {
        Set<Element> parents = new LinkedHashSet<>();
        for (int i = 0; i < placeholders.size(); i++) {
            Element placeholder = placeholders.get(i);
            String sameNumber = PLACEHOLDER.matcher(placeholder.id()).replaceFirst("$1S$2");
            Segment segment = segments.remove(scripted.getOrDefault(placeholder.id(), sameNumber));
            // A segment only ever moves up the page, so none can end up inside itself.
            if (segment != null && i < segment.placeholdersAbove()) {
                moves.put(placeholder, segment.element());
                parents.add(placeholder.parent());
            }
        }
        parents.forEach(this::fill);
        return !parents.isEmpty();
    }

    // Each parent is refilled once, since every single insertion would renumber its children.
    private void fill(Element parent) {
        Deque<Node> pending = new ArrayDeque<>(parent.childNodes());
        List<Node> children = new ArrayList<>();
        parent.empty();
        boolean closed = true;
        while (!pending.isEmpty()) {
            Node node = pending.pop();
            Element segment = moves.remove(node);
            if (segment == null) {
                children.add(node);
                continue;
            }
            if (closed && node.attr("id").contains("B:")) {
                closed = dropStandIn(pending);
            }
            for (int i = segment.childNodeSize() - 1; i >= 0; i--) {
                pending.push(segment.childNode(i));
            }
            segment.empty();
        }
        children.forEach(parent::appendChild);
    }

    /** Drops the nodes up to the comment that ends the boundary, and tells whether there is one. */
    private static boolean dropStandIn(Deque<Node> pending) {
        int open = 1;
        int length = 0;
        for (Node node : pending) {
            length++;
            String mark = node instanceof Comment comment ? comment.getData() : "";
            open += mark.startsWith("$") ? 1 : 0;
            if (mark.equals("/$") && --open == 0) {
                for (int i = 0; i < length; i++) {
                    pending.pop();
                }
                return true;
            }
        }
        return false;
    }
}
