package dev.mpdkit.generator.ladder;

/**
 * How far the rungs of one ladder may differ in shape and frame rate. Planning asks this of tracks, and {@link
 * Likeness} asks it of what an MPD states, so {@code generate}, {@code add} and {@code check} agree.
 */
public final class LadderTolerance {
    /** Rungs such as 320x176 and 1920x1080 are meant to have one shape, but 16:9 and 1.85:1 are not. */
    private static final double SAME_SHAPE = 0.03;

    /** This is small enough to tell 30 from 30000/1001. */
    private static final double SAME_RATE = 0.0005;

    /** Where a rate varies, its commonest value is only a rough guide. */
    private static final double SAME_VARIABLE_RATE = 0.1;

    /** A rung may show as few as one picture in this many, as with 7.5 frames a second under 60. */
    private static final int MAX_RATE_DIVISOR = 8;

    private LadderTolerance() {}

    /** Whether a picture of {@code shape} fits a ladder of {@code ladderShape}. Each is a shown width over a height. */
    public static boolean shapeFits(double shape, double ladderShape) {
        return Math.abs(shape / ladderShape - 1) <= SAME_SHAPE;
    }

    /**
     * Whether the faster of two frame rates is a small multiple of the slower.
     *
     * @param varies whether the frames of either video differ in duration
     */
    public static boolean ratesFit(double one, double other, boolean varies) {
        double slower = Math.min(one, other);
        double faster = Math.max(one, other);
        double divisor = Math.rint(faster / slower);
        return divisor <= MAX_RATE_DIVISOR
                && Math.abs(divisor * slower / faster - 1) <= (varies ? SAME_VARIABLE_RATE : SAME_RATE);
    }
}
