package io.github.agentmarkdown.detect;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.StringTokenizer;
import org.jspecify.annotations.Nullable;

/** The built-in detector: the three {@linkplain DetectionLayer layers}, in order, over one catalog. */
final class LayeredDetector implements AgentDetector {

    private static final Detection UNKNOWN = new Detection(
            DetectionLayer.HEURISTIC, new Agent("unknown", "unknown", Purpose.UNKNOWN, List.of(), List.of(), false));

    private final Set<DetectionLayer> layers;

    private final TokenTable agentTokens;

    private final List<Detection> byTokenPosition = new ArrayList<>();

    private final Map<String, Detection> bySigner = new HashMap<>();

    private final TokenTable htmlBots;

    private final Signals botSignals;

    private final Signals htmlSignals;

    LayeredDetector(AgentCatalog catalog, Set<DetectionLayer> layers) {
        List<String> tokens = new ArrayList<>();
        for (Agent agent : catalog.agents()) {
            for (String token : agent.tokens()) {
                tokens.add(token);
                byTokenPosition.add(new Detection(DetectionLayer.UA_MATCH, agent));
            }
            for (String signer : agent.signers()) {
                bySigner.putIfAbsent(signer, new Detection(DetectionLayer.SIGNATURE_AGENT, agent));
            }
        }
        this.layers = Set.copyOf(layers);
        this.agentTokens = new TokenTable(tokens);
        this.htmlBots = new TokenTable(catalog.htmlBots());
        this.botSignals = new Signals(CatalogFile.BUILT_IN.botSignals());
        this.htmlSignals = new Signals(CatalogFile.BUILT_IN.htmlSignals());
    }

    @Override
    public Optional<Detection> detect(RequestHeaders headers) {
        Detection found = null;
        if (layers.contains(DetectionLayer.UA_MATCH)) {
            found = byToken(headers);
        }
        if (found == null && layers.contains(DetectionLayer.SIGNATURE_AGENT)) {
            found = bySigner(headers);
        }
        if (found == null && layers.contains(DetectionLayer.HEURISTIC)) {
            found = byHeuristic(headers);
        }
        return Optional.ofNullable(found);
    }

    private @Nullable Detection byToken(RequestHeaders headers) {
        String userAgent = headers.get("User-Agent");
        int position = userAgent == null ? TokenTable.NOT_FOUND : agentTokens.find(userAgent);
        return position == TokenTable.NOT_FOUND ? null : byTokenPosition.get(position);
    }

    private @Nullable Detection bySigner(RequestHeaders headers) {
        String header = headers.get("Signature-Agent");
        if (header != null) {
            for (String host : SignatureAgent.hosts(header)) {
                Detection found = bySigner.get(host);
                if (found != null) {
                    return found;
                }
            }
        }
        return null;
    }

    private @Nullable Detection byHeuristic(RequestHeaders headers) {
        String userAgent = headers.get("Sec-Fetch-Mode") == null ? headers.get("User-Agent") : null;
        // The first test allocates nothing, and ends the matter for a browser on plain HTTP, which sends no Sec-Fetch.
        boolean found = userAgent != null
                && botSignals.foundIn(userAgent)
                && !htmlBots.foundIn(userAgent)
                && !htmlSignals.foundIn(userAgent)
                && botSignals.foundIn(withoutAddresses(userAgent));
        return found ? UNKNOWN : null;
    }

    // Clients of every kind link to a page called bot.html, so only the name itself counts as bot-like.
    private static String withoutAddresses(String userAgent) {
        StringBuilder names = new StringBuilder();
        for (StringTokenizer parts = new StringTokenizer(userAgent, " ;,()"); parts.hasMoreTokens(); ) {
            String part = parts.nextToken();
            if (!part.contains("://") && !part.contains("@") && !part.startsWith("www.") && !part.startsWith("+")) {
                names.append(part).append(' ');
            }
        }
        return names.toString();
    }
}
