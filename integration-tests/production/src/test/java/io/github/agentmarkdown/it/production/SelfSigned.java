package io.github.agentmarkdown.it.production;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.KeyStore;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import javax.net.ssl.SSLContext;
import javax.net.ssl.TrustManagerFactory;

/** A fresh certificate for 127.0.0.1: a PEM file that holds it and its key, and a context that trusts it. */
record SelfSigned(Path pem, SSLContext trust) {

    static SelfSigned in(Path directory) throws IOException, GeneralSecurityException, InterruptedException {
        List<String> keytool =
                new ArrayList<>(List.of(Jdks.CURRENT.resolve("bin/keytool").toString()));
        keytool.addAll(List.of(
                "-genkeypair -alias test -keyalg EC -dname CN=test -ext san=ip:127.0.0.1 -keystore keys -storepass secret"
                        .split(" ")));
        assertThat(new ProcessBuilder(keytool)
                        .directory(directory.toFile())
                        .start()
                        .waitFor())
                .isZero();
        char[] password = "secret".toCharArray();
        KeyStore keys = KeyStore.getInstance(directory.resolve("keys").toFile(), password);

        TrustManagerFactory trusted = TrustManagerFactory.getInstance(TrustManagerFactory.getDefaultAlgorithm());
        trusted.init(keys);
        SSLContext trust = SSLContext.getInstance("TLS");
        trust.init(null, trusted.getTrustManagers(), null);

        String pem = pem("CERTIFICATE", keys.getCertificate("test").getEncoded())
                + pem("PRIVATE KEY", keys.getKey("test", password).getEncoded());
        return new SelfSigned(Files.writeString(directory.resolve("test.pem"), pem), trust);
    }

    private static String pem(String type, byte[] content) {
        return "-----BEGIN %1$s-----\n%2$s\n-----END %1$s-----\n"
                .formatted(type, Base64.getMimeEncoder().encodeToString(content));
    }
}
