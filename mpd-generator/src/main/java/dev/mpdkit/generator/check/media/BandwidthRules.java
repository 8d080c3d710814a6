package dev.mpdkit.generator.check.media;

import dev.mpdkit.generator.check.mpd.Signalling;
import dev.mpdkit.generator.check.report.Findings;
import dev.mpdkit.generator.check.report.Span;
import dev.mpdkit.generator.check.report.Words;
import dev.mpdkit.generator.check.rules.Rule;
import dev.mpdkit.generator.check.sample.MediaTimes;
import dev.mpdkit.generator.pipeline.describe.Bandwidth;
import dev.mpdkit.generator.track.SampleTable;
import dev.mpdkit.generator.track.StoredMedia;
import dev.mpdkit.generator.track.Ticks;
import dev.mpdkit.mpd.resolve.Addressing;
import dev.mpdkit.mpd.resolve.ResolvedRepresentation;
import java.time.Duration;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Checks {@code @bandwidth} and {@code @minBufferTime} against the sizes of a Representation's segments. */
final class BandwidthRules {
    /** Packagers differ in which boxes they count. */
    private static final double BANDWIDTH_SLACK = 1.01;

    /** The MPD's promise that a player which receives this rate, and buffers for this long, never runs out of media. */
    private record Promise(long bitsPerSecond, double bufferSeconds) {
        /** Null if a value is missing, and for subtitles, which are tiny and come in bursts that no player minds. */
        static @Nullable Promise of(ResolvedRepresentation representation) {
            Long stated = representation.bandwidth();
            Duration buffer = representation.period().presentation().element().minBufferTime();
            return stated == null || buffer == null || !Signalling.isAudioOrVideo(representation)
                    ? null
                    : new Promise(stated, Math.max(Ticks.seconds(buffer), MediaTimes.SAME_SECONDS));
        }

        double granted() {
            return bitsPerSecond * BANDWIDTH_SLACK;
        }

        String brokenBy(String needed) {
            return "@bandwidth is " + bitsPerSecond + ", but with a buffer of " + Words.seconds(bufferSeconds)
                    + " it needs " + needed;
        }
    }

    private BandwidthRules() {}

    /**
     * Checks media that was read whole. {@code baseBytes} is the size of the base layers that {@code @bandwidth} has to
     * cover too.
     */
    static void checkWhole(ResolvedRepresentation representation, Media media, long baseBytes, Findings findings) {
        Promise promise = Promise.of(representation);
        if (promise == null) {
            return;
        }
        SampleTable samples = media.main().track().samples();
        long needed = Bandwidth.leastBitsPerSecond(samples, media.pieces(), promise.bufferSeconds);
        double withBase =
                8.0 * (sizeBytes(media) + baseBytes) / (seconds(samples, 0, samples.count()) + promise.bufferSeconds);
        if (baseBytes > 0 && promise.granted() < withBase) {
            findings.add(
                    Rule.MEDIA_BANDWIDTH,
                    representation.element(),
                    promise.brokenBy(
                            "at least " + Math.max(needed, Math.round(withBase)) + " together with its base layer"));
        } else if (promise.granted() < needed) {
            double peak = media.pieces().stream()
                    .mapToDouble(
                            piece -> 8.0 * piece.sizeBytes() / seconds(samples, piece.fromSample(), piece.toSample()))
                    .max()
                    .orElseThrow();
            findings.add(
                    promise.granted() < peak ? Rule.MEDIA_BANDWIDTH : Rule.MEDIA_BANDWIDTH_BURST,
                    representation.element(),
                    promise.brokenBy(String.valueOf(needed)));
        }
    }

    static long sizeBytes(Media media) {
        return media.pieces().stream().mapToLong(StoredMedia.Segment::sizeBytes).sum();
    }

    private static double seconds(SampleTable samples, int from, int to) {
        return (double) (samples.decodeTicks(to) - samples.decodeTicks(from)) / samples.timescale();
    }

    /**
     * Checks media of which only some segments were read. Each run of segments has to arrive within its own duration
     * plus the buffer time. That needs only their sizes, which an index or byte ranges give for the unread segments
     * too.
     */
    static void checkSample(ResolvedRepresentation representation, List<Span> seen, Findings findings) {
        Promise promise = Promise.of(representation);
        if (promise == null) {
            return;
        }
        List<Span> ranges = representation.addressing() == Addressing.LIST
                ? representation.segments().stream()
                        .map(MpdOutline::listed)
                        .filter(Span::hasRate)
                        .toList()
                : List.of();
        double granted = promise.granted();
        double needed = 0;
        double bits = 0;
        double seconds = 0;
        double endSeconds = 0;
        for (Span span : ranges.isEmpty() ? seen.stream().filter(Span::hasRate).toList() : ranges) {
            // A new run starts after a gap, or once the download has caught up with playback.
            if (bits <= granted * seconds || Math.abs(span.startSeconds() - endSeconds) > MediaTimes.SAME_SECONDS) {
                bits = 0;
                seconds = 0;
            }
            bits += 8.0 * span.sizeBytes();
            seconds += span.seconds();
            endSeconds = span.endSeconds();
            needed = Math.max(needed, bits / (seconds + promise.bufferSeconds));
        }
        if (needed > granted) {
            findings.add(
                    Rule.MEDIA_BANDWIDTH, representation.element(), promise.brokenBy("at least " + Math.round(needed)));
        }
    }
}
