package io.github.agentmarkdown.spring.site.internal;

import java.io.IOException;
import java.net.InetAddress;
import java.net.URI;
import java.net.URISyntaxException;
import java.net.http.HttpClient;
import java.security.GeneralSecurityException;
import java.security.KeyStore;
import javax.net.ssl.SSLContext;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.boot.context.properties.bind.Binder;
import org.springframework.boot.ssl.SslBundles;
import org.springframework.boot.web.server.Ssl;
import org.springframework.boot.web.server.WebServerSslBundle;
import org.springframework.core.env.Environment;

/** How this process reaches its own web server. Nothing in it comes from a request. */
public final class OwnServer {

    private final Environment environment;

    private final ObjectProvider<SslBundles> bundles;

    private final @Nullable URI internalUrl;

    /** Takes the origin to use in place of the embedded server's, if one is configured. */
    public OwnServer(Environment environment, ObjectProvider<SslBundles> bundles, @Nullable URI internalUrl) {
        this.environment = environment;
        this.bundles = bundles;
        this.internalUrl = internalUrl;
    }

    URI origin() throws IOException {
        if (internalUrl != null) {
            return internalUrl;
        }
        Integer port = environment.getProperty("local.server.port", Integer.class);
        if (port == null) {
            throw new IOException("there is no embedded server; set agent-markdown.site.crawl.internal-url");
        }
        InetAddress bound = Binder.get(environment)
                .bind("server.address", InetAddress.class)
                .orElse(null);
        InetAddress address = bound == null || bound.isAnyLocalAddress() ? InetAddress.getLoopbackAddress() : bound;
        try {
            return new URI(ssl() == null ? "http" : "https", null, address.getHostAddress(), port, null, null, null);
        } catch (URISyntaxException ex) {
            throw new IOException("server.address cannot be used; set agent-markdown.site.crawl.internal-url", ex);
        }
    }

    /** Returns a client with no proxy, cookies or client certificate, whatever the JVM's defaults are. */
    HttpClient client() throws IOException {
        Ssl ssl = ssl();
        try {
            KeyStore own = ssl == null
                    ? null
                    : WebServerSslBundle.get(ssl, bundles.getIfAvailable())
                            .getStores()
                            .getKeyStore();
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

    private @Nullable Ssl ssl() {
        Ssl ssl = Binder.get(environment).bind("server.ssl", Ssl.class).orElse(null);
        return ssl != null && ssl.isEnabled() ? ssl : null;
    }
}
