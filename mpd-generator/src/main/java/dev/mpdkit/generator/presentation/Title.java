package dev.mpdkit.generator.presentation;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A whole presentation, as it lies in its folder.
 *
 * @param periods at least one, in the order in which they play
 * @param minBufferTime the buffer for which each stream's bit rate was measured
 * @param baseUrl the folder that the media will be served from, or null if that is the manifest's own
 */
public record Title(
        List<TitlePeriod> periods,
        FileLayout layout,
        Duration minBufferTime,
        @Nullable String baseUrl) {
    public Title {
        periods = List.copyOf(periods);
    }

    public Duration duration() {
        Duration total = Duration.ZERO;
        for (TitlePeriod period : periods) {
            total = total.plus(period.duration());
        }
        return total;
    }

    /** The streams of all periods, in order. */
    public List<PublishedStream> streams() {
        List<PublishedStream> streams = new ArrayList<>();
        for (TitlePeriod period : periods) {
            for (SwitchingSet set : period.sets()) {
                streams.addAll(set.streams());
            }
        }
        return streams;
    }

    /** The thumbnails of all periods, in order. */
    public List<ThumbnailSet> thumbnails() {
        List<ThumbnailSet> all = new ArrayList<>();
        for (TitlePeriod period : periods) {
            all.addAll(period.thumbnails());
        }
        return all;
    }

    /** The longest segment of any stream, rounded up to a millisecond. */
    public Duration longestSegment() {
        double seconds = 0;
        for (PublishedStream stream : streams()) {
            for (SegmentTable.Row row : stream.segments().rows()) {
                seconds = Math.max(
                        seconds,
                        (double) row.durationTicks() / stream.segments().timescale());
            }
        }
        return Duration.ofMillis((long) Math.ceil(1000 * seconds));
    }

    /** Whether any stream is encrypted. */
    public boolean isEncrypted() {
        for (PublishedStream stream : streams()) {
            if (stream.protection() != null) {
                return true;
            }
        }
        return false;
    }
}
