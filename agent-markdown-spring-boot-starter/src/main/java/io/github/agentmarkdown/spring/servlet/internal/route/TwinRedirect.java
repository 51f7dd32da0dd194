package io.github.agentmarkdown.spring.servlet.internal.route;

import io.github.agentmarkdown.convert.internal.attribute.WordLists;
import java.net.URI;
import java.net.URISyntaxException;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.util.StringUtils;

/**
 * Where a twin redirects to when its page does: to the target's twin if the page has moved, and to the target itself if
 * a guard sends the client there, since nobody can log in on a page of Markdown.
 *
 * @param location the value for the {@code Location} header
 * @param toTwin whether that is a twin
 */
public record TwinRedirect(String location, boolean toTwin) {

    private static final Set<String> SIGN_IN_NAMES =
            WordLists.read(TwinRedirect.class, "sign-in-names.txt").set("NAMES");

    /**
     * Returns the redirect for the one that a page answered with.
     *
     * @param moved whether the redirect is permanent or came from the page's own handler, as a guard's does not
     */
    public static TwinRedirect of(PageAddress page, String location, boolean moved) {
        try {
            // A relative location is relative to the page, which may be in another directory than its twin.
            URI url = page.url();
            URI given = new URI(location.startsWith("?") ? url.getRawPath() + location : location);
            URI target = url.resolve(given);
            String twin = twinOf(page, target, given.getRawAuthority() != null, moved);
            return twin != null
                    ? new TwinRedirect(
                            twin + (target.getRawFragment() == null ? "" : "#" + target.getRawFragment()), true)
                    : new TwinRedirect(location.startsWith("/") ? location : target.toASCIIString(), false);
        } catch (URISyntaxException | IllegalArgumentException malformed) {
            return new TwinRedirect(location, false);
        }
    }

    private static @Nullable String twinOf(PageAddress page, URI target, boolean absolute, boolean moved) {
        String withParameters = page.pathOf(target);
        if (withParameters == null) {
            return null;
        }
        String path = page.path().with(withParameters).withoutParameters();
        // The same page under https, www or a trailing slash.
        boolean same = withoutSlash(path).equals(withoutSlash(page.path().raw())) && page.isOwnHost(target);
        boolean follows = same || (moved && page.isOwnOrigin(target) && !isForSigningIn(path, target, page));
        String twin = follows ? page.twinOf(path) : null;
        if (twin == null) {
            return null;
        }
        if (!absolute) {
            return page.relative(twin, target.getRawQuery());
        }
        // The application chose the scheme and the host, and a relative URL would lead back to those that it left.
        String root = target.getRawPath().substring(0, target.getRawPath().length() - withParameters.length());
        return URI.create(target.getScheme() + "://" + target.getRawAuthority() + root + twin
                        + (target.getRawQuery() == null ? "" : "?" + target.getRawQuery()))
                .toASCIIString();
    }

    /** A page for signing in is known by its name, or by being told where to return to. */
    private static boolean isForSigningIn(String path, URI target, PageAddress page) {
        String own = page.path().decoded();
        return (target.getQuery() != null
                        && own.length() > 1
                        && target.getQuery().contains(own))
                || Stream.of(path.toLowerCase(Locale.ROOT).split("/", -1))
                        .map(segment -> segment.replaceAll("\\..*|[-_]", ""))
                        .anyMatch(SIGN_IN_NAMES::contains);
    }

    private static String withoutSlash(String path) {
        return StringUtils.trimTrailingCharacter(path, '/');
    }
}
