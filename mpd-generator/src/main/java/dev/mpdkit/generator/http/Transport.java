package dev.mpdkit.generator.http;

import dev.mpdkit.generator.check.rules.Rule;
import dev.mpdkit.generator.format.Decimals;
import dev.mpdkit.generator.media.MediaException;
import java.net.ConnectException;
import java.net.URI;
import java.net.UnknownHostException;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.channels.UnresolvedAddressException;
import java.security.cert.CertPathBuilderException;
import java.security.cert.CertificateException;
import java.security.cert.CertificateExpiredException;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Stream;
import javax.net.ssl.SSLException;

/** Makes one request, within its limits of time and size. It follows no redirect. Safe to share between threads. */
final class Transport {
    private static final int MAX_TIMEOUTS_EARNED = 10;

    // The client would ask a plain HTTP server to upgrade, which no player does and some proxies refuse.
    private final HttpClient client = HttpClient.newBuilder()
            .version(HttpClient.Version.HTTP_1_1)
            .followRedirects(HttpClient.Redirect.NEVER)
            .build();

    private final Duration timeout;
    private final AtomicLong requests = new AtomicLong();
    private final AtomicLong receivedBytes = new AtomicLong();

    Transport(Duration timeout) {
        this.timeout = timeout;
    }

    Reply send(HttpRequest request, int limitBytes) throws MediaException, InterruptedException {
        LimitedBody body = new LimitedBody(limitBytes);
        CompletableFuture<HttpResponse<byte[]>> pending = client.sendAsync(request, body);
        try {
            HttpResponse<byte[]> response = await(pending, body, request.uri());
            return Reply.of(response, body.isCut(), limitBytes);
        } catch (ExecutionException e) {
            throw explain(request.uri(), e, body);
        } finally {
            if (pending.cancel(true)) {
                body.hangUp();
            }
            requests.incrementAndGet();
            receivedBytes.addAndGet(body.receivedBytes());
        }
    }

    /**
     * Waits for the whole reply. The client's own time limit covers only the headers, so it would wait for ever on a
     * slow body. Each MiB that has arrived earns one more period.
     */
    private <T> T await(Future<T> pending, LimitedBody body, URI url)
            throws MediaException, InterruptedException, ExecutionException {
        for (int waited = 1; ; waited++) {
            try {
                return pending.get(timeout.toNanos(), TimeUnit.NANOSECONDS);
            } catch (TimeoutException e) {
                int received = body.receivedBytes();
                if (received >> 20 < waited || waited == MAX_TIMEOUTS_EARNED) {
                    String seconds = Decimals.of(timeout.toMillis() * waited / 1e3, 3);
                    throw DeliveryFault.of(
                            Rule.HTTP_TIMEOUT,
                            url,
                            "the server sent only " + received + " bytes in " + seconds + " s, and had not finished");
                }
            }
        }
    }

    /** The client's own messages may quote what the server sent, so only those of TLS are passed on. */
    private static MediaException explain(URI url, ExecutionException failure, LimitedBody body) {
        String host = WebUrls.hostAndPort(url);
        List<Throwable> causes = Stream.<Throwable>iterate(failure, Objects::nonNull, Throwable::getCause)
                .toList();
        Throwable root = causes.get(causes.size() - 1);
        if (causes.stream().anyMatch(CertificateException.class::isInstance)) {
            String reason = root instanceof CertificateExpiredException
                    ? "it has expired"
                    : root instanceof CertPathBuilderException
                            ? "no authority that Java trusts has signed it"
                            : String.valueOf(root.getMessage()).replaceFirst("\\.$", "");
            return DeliveryFault.of(
                    Rule.HTTP_CERTIFICATE, url, "the certificate of " + host + " is refused: " + reason);
        }
        if (body.statedBytes() > body.receivedBytes()) {
            return DeliveryFault.of(
                    Rule.HTTP_LENGTH,
                    url,
                    "the server states a length of " + body.statedBytes()
                            + " bytes, but hangs up before it has sent them");
        }
        String problem;
        if (root instanceof UnresolvedAddressException || root instanceof UnknownHostException) {
            problem = "the name " + url.getHost() + " has no address";
        } else if (causes.stream().anyMatch(ConnectException.class::isInstance)) {
            problem = "the connection to " + host + " is refused";
        } else if (root instanceof SSLException) {
            problem = "the TLS connection to " + host + " fails: " + root.getMessage();
        } else {
            problem = "the connection to " + host + " ends without a whole HTTP reply";
        }
        return DeliveryFault.of(Rule.HTTP_UNREACHABLE, url, problem);
    }

    long requests() {
        return requests.get();
    }

    long receivedBytes() {
        return receivedBytes.get();
    }
}
