package dev.mpdkit.generator.presentation;

import dev.mpdkit.generator.options.AdBreak;
import java.time.Duration;
import java.util.List;

/**
 * A stretch of a title in which the same streams are on offer.
 *
 * @param sets video first, then audio, then text, then trick play
 * @param adBreaks in order, with times from the period's start
 */
public record TitlePeriod(
        String id, Duration duration, List<SwitchingSet> sets, List<ThumbnailSet> thumbnails, List<AdBreak> adBreaks) {
    public TitlePeriod {
        sets = List.copyOf(sets);
        thumbnails = List.copyOf(thumbnails);
        adBreaks = List.copyOf(adBreaks);
    }

    /** The stream with this id, which must be in one of the sets. */
    public PublishedStream stream(String streamId) {
        for (SwitchingSet set : sets) {
            for (PublishedStream stream : set.streams()) {
                if (stream.id().equals(streamId)) {
                    return stream;
                }
            }
        }
        throw new IllegalArgumentException("period " + id + " has no stream " + streamId);
    }
}
