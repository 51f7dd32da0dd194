package io.github.agentmarkdown.spring.site.internal.visit;

import io.github.agentmarkdown.site.internal.text.Urls;
import io.github.agentmarkdown.spring.servlet.internal.route.MaskedRequest;
import jakarta.servlet.http.HttpServletRequest;
import java.net.URI;
import java.util.Collections;
import java.util.Enumeration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpHeaders;

/** A request as it would be had it come from the internet to the site's public origin. */
final class OutsideRequest extends MaskedRequest {

    // Reserved for documentation by RFC 5737: neither loopback nor private, and on nobody's allow list.
    private static final String ADDRESS = "192.0.2.1";

    private static final List<String> ADDRESS_HEADERS = List.of(
            "X-Forwarded-For",
            "X-Real-IP",
            "X-Client-IP",
            "True-Client-IP",
            "CF-Connecting-IP",
            "Fastly-Client-IP",
            "X-Envoy-External-Address");

    private final URI origin;
    private final int port;

    OutsideRequest(HttpServletRequest request, SiteAddress address) {
        super(request);
        this.origin = address.root();
        this.port = address.port();
    }

    /**
     * Returns what a proxy would add. An application may take a request without these for an internal one. They are
     * really sent, so that the container's own handling of them applies.
     */
    static Map<String, String> proxyHeaders(SiteAddress address) {
        URI root = address.root();
        Map<String, String> headers = new HashMap<>();
        ADDRESS_HEADERS.forEach(name -> headers.put(name, ADDRESS));
        headers.put("X-Forwarded-Host", root.getRawAuthority());
        headers.put("X-Forwarded-Proto", root.getScheme());
        headers.put("X-Forwarded-Port", String.valueOf(address.port()));
        headers.put(
                "Forwarded",
                "for=%s;host=\"%s\";proto=%s".formatted(ADDRESS, root.getRawAuthority(), root.getScheme()));
        address.proxyPrefix().ifPresent(prefix -> headers.put("X-Forwarded-Prefix", prefix));
        return headers;
    }

    @Override
    public String getRemoteAddr() {
        return ADDRESS;
    }

    @Override
    public String getRemoteHost() {
        return ADDRESS;
    }

    @Override
    public String getScheme() {
        return origin.getScheme();
    }

    @Override
    public boolean isSecure() {
        return getScheme().equals("https");
    }

    @Override
    public String getServerName() {
        return origin.getHost();
    }

    @Override
    public int getServerPort() {
        return port;
    }

    @Override
    public StringBuffer getRequestURL() {
        return new StringBuffer(Urls.origin(origin) + getRequestURI());
    }

    @Override
    public @Nullable String getHeader(String name) {
        if (name.equalsIgnoreCase(HttpHeaders.HOST)) {
            return origin.getRawAuthority();
        }
        return super.getHeader(name);
    }

    @Override
    public Enumeration<String> getHeaders(String name) {
        if (name.equalsIgnoreCase(HttpHeaders.HOST)) {
            return Collections.enumeration(List.of(origin.getRawAuthority()));
        }
        return super.getHeaders(name);
    }

    /** Hides the crawl's secret, which a page that shows its request's headers would publish. */
    @Override
    protected boolean isHidden(String name) {
        return name.equalsIgnoreCase(CrawlFilter.HEADER);
    }
}
