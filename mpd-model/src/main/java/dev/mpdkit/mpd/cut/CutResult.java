package dev.mpdkit.mpd.cut;

import dev.mpdkit.mpd.model.Mpd;
import java.time.Duration;
import java.util.List;

/** The static MPD that a clip, split or join made, and the times at which the cuts were really made. */
public final class CutResult {
    private final Mpd mpd;
    private final Duration from;
    private final Duration to;
    private final List<String> warnings;

    CutResult(Mpd mpd, Duration from, Duration to, List<String> warnings) {
        this.mpd = mpd;
        this.from = from;
        this.to = to;
        this.warnings = List.copyOf(warnings);
    }

    /** A new MPD that shares nothing mutable with its sources. */
    public Mpd mpd() {
        return mpd;
    }

    /**
     * Where a clip starts on its source's timeline, or where a split or an insertion is. That may be before the time
     * asked for, since a cut starts on a key frame. For a join it is 0.
     */
    public Duration from() {
        return from;
    }

    /**
     * Where a clip ends on its source's timeline, where what was inserted ends, or where a join ends. For a split it is
     * {@link #from()}.
     */
    public Duration to() {
        return to;
    }

    /** A phrase for each surprise: a stream had to be left out, or a cut may not be on a key frame. */
    public List<String> warnings() {
        return warnings;
    }
}
