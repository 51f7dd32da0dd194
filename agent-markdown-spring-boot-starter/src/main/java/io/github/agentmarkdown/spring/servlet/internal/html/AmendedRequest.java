package io.github.agentmarkdown.spring.servlet.internal.html;

import io.github.agentmarkdown.spring.serve.internal.Route;
import io.github.agentmarkdown.spring.servlet.internal.CurrentPage;
import io.github.agentmarkdown.spring.servlet.internal.route.MaskedRequest;
import jakarta.servlet.AsyncContext;
import jakarta.servlet.ServletRequest;
import jakarta.servlet.ServletResponse;
import jakarta.servlet.http.HttpServletRequest;
import java.io.IOException;
import java.io.UncheckedIOException;
import org.springframework.http.HttpHeaders;

/** A request that gets a page whole and unencoded, since neither a range nor a precompressed file can be added to. */
final class AmendedRequest extends MaskedRequest {

    private final CurrentPage page;

    private final AmendedResponse response;

    AmendedRequest(HttpServletRequest request, CurrentPage page, AmendedResponse response) {
        super(request);
        this.page = page;
        this.response = response;
    }

    @Override
    public AsyncContext startAsync() {
        stopUnlessDispatchedAgain();
        return super.startAsync();
    }

    @Override
    public AsyncContext startAsync(ServletRequest request, ServletResponse response) {
        stopUnlessDispatchedAgain();
        return super.startAsync(request, response);
    }

    @Override
    protected boolean isHidden(String name) {
        Route route = page.route();
        return route.kind() == Route.Kind.PAGE
                && (HttpHeaders.RANGE.equalsIgnoreCase(name)
                        || (route.style() == Route.Style.FILE && HttpHeaders.ACCEPT_ENCODING.equalsIgnoreCase(name)));
    }

    /** A handler that completes the request by itself leaves no moment at which to send what was held back. */
    private void stopUnlessDispatchedAgain() {
        if (page.route().style() != Route.Style.RETURNS) {
            try {
                response.stop();
            } catch (IOException failed) {
                throw new UncheckedIOException(failed);
            }
        }
    }
}
