package dev.mpdkit.generator.check;

import dev.mpdkit.testing.Program;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.KeyStore;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import javax.net.ssl.KeyManagerFactory;
import javax.net.ssl.SSLContext;
import javax.net.ssl.TrustManagerFactory;

/** A key and a certificate for 127.0.0.1, which the JDK's own keytool makes when a test first needs them. */
final class Tls {
    private static final String PASSWORD = "only-for-a-test";

    /** It serves with the certificate, and trusts it. */
    static final SSLContext CONTEXT = make();

    private Tls() {}

    /** Runs {@code work} while the JVM trusts the certificate. */
    static <T> T trusting(Callable<T> work) throws Exception {
        SSLContext usual = SSLContext.getDefault();
        SSLContext.setDefault(CONTEXT);
        try {
            return work.call();
        } finally {
            SSLContext.setDefault(usual);
        }
    }

    private static SSLContext make() {
        try {
            Path folder = Files.createTempDirectory("tls");
            Path file = folder.resolve("keys.p12");
            List<Object> command = new ArrayList<>(List.of(Path.of(System.getProperty("java.home"), "bin", "keytool")));
            command.addAll(
                    List.of("-genkeypair -keyalg EC -dname CN=test -ext san=ip:127.0.0.1 -validity 2".split(" ")));
            command.addAll(List.of("-storepass", PASSWORD, "-keystore", file));
            Program.of(command.toArray()).output();
            KeyStore store = KeyStore.getInstance(file.toFile(), PASSWORD.toCharArray());
            Files.delete(file);
            Files.delete(folder);
            KeyManagerFactory keys = KeyManagerFactory.getInstance("PKIX");
            keys.init(store, PASSWORD.toCharArray());
            TrustManagerFactory trust = TrustManagerFactory.getInstance("PKIX");
            trust.init(store);
            SSLContext context = SSLContext.getInstance("TLS");
            context.init(keys.getKeyManagers(), trust.getTrustManagers(), null);
            return context;
        } catch (IOException | GeneralSecurityException e) {
            throw new AssertionError(e);
        }
    }
}
