package io.github.agentmarkdown.spring.servlet.internal;

import io.github.agentmarkdown.spring.serve.internal.ContentTypes;
import io.github.agentmarkdown.spring.serve.internal.HtmlStart;
import io.github.agentmarkdown.spring.serve.internal.Route.Kind;
import io.github.agentmarkdown.spring.servlet.internal.route.HandlerRoutes;
import io.github.agentmarkdown.spring.web.AgentMarkdown;
import jakarta.servlet.http.HttpServletRequest;
import java.nio.charset.StandardCharsets;
import org.jspecify.annotations.Nullable;
import org.springframework.core.MethodParameter;
import org.springframework.core.io.Resource;
import org.springframework.http.MediaType;
import org.springframework.http.converter.HttpMessageConverter;
import org.springframework.http.server.ServerHttpRequest;
import org.springframework.http.server.ServerHttpResponse;
import org.springframework.http.server.ServletServerHttpRequest;
import org.springframework.web.bind.annotation.ControllerAdvice;
import org.springframework.web.method.HandlerMethod;
import org.springframework.web.servlet.HandlerMapping;
import org.springframework.web.servlet.mvc.method.annotation.ResponseBodyAdvice;

/**
 * Settles whether a handler without {@code produces} has returned a page. Its content type cannot tell: Spring labels
 * a string with whatever the client accepts.
 */
@ControllerAdvice
public final class HtmlBodyAdvice implements ResponseBodyAdvice<Object> {

    private static final MediaType HTML = new MediaType(MediaType.TEXT_HTML, StandardCharsets.UTF_8);

    @Override
    public boolean supports(MethodParameter returnType, Class<? extends HttpMessageConverter<?>> converterType) {
        return true;
    }

    @Override
    public @Nullable Object beforeBodyWrite(
            @Nullable Object body,
            MethodParameter returnType,
            MediaType selectedContentType,
            Class<? extends HttpMessageConverter<?>> converterType,
            ServerHttpRequest request,
            ServerHttpResponse response) {
        if (!(request instanceof ServletServerHttpRequest servlet)) {
            return body;
        }
        HttpServletRequest servletRequest = servlet.getServletRequest();
        Exchange exchange = Exchange.of(servletRequest);
        if (exchange == null) {
            return body;
        }
        boolean html = body instanceof String text && HtmlStart.matches(text);
        boolean labelled = response.getHeaders().getContentType() != null;
        if (!html && ContentTypes.isMarkdown(selectedContentType.toString()) && isMeant(labelled, servletRequest)) {
            exchange.learn(Kind.MARKDOWN);
        } else if (exchange.route().kind() == Kind.POSSIBLE_PAGE && !html) {
            exchange.learn(Kind.OTHER);
        } else if (exchange.route().kind() == Kind.POSSIBLE_PAGE && exchange instanceof MarkdownExchange && !labelled) {
            response.getHeaders().setContentType(HTML);
        }
        if (!html && !labelled) {
            labelData(body, selectedContentType, servletRequest, response);
        }
        return body;
    }

    /**
     * A path that a filter rewrites is asked for as HTML, since its handler cannot be known beforehand. If that handler
     * returns data, the data must not go out labelled as HTML.
     */
    private static void labelData(
            @Nullable Object body, MediaType selected, HttpServletRequest request, ServerHttpResponse response) {
        MediaType type = Exchange.of(request) instanceof MarkdownExchange exchange ? exchange.typeOfData() : null;
        if (type == null
                || !selected.equalsTypeAndSubtype(MediaType.TEXT_HTML)
                || request.getAttribute(HandlerMapping.PRODUCIBLE_MEDIA_TYPES_ATTRIBUTE) != null) {
            return;
        }
        if (body instanceof String) {
            response.getHeaders().setContentType(new MediaType(type, StandardCharsets.UTF_8));
        } else if (body instanceof byte[] || body instanceof Resource) {
            response.getHeaders().setContentType(type);
        }
    }

    /** Tells whether a handler meant its body as Markdown: it said so, or it could see that the client asked for that. */
    private static boolean isMeant(boolean labelled, HttpServletRequest request) {
        if (!(request.getAttribute(HandlerMapping.BEST_MATCHING_HANDLER_ATTRIBUTE) instanceof HandlerMethod method)) {
            return false;
        }
        AgentMarkdown annotation = HandlerRoutes.annotationOf(method);
        return (annotation == null || annotation.enabled()) && (labelled || HandlerRoutes.readsRequest(method));
    }
}
