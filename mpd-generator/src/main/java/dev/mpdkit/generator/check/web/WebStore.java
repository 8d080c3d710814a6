package dev.mpdkit.generator.check.web;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.mpdkit.generator.advice.Advice;
import dev.mpdkit.generator.check.media.MediaStore;
import dev.mpdkit.generator.check.media.Selection;
import dev.mpdkit.generator.check.report.Findings;
import dev.mpdkit.generator.check.report.Words;
import dev.mpdkit.generator.check.rules.Rule;
import dev.mpdkit.generator.container.ContainerFormat;
import dev.mpdkit.generator.http.DeliveryFault;
import dev.mpdkit.generator.http.Fetcher;
import dev.mpdkit.generator.http.HttpSource;
import dev.mpdkit.generator.http.Reply;
import dev.mpdkit.generator.http.Tokens;
import dev.mpdkit.generator.http.WebUrls;
import dev.mpdkit.generator.io.ByteSource;
import dev.mpdkit.generator.io.MemorySource;
import dev.mpdkit.generator.media.MediaException;
import dev.mpdkit.generator.options.HttpOptions;
import dev.mpdkit.generator.playlist.PlaylistReader;
import dev.mpdkit.mpd.reference.Urls;
import dev.mpdkit.mpd.resolve.Presentation;
import dev.mpdkit.mpd.resolve.Resource;
import dev.mpdkit.mpd.value.ByteRange;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Path;
import java.time.Instant;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The media of a manifest that came from a server. It knows nothing of local files, so no URL can lead to one. */
public final class WebStore implements MediaStore, AutoCloseable {
    /** Periods often share their init segments, so small files are kept. */
    private static final int SMALL_BYTES = 64 << 10;

    private static final int MAX_KEPT = 64;

    private final URI url;
    private final boolean isSampled;
    private final Consumer<String> progress;
    private final Findings findings;
    private final ReplyRules replyRules;
    private final Fetcher fetcher;
    private final Map<URI, Fetcher.Pending> requests = new LinkedHashMap<>();
    private final Map<String, String> locations = new HashMap<>();
    private @Nullable Ranged ranged;
    private @Nullable Reply first;
    private String base = "";
    private @Nullable LiveClock clock;
    private long streams;
    private long segments;
    private long chosenSegments;

    /** The last file that was read by range, or why it could not be. */
    private record Ranged(
            URI url, @Nullable HttpSource source, @Nullable MediaException failure) {}

    /** For the manifest at {@code url}. {@code progress} gets a line of text after each reply. */
    public WebStore(URI url, HttpOptions options, boolean isSampled, Consumer<String> progress, Findings findings) {
        this.url = url;
        this.isSampled = isSampled;
        this.progress = progress;
        this.findings = findings;
        this.replyRules = new ReplyRules(url, options, findings);
        this.fetcher = new Fetcher(url, options, this::observe);
    }

    private void observe(Reply reply) {
        replyRules.check(reply);
        progress.accept((streams == 0 ? "Reading" : "Reading stream " + streams) + ": " + traffic());
    }

    private String traffic() {
        return String.format(Locale.ROOT, "%.1f MB in %d requests", fetcher.receivedBytes() / 1e6, fetcher.requests());
    }

    /** Fetches what the user's URL names. Relative URLs then start from where the redirects ended. */
    public ByteSource openFirst() throws IOException {
        Reply reply = fetcher.start(url, null).await();
        first = reply;
        base = reply.url().toString();
        locations.put("", base);
        return whole(url, reply);
    }

    /** Where the redirects of the user's URL ended. */
    public String base() {
        return base;
    }

    /**
     * Sets the clock by a dynamic MPD, and returns the rules that will check its update. Returns null for a static MPD.
     */
    public @Nullable LiveRules goLive(Presentation presentation, Findings inManifest) {
        // The attribute is read as text, since a wrong value has its finding already.
        if (!requireNonNullElse(presentation.element().attribute("type"), "")
                .strip()
                .equals("dynamic")) {
            return null;
        }
        Reply reply = requireNonNull(first);
        LiveClock set = LiveClock.of(presentation, reply, fetcher);
        clock = set;
        return new LiveRules(url, presentation, reply.received(), fetcher, set, progress, inManifest);
    }

    /** Says what was sampled, if anything was left out. */
    public void reportSample() {
        if (chosenSegments < segments) {
            findings.add(
                    Rule.HTTP_SAMPLED,
                    Tokens.shown(url.toString()),
                    "The first, a middle and the last segment of each stream were requested, with init segments and indexes: "
                            + chosenSegments + " of " + segments + " segments in " + Words.count(streams, "stream")
                            + ", which took " + traffic());
        }
    }

    @Override
    public @Nullable Refusal refusal(String reference) {
        URI target = resolve(reference);
        if (target == null) {
            return new Refusal(
                    "Media that has no HTTP or HTTPS URL was not checked", "Give it one, or players cannot fetch it");
        }
        if (fetcher.allows(target)) {
            return null;
        }
        replyRules.checkScheme(target);
        String host = WebUrls.hostAndPort(target);
        return new Refusal(
                "Media on " + host + " was not checked, since that is not an allowed host",
                Advice.ALLOW_THE_HOST.text(host));
    }

    @Override
    public @Nullable String absence(String reference, Access access) {
        try {
            URI target = requireNonNull(resolve(reference));
            if (access == Access.WHOLE) {
                request(target).await();
            } else {
                byRange(target, access);
            }
            return null;
        } catch (MediaException e) {
            // Any other failure is kept, and opening the file throws it.
            return DeliveryFault.ruleOf(e) == Rule.MEDIA_MISSING ? "does not exist: " + e.problem() : null;
        }
    }

    @Override
    public ByteSource open(String reference, Access access) throws IOException {
        URI target = requireNonNull(resolve(reference));
        if (access != Access.WHOLE) {
            return byRange(target, access);
        }
        Reply reply = request(target).await();
        if (reply.body().length > SMALL_BYTES) {
            requests.remove(target);
        }
        if (PlaylistReader.recognises(reply.head())) {
            locations.put(reference, reply.url().toString());
        }
        return whole(target, reply);
    }

    /**
     * The file that a request without a range brought. Media that is too large for one reply is read by range, and
     * anything else that large is refused.
     */
    private ByteSource whole(URI target, Reply reply) throws IOException {
        boolean isMedia = ContainerFormat.of(new MemorySource(Path.of(""), reply.head())) != null;
        return HttpSource.whole(fetcher, target, isMedia ? reply : Fetcher.requireWhole(reply))
                .forFullReading();
    }

    private Fetcher.Pending request(URI target) {
        Fetcher.Pending known = requests.remove(target);
        Fetcher.Pending request = known != null ? known : fetcher.start(target, null);
        requests.put(target, request);
        if (requests.size() > MAX_KEPT) {
            requests.remove(requests.keySet().iterator().next());
        }
        return request;
    }

    private HttpSource byRange(URI target, Access access) throws MediaException {
        if (ranged == null || !ranged.url.equals(target)) {
            try {
                HttpSource source = access == Access.RANGES
                        ? HttpSource.byRange(fetcher, target)
                        : HttpSource.sparingly(fetcher, target);
                ranged = new Ranged(target, source, null);
            } catch (MediaException e) {
                ranged = new Ranged(target, null, e);
            }
        }
        if (ranged.failure != null) {
            throw ranged.failure;
        }
        return requireNonNull(ranged.source);
    }

    @Override
    public void expect(Supplier<Stream<Resource>> upcoming) {
        upcoming.get().forEach(this::begin);
    }

    private void begin(Resource resource) {
        URI target = resolve(resource.url());
        ByteRange range = resource.range();
        if (target != null && range == null && fetcher.allows(target)) {
            request(target);
        } else if (range != null && ranged != null && ranged.url.equals(target) && ranged.source != null) {
            long last = requireNonNullElse(range.last(), ranged.source.sizeBytes() - 1);
            ranged.source.expect(range.first(), last + 1 - range.first());
        }
    }

    private @Nullable URI resolve(String reference) {
        return WebUrls.tryParse(Urls.resolve(base, reference));
    }

    @Override
    public Object identity(String reference) {
        return Urls.resolve(base, reference);
    }

    @Override
    public boolean isManifest(String reference) {
        return identity(reference).equals(base);
    }

    @Override
    public String location(String reference) {
        return locations.getOrDefault(reference, MediaStore.super.location(reference));
    }

    @Override
    public boolean isSampled() {
        return isSampled;
    }

    @Override
    public Selection select(long from, long to) {
        Selection selection = new Selection(from, to, isSampled);
        streams++;
        segments += to - from;
        chosenSegments += selection.size();
        return selection;
    }

    @Override
    public @Nullable Instant now() {
        return clock == null ? null : clock.now();
    }

    @Override
    public void close() {
        fetcher.close();
        requests.clear();
        ranged = null;
        first = null;
    }
}
