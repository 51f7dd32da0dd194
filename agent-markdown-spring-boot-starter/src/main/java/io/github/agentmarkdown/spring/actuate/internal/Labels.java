package io.github.agentmarkdown.spring.actuate.internal;

import io.github.agentmarkdown.detect.Agent;
import io.github.agentmarkdown.detect.AgentCatalog;
import io.github.agentmarkdown.detect.Detection;
import io.github.agentmarkdown.spring.web.AgentRequestEvent;
import io.github.agentmarkdown.spring.web.AssistantReferralEvent;
import java.util.HashSet;
import java.util.Set;

/**
 * The names under which events are counted. They come from the catalog and from enums alone, so their number is bounded
 * even when an application's own detector names agents after the request.
 */
final class Labels {

    private static final String NONE = "none";

    private static final String UNKNOWN = "unknown";

    private static final String OTHER = "other";

    private final Set<String> agents = new HashSet<>(Set.of(UNKNOWN));

    private final Set<String> assistants;

    Labels(AgentCatalog catalog) {
        catalog.agents().stream().map(Agent::name).forEach(agents::add);
        assistants = Set.copyOf(catalog.assistants());
    }

    Request of(AgentRequestEvent event) {
        Detection detection = event.detection();
        String outcome = event.outcome().id();
        if (detection == null) {
            return new Request(NONE, NONE, NONE, outcome);
        }
        Agent agent = detection.agent();
        String name = agents.contains(agent.name()) ? agent.name() : OTHER;
        return new Request(name, agent.purpose().id(), detection.layer().id(), outcome);
    }

    String of(AssistantReferralEvent event) {
        return assistants.contains(event.assistant()) ? event.assistant() : OTHER;
    }

    record Request(String agent, String purpose, String detection, String outcome) {}
}
