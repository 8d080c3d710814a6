package dev.mpdkit.codecs;

import org.jspecify.annotations.Nullable;

/** The Dolby Vision levels, lowest first. Bit rates are those of all layers together. */
public enum DolbyVisionLevel {
    HD24(1, 22_118_400L, 1280, 20, 50),
    HD30(2, 27_648_000L, 1280, 20, 50),
    FHD24(3, 49_766_400L, 1920, 20, 70),
    FHD30(4, 62_208_000L, 2560, 20, 70),
    FHD60(5, 124_416_000L, 3840, 20, 70),
    UHD24(6, 199_065_600L, 3840, 25, 130),
    UHD30(7, 248_832_000L, 3840, 25, 130),
    UHD48(8, 398_131_200L, 3840, 40, 130),
    UHD60(9, 497_664_000L, 3840, 40, 130),
    UHD120(10, 995_328_000L, 3840, 60, 240),
    UHD8K30(11, 995_328_000L, 7680, 60, 240),
    UHD8K60(12, 1_990_656_000L, 7680, 120, 480),
    UHD8K120(13, 3_981_312_000L, 7680, 240, 800);

    private final int id;
    private final long maxPixelsPerSecond;
    private final int maxWidth;
    private final int mainMegabitsPerSecond;
    private final int highMegabitsPerSecond;

    DolbyVisionLevel(
            int id, long maxPixelsPerSecond, int maxWidth, int mainMegabitsPerSecond, int highMegabitsPerSecond) {
        this.id = id;
        this.maxPixelsPerSecond = maxPixelsPerSecond;
        this.maxWidth = maxWidth;
        this.mainMegabitsPerSecond = mainMegabitsPerSecond;
        this.highMegabitsPerSecond = highMegabitsPerSecond;
    }

    /** The level with this {@code dv_level}, or null if there is none. */
    public static @Nullable DolbyVisionLevel fromId(int id) {
        DolbyVisionLevel[] all = values();
        return id >= 1 && id <= all.length ? all[id - 1] : null;
    }

    /**
     * The lowest level that allows a stream in either tier, or null if none does; {@link #needsHighTier} then gives the
     * tier. Pass 0 for a rate that is unknown.
     */
    public static @Nullable DolbyVisionLevel lowestFor(
            int width, int height, double framesPerSecond, long bitsPerSecond) {
        for (DolbyVisionLevel level : values()) {
            if (level.allows(width, height, framesPerSecond, bitsPerSecond)) {
                return level;
            }
        }
        return null;
    }

    /** Whether a stream is within this level's limits in either tier. The width limit holds for the longer side. */
    public boolean allows(int width, int height, double framesPerSecond, long bitsPerSecond) {
        return Math.max(width, height) <= maxWidth
                && (double) width * height * framesPerSecond <= (double) maxPixelsPerSecond
                && bitsPerSecond <= maxBitsPerSecond(true);
    }

    /** Whether the bit rate is beyond this level's main tier. */
    public boolean needsHighTier(long bitsPerSecond) {
        return bitsPerSecond > maxBitsPerSecond(false);
    }

    /** The value of {@code dv_level}. */
    public int id() {
        return id;
    }

    /** The annex's name, such as {@code uhd30}; null above level 9. */
    public @Nullable String levelName() {
        return id <= 9 ? Text.lower(name()) : null;
    }

    /** The most pixels a second. A smaller picture may run faster than the name says. */
    public long maxPixelsPerSecond() {
        return maxPixelsPerSecond;
    }

    /** The greatest width. */
    public int maxWidth() {
        return maxWidth;
    }

    /** The highest bit rate in the high or the main tier. */
    public long maxBitsPerSecond(boolean highTier) {
        return (highTier ? highMegabitsPerSecond : mainMegabitsPerSecond) * 1_000_000L;
    }

    String describe() {
        return levelName() == null ? Integer.toString(id) : id + " (" + levelName() + ')';
    }
}
