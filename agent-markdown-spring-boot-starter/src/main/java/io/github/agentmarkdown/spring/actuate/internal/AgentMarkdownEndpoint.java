package io.github.agentmarkdown.spring.actuate.internal;

import io.github.agentmarkdown.detect.Agent;
import io.github.agentmarkdown.detect.AgentCatalog;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.actuate.endpoint.InvalidEndpointRequestException;
import org.springframework.boot.actuate.endpoint.OperationResponseBody;
import org.springframework.boot.actuate.endpoint.annotation.DeleteOperation;
import org.springframework.boot.actuate.endpoint.annotation.Endpoint;
import org.springframework.boot.actuate.endpoint.annotation.ReadOperation;
import org.springframework.boot.actuate.endpoint.annotation.Selector;
import org.springframework.boot.actuate.endpoint.annotation.WriteOperation;

/**
 * The {@code agentmarkdown} endpoint: each {@link EndpointSection} under its name, and the catalog. Its answers are
 * {@link OperationResponseBody} maps, so the application's own JSON settings do not change them.
 */
@Endpoint(id = "agentmarkdown")
public final class AgentMarkdownEndpoint {

    private static final String CATALOG = "catalog";

    private final Map<String, EndpointSection> sections = new TreeMap<>();

    private final AgentCatalog catalog;

    public AgentMarkdownEndpoint(List<EndpointSection> sections, AgentCatalog catalog) {
        sections.forEach(section -> this.sections.put(section.name(), section));
        this.catalog = catalog;
    }

    /** Returns every section. The catalog is long and never changes, so it is sent only when asked for. */
    @ReadOperation
    public Map<String, Object> sections() {
        Map<String, Object> all = new LinkedHashMap<>();
        sections.forEach((name, section) -> all.put(name, section.describe()));
        return OperationResponseBody.of(all);
    }

    /** Returns one section, or the catalog, under its name. */
    @ReadOperation
    public @Nullable Map<String, Object> section(@Selector String name) {
        if (name.equals(CATALOG)) {
            return OperationResponseBody.of(Map.of(CATALOG, describeCatalog()));
        }
        EndpointSection section = sections.get(name);
        return section == null ? null : OperationResponseBody.of(Map.of(name, section.describe()));
    }

    /** Resets a section; the same as {@link #reset}, for sections where that means starting afresh. */
    @WriteOperation
    public void refresh(@Selector String name) {
        reset(name);
    }

    /** Resets a section. */
    @DeleteOperation
    public void reset(@Selector String name) {
        EndpointSection section = sections.get(name);
        if (section == null) {
            String reason = "The sections that can be reset are " + String.join(", ", sections.keySet());
            throw new InvalidEndpointRequestException(reason, reason);
        }
        section.reset();
    }

    private Map<String, Object> describeCatalog() {
        List<Map<String, Object>> agents =
                catalog.agents().stream().map(AgentMarkdownEndpoint::describe).toList();
        return new TreeMap<>(
                Map.of("agents", agents, "assistants", catalog.assistants(), "htmlBots", catalog.htmlBots()));
    }

    private static Map<String, Object> describe(Agent agent) {
        Map<String, Object> description = new LinkedHashMap<>();
        description.put("name", agent.name());
        description.put("operator", agent.operator());
        description.put("purpose", agent.purpose().id());
        description.put("tokens", agent.tokens());
        description.put("signers", agent.signers());
        description.put("plainText", agent.plainText());
        return description;
    }
}
