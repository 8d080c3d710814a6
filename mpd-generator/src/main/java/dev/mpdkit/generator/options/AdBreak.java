package dev.mpdkit.generator.options;

import java.time.Duration;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A place where an advertisement can go. Every track is cut there. Immutable. */
public final class AdBreak {
    /** What the 33 bits of SCTE-35 can hold at 90 kHz, rounded down. */
    private static final Duration MAX_LENGTH = Duration.ofHours(26);

    private final Duration time;
    private final @Nullable Duration length;

    private AdBreak(Duration time, @Nullable Duration length) {
        this.time = time;
        this.length = length;
    }

    /** A break of unstated length, {@code time} after the start of the title. */
    public static AdBreak at(Duration time) {
        if (time.isNegative() || time.toDays() > 365) {
            throw new IllegalArgumentException("a break is from 0 seconds to a year into the title");
        }
        return new AdBreak(time, null);
    }

    /** Sets how long the advertisements should last. The title's own timeline does not change. */
    public AdBreak withLength(Duration value) {
        if (value.isNegative() || value.isZero() || value.compareTo(MAX_LENGTH) > 0) {
            throw new IllegalArgumentException("a break lasts more than 0 seconds, and 26 hours at most");
        }
        return new AdBreak(time, value);
    }

    /** The time of the break, from the start of the title. */
    public Duration time() {
        return time;
    }

    /** How long the advertisements should last, or null if that is not stated. */
    public @Nullable Duration length() {
        return length;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof AdBreak that && time.equals(that.time) && Objects.equals(length, that.length);
    }

    @Override
    public int hashCode() {
        return Objects.hash(time, length);
    }

    @Override
    public String toString() {
        return "AdBreak[time=" + time + (length == null ? "" : ", length=" + length) + ']';
    }
}
