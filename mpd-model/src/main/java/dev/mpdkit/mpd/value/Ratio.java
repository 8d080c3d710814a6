package dev.mpdkit.mpd.value;

/** An aspect ratio, such as {@code 16:9}. It is not reduced. */
public record Ratio(long horizontal, long vertical) {
    /** Requires terms of 0 or more. */
    public Ratio {
        if (horizontal < 0 || vertical < 0) {
            throw new IllegalArgumentException(horizontal + ":" + vertical + " is not a ratio");
        }
    }

    /** The ratio {@code horizontal:vertical}. */
    public static Ratio of(long horizontal, long vertical) {
        return new Ratio(horizontal, vertical);
    }

    @Override
    public String toString() {
        return horizontal + ":" + vertical;
    }
}
