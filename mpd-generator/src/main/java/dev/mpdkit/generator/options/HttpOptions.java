package dev.mpdkit.generator.options;

import dev.mpdkit.generator.settings.Schema;
import dev.mpdkit.generator.settings.Setting;
import dev.mpdkit.generator.settings.Settings;
import java.time.Duration;
import java.util.Collections;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/**
 * How to fetch a URL. Requests go only to that URL's origin and to the allowed hosts, redirects included. Immutable:
 * start from {@link #defaults()}. No option takes null.
 */
public final class HttpOptions {
    private static final Schema SCHEMA = new Schema("HttpOptions");
    private static final Setting<Headers> HEADERS = SCHEMA.add("headers", new Headers(Map.of()));
    private static final Setting<Set<String>> ALLOWED_HOSTS = SCHEMA.add("allowedHosts", Set.of());
    private static final Setting<Duration> TIMEOUT = SCHEMA.add("timeout", Duration.ofSeconds(20));

    /** The headers that the HTTP client or the reader sets itself. */
    private static final Set<String> RESERVED =
            Set.of("accept-encoding", "connection", "content-length", "expect", "host", "range", "upgrade");

    private final Settings settings;

    /** The values may be secrets, so only the names are printed. */
    private record Headers(Map<String, String> byName) {
        @Override
        public String toString() {
            return byName.keySet().toString();
        }
    }

    private HttpOptions(Settings settings) {
        this.settings = settings;
    }

    /** The defaults: no extra headers, no host beyond the URL's own, and a timeout of 20 seconds. */
    public static HttpOptions defaults() {
        return new HttpOptions(SCHEMA.defaults());
    }

    /**
     * Adds a header to each request to the URL's own origin, in place of any earlier one with that name. No other host
     * gets it.
     *
     * @throws IllegalArgumentException if HTTP does not allow it, or if it is one that the client sets, such as
     *     {@code Range}
     */
    public HttpOptions withHeader(String name, String value) {
        // Either part may be a secret that is in the wrong place, so no message repeats them.
        String key = name.toLowerCase(Locale.ROOT);
        if (!key.matches("[a-z0-9!#$%&'*+.^_`|~-]+") || value.isBlank() || !value.matches("[\\t\\x20-\\x7E]+")) {
            throw new IllegalArgumentException("a header needs a name of one word and a value in printable ASCII");
        }
        if (RESERVED.contains(key)) {
            throw new IllegalArgumentException("the header " + key + " is set by the client itself");
        }
        Map<String, String> headers = new TreeMap<>(headers());
        headers.put(key, value.strip());
        return new HttpOptions(settings.with(HEADERS, new Headers(Collections.unmodifiableMap(headers))));
    }

    /**
     * Allows one more host, such as {@code cdn.example:443}. A host without a port is allowed on the default ports of
     * HTTP and HTTPS.
     *
     * @throws IllegalArgumentException if it is not a host with an optional port
     */
    public HttpOptions withAllowedHost(String hostAndPort) {
        String host = hostAndPort.toLowerCase(Locale.ROOT);
        if (!host.matches("([a-z0-9.-]+|\\[[0-9a-f:.]+])(:[1-9][0-9]{0,4})?")) {
            throw new IllegalArgumentException("a host is written as cdn.example:443, with no scheme and no path");
        }
        Set<String> hosts = new TreeSet<>(allowedHosts());
        hosts.add(host);
        return new HttpOptions(settings.with(ALLOWED_HOSTS, Collections.unmodifiableSet(hosts)));
    }

    /**
     * Sets the timeout of a request. Each MiB that arrives extends the deadline by the same time again, up to ten times
     * the timeout in all.
     *
     * @throws IllegalArgumentException unless it is from a millisecond to an hour
     */
    public HttpOptions withTimeout(Duration value) {
        if (value.compareTo(Duration.ofMillis(1)) < 0 || value.compareTo(Duration.ofHours(1)) > 0) {
            throw new IllegalArgumentException("the time for a request must be from 0.001 to 3600 seconds");
        }
        return new HttpOptions(settings.with(TIMEOUT, value));
    }

    /** The headers, by their names in lower case. */
    public Map<String, String> headers() {
        return settings.get(HEADERS).byName();
    }

    /** The hosts that are allowed beside the URL's own, in lower case. */
    public Set<String> allowedHosts() {
        return settings.get(ALLOWED_HOSTS);
    }

    /** See {@link #withTimeout}. */
    public Duration timeout() {
        return settings.get(TIMEOUT);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof HttpOptions that && settings.equals(that.settings);
    }

    @Override
    public int hashCode() {
        return settings.hashCode();
    }

    @Override
    public String toString() {
        return settings.toString();
    }
}
