package io.github.agentmarkdown.spring.actuate.internal.console;

import io.github.agentmarkdown.spring.actuate.internal.AgentMarkdownEndpoint;
import jakarta.servlet.http.HttpServletRequest;
import java.util.Map;
import java.util.Optional;
import org.springframework.aot.hint.annotation.RegisterReflectionForBinding;
import org.springframework.boot.actuate.endpoint.OperationResponseBody;
import org.springframework.boot.actuate.endpoint.annotation.ReadOperation;
import org.springframework.boot.actuate.endpoint.annotation.Selector;
import org.springframework.boot.actuate.endpoint.web.WebEndpointResponse;
import org.springframework.boot.actuate.endpoint.web.annotation.EndpointWebExtension;
import org.springframework.http.MediaType;
import org.springframework.web.context.request.RequestContextHolder;
import org.springframework.web.context.request.ServletRequestAttributes;

/**
 * Adds the console to the endpoint. Its page, files and queries are all read operations, so Actuator exposes and guards
 * them with the rest.
 */
@EndpointWebExtension(endpoint = AgentMarkdownEndpoint.class)
@RegisterReflectionForBinding({
    ConsoleSettings.class,
    SampleClient.class,
    Inspection.class,
    SiteOverview.Listing.class,
    SiteOverview.Repeat.class,
    SiteQueries.Result.class
})
public final class ConsoleExtension {

    private static final String CONSOLE = "console";

    private final AgentMarkdownEndpoint endpoint;

    private final ConsoleQueries queries;

    /** Takes the endpoint, whose sections share their place in the path with the console. */
    public ConsoleExtension(AgentMarkdownEndpoint endpoint, ConsoleQueries queries) {
        this.endpoint = endpoint;
        this.queries = queries;
    }

    /** Returns a section, or the console's page. */
    @ReadOperation
    public WebEndpointResponse<Object> section(@Selector String name) {
        return name.equals(CONSOLE)
                ? ConsoleFiles.page()
                : Optional.<Object>ofNullable(endpoint.section(name))
                        .map(WebEndpointResponse::new)
                        .orElseGet(ConsoleExtension::notFound);
    }

    /** Answers a client that prefers HTML. A selector cannot be a fixed word, so the sections arrive here too. */
    @ReadOperation(produces = MediaType.TEXT_HTML_VALUE)
    public WebEndpointResponse<Object> page(@Selector String name) {
        return name.equals(CONSOLE)
                ? ConsoleFiles.page()
                : Optional.<Object>ofNullable(endpoint.section(name))
                        .map(section -> new WebEndpointResponse<>(section, MediaType.APPLICATION_JSON))
                        .orElseGet(ConsoleExtension::notFound);
    }

    /** Returns one of the console's files, or the answer to one of its queries under the query's name. */
    @ReadOperation
    public WebEndpointResponse<Object> part(@Selector String name, @Selector String part) {
        if (!name.equals(CONSOLE)) {
            return notFound();
        }
        try {
            return ConsoleFiles.named(part)
                    .or(() -> queries.answer(part, request())
                            .map(answer -> json(part, answer, WebEndpointResponse.STATUS_OK)))
                    .orElseGet(ConsoleExtension::notFound);
        } catch (ConsoleProblem problem) {
            return json("problem", problem.sentence, problem.status.value());
        }
    }

    // No one annotation makes an operation's parameter optional on both lines of Spring Boot.
    private static HttpServletRequest request() {
        return ((ServletRequestAttributes) RequestContextHolder.currentRequestAttributes()).getRequest();
    }

    private static WebEndpointResponse<Object> json(String name, Object value, int status) {
        return new WebEndpointResponse<>(OperationResponseBody.of(Map.of(name, value)), status);
    }

    private static WebEndpointResponse<Object> notFound() {
        return new WebEndpointResponse<>(WebEndpointResponse.STATUS_NOT_FOUND);
    }
}
