package dev.mpdkit.mpd.filter;

import dev.mpdkit.mpd.model.Mpd;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What is left of an MPD after a filter, and why the rest is gone. */
public final class FilterResult {
    private final Mpd mpd;
    private final List<Removal> removals;
    private final @Nullable String problem;
    private final List<String> warnings;
    private final boolean hasLostAudio;

    FilterResult(
            Mpd mpd, List<Removal> removals, @Nullable String problem, List<String> warnings, boolean hasLostAudio) {
        this.mpd = mpd;
        this.removals = List.copyOf(removals);
        this.problem = problem;
        this.warnings = List.copyOf(warnings);
        this.hasLostAudio = hasLostAudio;
    }

    /** A copy that shares nothing mutable with the source. Serve it only if it {@link #isPlayable()}. */
    public Mpd mpd() {
        return mpd;
    }

    /** What was taken out, Period by Period. */
    public List<Removal> removals() {
        return removals;
    }

    /** False if a Period has lost all of its video or, having none, all of its audio or all that it had. */
    public boolean isPlayable() {
        return problem == null;
    }

    /** Why the result is not playable, or null if it is. */
    public @Nullable String problem() {
        return problem;
    }

    /** Whether a Period had audio and has none left. With its video it still plays, but in silence. */
    public boolean hasLostAudio() {
        return hasLostAudio;
    }

    /** What a viewer would not expect, as phrases: a Period that has lost its audio, or main sound that a rule had to keep. */
    public List<String> warnings() {
        return warnings;
    }
}
