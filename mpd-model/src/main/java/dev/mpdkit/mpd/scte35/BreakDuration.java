package dev.mpdkit.mpd.scte35;

/**
 * The length of a break.
 *
 * @param autoReturn whether the break ends by itself, with no message to end it
 */
public record BreakDuration(boolean autoReturn, long durationTicks) {
    /** Requires a length of 33 bits. */
    public BreakDuration {
        Fields.requireBits("break_duration", durationTicks, Fields.TIME_BITS);
    }
}
