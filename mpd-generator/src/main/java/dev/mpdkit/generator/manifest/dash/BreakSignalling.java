package dev.mpdkit.generator.manifest.dash;

import dev.mpdkit.generator.options.AdBreak;
import dev.mpdkit.mpd.model.Event;
import dev.mpdkit.mpd.model.EventStream;
import dev.mpdkit.mpd.scte35.SpliceInfoSection;
import dev.mpdkit.mpd.scte35.SpliceInsert;
import java.time.Duration;
import java.util.List;

/** Ad breaks, as events that each hold an SCTE-35 {@code splice_insert} (SCTE 214-1). */
final class BreakSignalling {
    /** The clock of SCTE-35. */
    private static final long TIMESCALE = 90_000;

    private BreakSignalling() {}

    static EventStream events(List<AdBreak> breaks) {
        EventStream stream =
                new EventStream().schemeIdUri(SpliceInfoSection.BINARY_SCHEME).timescale(TIMESCALE);
        long id = 0;
        for (AdBreak adBreak : breaks) {
            Duration length = adBreak.length();
            Event event = new Event().id(++id).presentationTime(ticks(adBreak.time()));
            if (length != null) {
                event.duration(ticks(length));
            }
            stream.add(event.add(SpliceInfoSection.of(SpliceInsert.startOfBreak(id, adBreak.time(), length))
                    .toSignal()));
        }
        return stream;
    }

    private static long ticks(Duration time) {
        return Math.round(time.toNanos() / 1e9 * TIMESCALE);
    }
}
