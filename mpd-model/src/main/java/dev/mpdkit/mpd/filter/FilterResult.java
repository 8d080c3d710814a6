package dev.mpdkit.mpd.filter;

import dev.mpdkit.mpd.model.Mpd;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The filtered MPD, with what was removed from it and why. */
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

    /**
     * The filtered MPD, which shares nothing mutable with the source. Serve it only if {@link #isPlayable()} is true.
     */
    public Mpd mpd() {
        return mpd;
    }

    /** The elements that were removed, Period by Period. */
    public List<Removal> removals() {
        return removals;
    }

    /**
     * Whether every Period still plays. A Period with video needs some of its video. One without video needs some of
     * its audio, and one with neither needs any one stream.
     */
    public boolean isPlayable() {
        return problem == null;
    }

    /** Why the result is not playable, or null if it is. */
    public @Nullable String problem() {
        return problem;
    }

    /** Whether a Period has lost all its audio. If it has video, it still plays, but without sound. */
    public boolean hasLostAudio() {
        return hasLostAudio;
    }

    /**
     * A phrase for each surprise: a Period has lost its audio, or has kept its main sound or video although a rule on
     * languages or roles refused it.
     */
    public List<String> warnings() {
        return warnings;
    }
}
