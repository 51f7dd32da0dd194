package io.github.agentmarkdown.detect;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Judges a client that the catalog does not list, by the general signs in its {@code User-Agent}.
 *
 * <p>A monitor or a search engine that gets Markdown is harmed, while an agent that gets HTML only pays for more tokens.
 * So a client is an agent only with a sign of AI, and any sign of needing HTML outweighs that.
 */
final class Heuristic {

    private static final Signals AI = signals("ai");

    private static final Signals BOT = signals("bot");

    private static final Signals AUTOMATION = signals("automation");

    private static final Signals DEVICE = signals("device");

    private static final Signals SEARCH = signals("search");

    private static final Signals HTML = signals("html");
    private static final Signals PERHAPS_HTML = signals("perhaps-html");

    private final TokenTable htmlBots;

    /** The bots that the wider rule spares, or {@code null} while that rule is off. */
    private final @Nullable TokenTable sparedByWiderRule;

    Heuristic(AgentCatalog catalog, boolean requireAiSign) {
        this.htmlBots = new TokenTable(catalog.htmlBots());
        this.sparedByWiderRule = requireAiSign ? null : new TokenTable(catalog.sparedByWiderRule());
    }

    /**
     * Tells whether a header is that of software in a person's hands: it names a device, and does not announce a bot. This
     * allocates nothing, and ends the matter for a browser on plain HTTP, which sends no {@code Sec-Fetch} headers.
     */
    static boolean isPersonal(String userAgent) {
        return DEVICE.foundIn(userAgent)
                && !BOT.foundIn(userAgent)
                && !AUTOMATION.foundIn(userAgent)
                && !ClientName.hasAddress(userAgent);
    }

    /** Returns the client if it is likely an AI agent. */
    @Nullable
    Detection agent(String userAgent) {
        if (isLeftAlone(userAgent) || PERHAPS_HTML.foundIn(userAgent)) {
            return null;
        }
        ClientName client = new ClientName(userAgent);
        // An assistant's own index calls itself a search bot. An ordinary search engine may merely live at .ai.
        boolean agent = showsAi(client.names()) || (showsAi(client.addresses()) && !SEARCH.foundIn(userAgent));
        boolean byWiderRule =
                sparedByWiderRule != null && isBotLike(client, userAgent) && !sparedByWiderRule.foundIn(userAgent);
        return agent || byWiderRule ? unknown(client) : null;
    }

    /** Returns the client if its name is bot-like, and nothing tells what kind of bot it is. */
    @Nullable
    Detection bot(String userAgent) {
        if (!BOT.foundIn(userAgent) || isLeftAlone(userAgent)) {
            return null;
        }
        ClientName client = new ClientName(userAgent);
        return isBotLike(client, userAgent) ? unknown(client) : null;
    }

    private boolean isLeftAlone(String userAgent) {
        return isPersonal(userAgent) || htmlBots.foundIn(userAgent) || HTML.foundIn(userAgent);
    }

    private static boolean isBotLike(ClientName client, String userAgent) {
        return BOT.foundIn(client.names()) && !SEARCH.foundIn(userAgent);
    }

    private static boolean showsAi(String text) {
        return AI.foundIn(text) || AI.foundIn(HeaderWords.splitAtCapitals(text));
    }

    private static Detection unknown(ClientName client) {
        String token = client.productToken(product -> showsAi(product) || BOT.foundIn(product));
        List<String> tokens = token.isEmpty() ? List.of() : List.of(token);
        return new Detection(
                DetectionLayer.HEURISTIC, new Agent("unknown", "unknown", Purpose.UNKNOWN, tokens, List.of(), false));
    }

    private static Signals signals(String kind) {
        return new Signals(CatalogFile.list("signals.txt", kind));
    }
}
