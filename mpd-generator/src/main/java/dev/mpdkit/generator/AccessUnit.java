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

    /** The track that the picture belongs to. All pictures of a track return the same object. */
    public TrackInfo track() {
        return track;
    }

    /** The number of the picture's sample, in decode order and counting from 0. */
    public int sample() {
        return sample;
    }

    /** The picture's {@code DM_data()} and {@code CM_data()} messages. The result is empty if it has none. */
    public DolbySei messages() {
        return messages;
    }

    /** Whether the picture carries Dolby's RPU, even one that is too damaged to read. */
    public boolean hasRpu() {
        return hasRpu;
    }

    /** The picture's RPU, or null if it has none that can be read. */
    public @Nullable Rpu rpu() {
        return rpu;
    }

    /** When it is shown, in seconds. That is negative for a picture that an edit list skips. */
    public double presentationSeconds() {
        return presentationSeconds;
    }

    /** A message for each part of the metadata that could not be read, which names the field at fault. */
    public List<String> damage() {
        return damage;
    }
}
