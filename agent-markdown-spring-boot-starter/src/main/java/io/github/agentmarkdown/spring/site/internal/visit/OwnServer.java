package io.github.agentmarkdown.spring.site.internal.visit;

import io.github.agentmarkdown.spring.servlet.internal.route.PublicUrls;
import jakarta.servlet.ServletConnection;
import jakarta.servlet.ServletRequest;
import jakarta.servlet.ServletRequestWrapper;
import jakarta.servlet.http.HttpServletRequest;
import java.io.IOException;
import java.net.InetAddress;
import java.net.URI;
import java.net.URISyntaxException;
import java.net.http.HttpClient;
import java.security.GeneralSecurityException;
import java.security.KeyStore;
import java.util.Locale;
import java.util.Optional;
import javax.net.ssl.SSLContext;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.boot.context.properties.bind.Binder;
import org.springframework.boot.ssl.SslBundles;
import org.springframework.core.env.Environment;

/** How this process reaches its own web server. No header has a say in that. */
public final class OwnServer {

    private final Environment environment;

    private final ObjectProvider<SslBundles> bundles;

    private final @Nullable URI internalUrl;

    private volatile @Nullable URI connector;

    /** Takes the origin to use in place of the embedded server's, if one is configured. */
    public OwnServer(Environment environment, ObjectProvider<SslBundles> bundles, @Nullable URI internalUrl) {
        this.environment = environment;
        this.bundles = bundles;
        this.internalUrl = internalUrl;
    }

    /** Tells whether there is a server to ask. There is none under MockMvc. */
    public boolean isKnown() {
        return internalUrl != null || connector != null || port() != null;
    }

    /** A WAR is not told of its container's connectors, so it takes the first plain one that a request arrives on. */
    void learnFrom(HttpServletRequest request) {
        ServletRequest own = request;
        while (own instanceof ServletRequestWrapper wrapper) {
            own = wrapper.getRequest();
        }
        if (isKnown() || isMock(own.getClass())) {
            return;
        }
        ServletConnection connection = own.getServletConnection();
        // Over AJP, it is the proxy that says what the local address is.
        if (!connection.isSecure()
                && !connection.getProtocol().toLowerCase(Locale.ROOT).startsWith("ajp")) {
            connector = URI.create("http://" + PublicUrls.authorityOf("http", own.getLocalAddr(), own.getLocalPort()));
        }
    }

    /** Tells whether a request came to the application's port, and not to a management port. */
    boolean received(HttpServletRequest request) {
        Integer port = port();
        return port == null || port == request.getLocalPort();
    }

    /** Returns the origin at which the server answers to a host name. */
    URI originAt(String host) {
        Integer port = port();
        return URI.create(
                (EmbeddedTls.isOn(environment) ? "https://" : "http://") + host + (port == null ? "" : ":" + port));
    }

    URI origin() throws IOException {
        if (internalUrl != null) {
            return internalUrl;
        }
        Integer port = port();
        if (port == null) {
            return Optional.ofNullable(connector)
                    .orElseThrow(
                            () -> new IOException(
                                    "the application has no port that it knows of; set agent-markdown.site.crawl.internal-url"));
        }
        InetAddress bound = Binder.get(environment)
                .bind("server.address", InetAddress.class)
                .orElse(null);
        InetAddress address = bound == null || bound.isAnyLocalAddress() ? InetAddress.getLoopbackAddress() : bound;
        try {
            return new URI(
                    EmbeddedTls.isOn(environment) ? "https" : "http",
                    null,
                    address.getHostAddress(),
                    port,
                    null,
                    null,
                    null);
        } catch (URISyntaxException ex) {
            throw new IOException("server.address cannot be used; set agent-markdown.site.crawl.internal-url", ex);
        }
    }

    /** Returns a client with no proxy, cookies or client certificate, whatever the JVM's defaults are. */
    HttpClient client() throws IOException {
        try {
            KeyStore own = EmbeddedTls.keyStore(environment, bundles);
            SSLContext context = SSLContext.getInstance("TLS");
            context.init(null, own == null ? null : OwnCertificates.in(own), null);
            return HttpClient.newBuilder()
                    .version(HttpClient.Version.HTTP_1_1)
                    .proxy(HttpClient.Builder.NO_PROXY)
                    .sslContext(context)
                    .build();
        } catch (GeneralSecurityException ex) {
            throw new IOException("the server's own certificate cannot be read: " + ex.getMessage(), ex);
        }
    }

    private static boolean isMock(@Nullable Class<?> type) {
        return type != null && (type.getName().startsWith("org.springframework.mock.") || isMock(type.getSuperclass()));
    }

    private @Nullable Integer port() {
        return environment.getProperty("local.server.port", Integer.class);
    }
}
