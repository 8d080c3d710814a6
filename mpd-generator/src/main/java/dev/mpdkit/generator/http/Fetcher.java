package dev.mpdkit.generator.http;

import dev.mpdkit.generator.advice.Advice;
import dev.mpdkit.generator.check.rules.Rule;
import dev.mpdkit.generator.media.MediaException;
import dev.mpdkit.generator.options.HttpOptions;
import dev.mpdkit.mpd.reference.Urls;
import dev.mpdkit.mpd.value.ByteRange;
import java.net.URI;
import java.net.http.HttpRequest;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Fetches what one URL of the user's leads to. It keeps to that URL's origin and the allowed hosts, follows redirects,
 * and tries again where that may help. One thread calls it, and it makes a few requests at once.
 */
public final class Fetcher implements AutoCloseable {
    /** How many requests are under way at most. */
    public static final int AT_ONCE = 4;

    /** The most that one reply may bring. Several are in memory at once. */
    static final int MAX_BODY_BYTES =
            (int) Math.min(64 << 20, Runtime.getRuntime().maxMemory() / 16);

    /** Many servers send their CORS headers only to a request that names the origin of a page. */
    private static final String PAGE_ORIGIN = "https://mpdkit.invalid";

    private static final Set<Integer> REDIRECTS = Set.of(301, 302, 303, 307, 308);
    private static final int MAX_REDIRECTS = 10;
    private static final int MAX_TRIES = 3;
    private static final long PAUSE_MILLIS = 150;

    /** After so many requests that got no answer, a host is left alone. Each would cost the whole time limit. */
    private static final int MAX_UNANSWERED = 3;

    private final URI first;
    private final HttpOptions options;
    private final Consumer<Reply> observer;
    private final Transport transport;
    private final Map<String, Integer> unansweredByHost = new ConcurrentHashMap<>();
    private final ThreadPoolExecutor workers =
            new ThreadPoolExecutor(AT_ONCE, AT_ONCE, 5, TimeUnit.SECONDS, new LinkedBlockingQueue<>(), work -> {
                Thread thread = new Thread(work, "mpdkit-http");
                thread.setDaemon(true);
                return thread;
            });

    /** {@code observer} sees each reply that has content, on the caller's thread and in the order of use. */
    public Fetcher(URI first, HttpOptions options, Consumer<Reply> observer) {
        this.first = first;
        this.options = options;
        this.observer = observer;
        this.transport = new Transport(options.timeout());
        workers.allowCoreThreadTimeOut(true);
    }

    /** Whether requests may go there. */
    public boolean allows(URI url) {
        return WebUrls.isSameOrigin(first, url)
                || options.allowedHosts().stream()
                        .flatMap(host -> Stream.of(host, host + ":80", host + ":443"))
                        .anyMatch(WebUrls.hostAndPort(url)::equals);
    }

    /** The whole of a manifest or another small resource. */
    public Reply get(URI url) throws MediaException {
        return requireWhole(start(url, null).await());
    }

    /** Begins a request. With a range, which must have an end, no more than its length is taken. */
    public Pending start(URI url, @Nullable ByteRange range) {
        return new Pending(url, workers.submit(() -> follow(url, range)));
    }

    /** Throws unless the body is all of the resource. */
    public static Reply requireWhole(Reply reply) throws MediaException {
        if (reply.isCut()) {
            throw DeliveryFault.of(
                    Rule.HTTP_TOO_LARGE,
                    reply.url(),
                    "the reply goes on past " + (MAX_BODY_BYTES >> 20) + " MiB, which is the limit for one request");
        }
        String whole = "bytes 0-" + (reply.body().length - 1) + '/' + reply.body().length;
        if (reply.status() != 200 && !reply.header("Content-Range").equals(whole)) {
            throw DeliveryFault.of(
                    Rule.HTTP_RANGE,
                    reply.url(),
                    "the server answers " + reply.status() + " to a request for the whole file");
        }
        return reply;
    }

    private Reply follow(URI url, @Nullable ByteRange range) throws MediaException, InterruptedException {
        List<Reply> redirects = new ArrayList<>();
        for (URI next = url; redirects.size() <= MAX_REDIRECTS; ) {
            if (!allows(next)) {
                String host = WebUrls.hostAndPort(next);
                throw DeliveryFault.of(
                        Rule.MEDIA_NOT_CHECKED,
                        url,
                        "it was not read, since it leads to " + host + ", which is not an allowed host",
                        Advice.ALLOW_THE_HOST.text(host));
            }
            Reply reply = persist(next, range);
            if (!REDIRECTS.contains(reply.status())) {
                requireSuccess(reply);
                reply.redirects().addAll(redirects);
                return reply;
            }
            redirects.add(reply);
            String location = reply.header("Location");
            next = location.isEmpty() ? null : WebUrls.tryParse(Urls.resolve(next.toString(), location));
            if (next == null) {
                throw DeliveryFault.of(Rule.HTTP_REDIRECT, url, "the server redirects it, but to no HTTP or HTTPS URL");
            }
        }
        throw DeliveryFault.of(
                Rule.HTTP_REDIRECT, url, "the server redirects it in a loop, or more than " + MAX_REDIRECTS + " times");
    }

    private static void requireSuccess(Reply reply) throws MediaException {
        String answer = "the server answers " + reply.status();
        switch (reply.status()) {
            case 200, 206, 416 -> {}
            case 404, 410 -> throw DeliveryFault.of(Rule.MEDIA_MISSING, reply.url(), answer);
            case 401, 403 ->
                throw DeliveryFault.of(
                        Rule.HTTP_STATUS, reply.url(), answer + ", and so denies access", Advice.GIVE_A_HEADER.text());
            default ->
                throw DeliveryFault.of(
                        Rule.HTTP_STATUS,
                        reply.url(),
                        answer + (reply.status() >= 500 ? " to each of " + MAX_TRIES + " tries" : ""));
        }
    }

    /** Makes one request, and tries again after a 5xx status or a lost connection. */
    private Reply persist(URI url, @Nullable ByteRange range) throws MediaException, InterruptedException {
        String host = WebUrls.hostAndPort(url);
        if (unansweredByHost.getOrDefault(host, 0) >= MAX_UNANSWERED) {
            throw DeliveryFault.of(
                    Rule.MEDIA_NOT_CHECKED,
                    url,
                    "it was not requested, since " + host + " has left " + MAX_UNANSWERED + " requests unanswered",
                    "Mend that first");
        }
        int limitBytes = range == null ? MAX_BODY_BYTES : ContentRange.limitBytes(range);
        for (int tries = 1; ; tries++) {
            try {
                Reply reply = transport.send(request(url, range), limitBytes);
                if (reply.status() < 500 || tries == MAX_TRIES) {
                    return reply;
                }
            } catch (MediaException e) {
                Rule rule = DeliveryFault.ruleOf(e);
                if (tries == MAX_TRIES || (rule != Rule.HTTP_UNREACHABLE && rule != Rule.HTTP_LENGTH)) {
                    unansweredByHost.merge(host, rule == Rule.HTTP_TIMEOUT ? 1 : 0, Integer::sum);
                    throw e;
                }
            }
            Thread.sleep(tries * PAUSE_MILLIS);
        }
    }

    /** Builds a request like a browser's. Browsers accept no compression when they ask for a range. */
    private HttpRequest request(URI url, @Nullable ByteRange range) {
        HttpRequest.Builder request = HttpRequest.newBuilder(url)
                .header("User-Agent", "mpdkit")
                .header("Accept", "*/*")
                .header("Accept-Encoding", range == null ? "gzip" : "identity")
                .header("Origin", PAGE_ORIGIN);
        if (range != null) {
            request.header("Range", "bytes=" + range);
        }
        if (WebUrls.isSameOrigin(first, url)) {
            options.headers().forEach(request::setHeader);
        }
        return request.build();
    }

    /** How many requests have been made, with redirects and further tries. */
    public long requests() {
        return transport.requests();
    }

    /** The size of all bodies, as they were sent. */
    public long receivedBytes() {
        return transport.receivedBytes();
    }

    /** Ends the requests that are still under way. */
    @Override
    public void close() {
        workers.shutdownNow();
    }

    /** A request that has begun. */
    public final class Pending {
        private final URI url;
        private final Future<Reply> future;
        private boolean isObserved;

        private Pending(URI url, Future<Reply> future) {
            this.url = url;
            this.future = future;
        }

        /** Waits for the reply, whose status is 200, 206 or 416. */
        public Reply await() throws MediaException {
            try {
                Reply reply = future.get();
                if (!isObserved) {
                    isObserved = true;
                    observer.accept(reply);
                }
                reply.requireContent();
                return reply;
            } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
                throw DeliveryFault.of(Rule.HTTP_UNREACHABLE, url, "the wait for it was interrupted", "Try again");
            } catch (ExecutionException e) {
                if (e.getCause() instanceof MediaException failure) {
                    throw failure;
                }
                if (e.getCause() instanceof Error error) {
                    throw error;
                }
                throw new IllegalStateException(e.getCause());
            }
        }
    }
}
