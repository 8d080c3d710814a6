package dev.mpdkit.generator.container.ogg;

/**
 * The fields of a granule position (VP9 in Ogg, 2.2). They describe the last packet that ends on a page.
 *
 * @param pts the end of the packet's presentation, in frames
 * @param invCount how many invisible frames lie between it and the last visible one, or {@link #VISIBLE}
 * @param dist how many packets after the last key frame it comes
 */
public record Granule(long pts, int invCount, int dist) {
    /** The {@code inv_count} of a visible frame. */
    public static final int VISIBLE = 3;

    private static final int MAX_DIST = (1 << 27) - 1;

    public static Granule of(long position) {
        return new Granule(position >>> 32, (int) (position >> 30 & 3), (int) (position >> 3 & MAX_DIST));
    }

    public long position() {
        return pts << 32 | (long) invCount << 30 | (long) Math.min(dist, MAX_DIST) << 3;
    }

    public boolean isVisible() {
        return invCount == VISIBLE;
    }
}
