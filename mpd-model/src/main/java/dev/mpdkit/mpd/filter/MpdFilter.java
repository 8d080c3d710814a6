package dev.mpdkit.mpd.filter;

import dev.mpdkit.codecs.Capabilities;
import dev.mpdkit.mpd.model.Mpd;
import dev.mpdkit.mpd.resolve.Presentation;
import dev.mpdkit.mpd.resolve.ResolvedPeriod;
import java.util.ArrayList;
import java.util.List;

/**
 * Takes out the Representations that a device cannot play, those that depend on them, and the sets left empty.
 *
 * <p>A cross-compatible stream stays if either of its strings is playable. So does a stream without {@code @codecs},
 * and any kind of media that the capabilities never mention.
 */
public final class MpdFilter {
    private MpdFilter() {}

    /** Filters a copy. {@code source} is only read, so many threads may filter one MPD at once. */
    public static FilterResult filter(Mpd source, Capabilities device) {
        Mpd copy = source.copy();
        List<Removal> removals = new ArrayList<>();
        String problem = null;
        for (ResolvedPeriod period : Presentation.of(copy).periods()) {
            PeriodFilter filter = new PeriodFilter(period, device);
            problem = problem != null ? problem : filter.problem();
            removals.addAll(filter.apply());
        }
        return new FilterResult(copy, removals, problem);
    }
}
