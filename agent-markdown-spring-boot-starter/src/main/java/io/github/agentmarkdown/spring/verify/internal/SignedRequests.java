package io.github.agentmarkdown.spring.verify.internal;

import io.github.agentmarkdown.spring.servlet.internal.route.Callers;
import io.github.agentmarkdown.spring.servlet.internal.route.PublicUrls;
import io.github.agentmarkdown.verify.internal.SignedRequest;
import jakarta.servlet.ServletRequestWrapper;
import jakarta.servlet.http.HttpServletRequest;
import java.net.URI;
import java.util.List;
import java.util.Locale;

/**
 * Works out what a client sent from what reached the application.
 *
 * <p>A client chooses its {@code Host}, so it could present a signature that was made for another site. Where the site's
 * public URLs are configured, a request is therefore judged as one for them, whatever it says.
 */
public final class SignedRequests {

    private final List<Address> configured;

    /** Takes the site's public URLs, of which there may be none. A path in one stands in place of the context path. */
    public SignedRequests(List<URI> publicUrls) {
        this.configured = publicUrls.stream().map(Address::of).toList();
    }

    SignedRequest of(HttpServletRequest request) {
        // Wrappers give a twin its page's path and Accept, so only the address is taken from them.
        HttpServletRequest sent = request;
        while (sent instanceof ServletRequestWrapper wrapper
                && wrapper.getRequest() instanceof HttpServletRequest inner) {
            sent = inner;
        }
        Address address = addressOf(request);
        String path = sent.getRequestURI();
        if (path.startsWith(sent.getContextPath())) {
            String root = address.root().isEmpty() ? request.getContextPath() : address.root();
            path = root + path.substring(sent.getContextPath().length());
        }

        return new SignedRequest(
                sent.getMethod(),
                address.scheme(),
                address.authority(),
                path,
                sent.getQueryString(),
                Callers.headersOf(sent));
    }

    private Address addressOf(HttpServletRequest request) {
        Address claimed = new Address(request.getScheme(), request.getServerName(), request.getServerPort(), "");
        return configured.stream()
                .filter(address -> address.authority().equals(claimed.authority()))
                .findFirst()
                .orElse(configured.isEmpty() ? claimed : configured.get(0));
    }

    private record Address(String scheme, String host, int port, String root) {

        static Address of(URI url) {
            return new Address(
                    url.getScheme(),
                    url.getHost(),
                    url.getPort(),
                    url.getRawPath().replaceAll("/+$", ""));
        }

        String authority() {
            return PublicUrls.authorityOf(scheme, host, port).toLowerCase(Locale.ROOT);
        }
    }
}
