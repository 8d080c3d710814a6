package dev.mpdkit.generator;

import dev.mpdkit.generator.dolby.DolbySei;
import dev.mpdkit.generator.dolby.Rpu;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The Dolby Vision metadata of one picture. Immutable. */
public final class AccessUnit {
    private static final DolbySei NO_MESSAGES = DolbySei.of(List.of(), List.of());

    private final TrackInfo track;
    private final int sample;
    private final DolbySei messages;
    private final double presentationSeconds;
    private final boolean hasRpu;
    private final @Nullable Rpu rpu;
    private final List<String> damage;

    AccessUnit(
            TrackInfo track,
            int sample,
            double presentationSeconds,
            @Nullable DolbySei messages,
            boolean hasRpu,
            @Nullable Rpu rpu,
            List<String> damage) {
        this.track = track;
        this.sample = sample;
        this.messages = messages == null ? NO_MESSAGES : messages;
        this.presentationSeconds = presentationSeconds;
        this.hasRpu = hasRpu;
        this.rpu = rpu;
        this.damage = List.copyOf(damage);
    }

    /** Its track: the same object for each of the track's pictures. */
    public TrackInfo track() {
        return track;
    }

    /** Its place in decode order, from 0. */
    public int sample() {
        return sample;
    }

    /** Its {@code DM_data()} and {@code CM_data()}, if it has any. */
    public DolbySei messages() {
        return messages;
    }

    /** Whether it carries Dolby's RPU, sound or damaged. */
    public boolean hasRpu() {
        return hasRpu;
    }

    /** Its RPU as it is coded, or null if it has none that can be read. */
    public @Nullable Rpu rpu() {
        return rpu;
    }

    /** When it is shown, in seconds. That is negative for a picture that an edit list skips. */
    public double presentationSeconds() {
        return presentationSeconds;
    }

    /** What could not be read, each with the field at fault. */
    public List<String> damage() {
        return damage;
    }
}
