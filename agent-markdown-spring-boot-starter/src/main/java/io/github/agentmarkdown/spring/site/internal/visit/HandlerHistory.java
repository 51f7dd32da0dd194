package io.github.agentmarkdown.spring.site.internal.visit;

import io.github.agentmarkdown.site.internal.crawl.Response;
import io.github.agentmarkdown.site.internal.text.Urls;
import java.net.URI;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;

/**
 * Remembers which handlers have answered a link as actions do: with a redirect, or with nothing. It outlives a crawl,
 * or each refresh would run such a handler once more.
 *
 * <p>A handler of pages may redirect too, for one that is gone. So once it has served a page, it is avoided only for
 * the URLs of the same shape as one that redirected, and not even for those if one of them was a page.
 */
final class HandlerHistory {

    private static final int MAX_SHAPES = 2000;
    private static final Pattern ID = Pattern.compile("\\p{XDigit}{8}[\\p{XDigit}-]{8,}|\\d+");
    private static final Pattern SPELLING = Pattern.compile("(?:/index)?(?:\\.[a-z]{3,5})?/*$");

    // Handlers are told apart by equals, and some mappings make a new one for each request.
    private static final int MAX_HANDLERS = 5000;

    private final Map<Object, Shapes> handlers = new HashMap<>();

    synchronized void note(Object handler, Response response, boolean linked) {
        boolean page = response.status() == 200 && response.isHtml();
        if (!(page || (linked && acted(response)))
                || (handlers.size() >= MAX_HANDLERS && !handlers.containsKey(handler))) {
            return;
        }
        Shapes known = handlers.computeIfAbsent(handler, any -> new Shapes());
        add(page ? known.pages : known.actions, response.url());
        response.redirect().ifPresent(target -> add(known.targets, target));
    }

    /** Returns why a link to a handler should not be followed. */
    synchronized Optional<String> signAgainst(Object handler, URI url) {
        Shapes known = handlers.get(handler);
        if (known == null || known.actions.isEmpty()) {
            return Optional.empty();
        }
        String shape = shapeOf(url);
        boolean mayBePage = !known.pages.isEmpty() || known.targets.contains(shape);
        return known.pages.contains(shape) || (mayBePage && !known.actions.contains(shape))
                ? Optional.empty()
                : Optional.of("its handler has answered a link with a redirect, or with nothing");
    }

    private static boolean acted(Response response) {
        int status = response.status();
        boolean moved = status == 301 || status == 308;
        return response.redirect()
                .map(target -> !moved && !isRespelling(response.url(), target))
                .orElse(status > 200 && status < 300);
    }

    /** Tells whether a redirect only adds a slash, a slug or a language, or changes the case, extension or origin. */
    private static boolean isRespelling(URI from, URI to) {
        String before = stemOf(from);
        String after = stemOf(to);
        boolean keepsQuery = from.getRawQuery() == null || from.getRawQuery().equals(to.getRawQuery());
        return keepsQuery
                && (after.endsWith(before) || after.startsWith(before + "/") || after.startsWith(before + "-"));
    }

    private static String stemOf(URI url) {
        return SPELLING.matcher(url.getRawPath().toLowerCase(Locale.ROOT)).replaceFirst("");
    }

    private static void add(Set<String> shapes, URI url) {
        if (shapes.size() < MAX_SHAPES) {
            shapes.add(shapeOf(url));
        }
    }

    private static String shapeOf(URI url) {
        return ID.matcher(Urls.target(url)).replaceAll("0");
    }

    private static final class Shapes {
        final Set<String> pages = new HashSet<>();
        final Set<String> actions = new HashSet<>();
        final Set<String> targets = new HashSet<>();
    }
}
