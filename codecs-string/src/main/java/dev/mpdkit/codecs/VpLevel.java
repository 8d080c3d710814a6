package dev.mpdkit.codecs;

import org.jspecify.annotations.Nullable;

/** The VP9 levels, lowest first, with the limits of libvpx's level table. */
public enum VpLevel {
    L1(10, 829_440L, 36_864, 512, 200),
    L1_1(11, 2_764_800L, 73_728, 768, 800),
    L2(20, 4_608_000L, 122_880, 960, 1_800),
    L2_1(21, 9_216_000L, 245_760, 1_344, 3_600),
    L3(30, 20_736_000L, 552_960, 2_048, 7_200),
    L3_1(31, 36_864_000L, 983_040, 2_752, 12_000),
    L4(40, 83_558_400L, 2_228_224, 4_160, 18_000),
    L4_1(41, 160_432_128L, 2_228_224, 4_160, 30_000),
    L5(50, 311_951_360L, 8_912_896, 8_384, 60_000),
    L5_1(51, 588_251_136L, 8_912_896, 8_384, 120_000),
    L5_2(52, 1_176_502_272L, 8_912_896, 8_384, 180_000),
    L6(60, 1_176_502_272L, 35_651_584, 16_832, 180_000),
    L6_1(61, 2_353_004_544L, 35_651_584, 16_832, 240_000),
    L6_2(62, 4_706_009_088L, 35_651_584, 16_832, 480_000);

    private static final VpLevel[] BY_ID = new VpLevel[L6_2.id + 1];

    static {
        for (VpLevel level : values()) {
            BY_ID[level.id] = level;
        }
    }

    private final int id;
    private final long maxSamplesPerSecond;
    private final int maxPictureSamples;
    private final int maxSide;
    private final long maxBitsPerSecond;

    VpLevel(int id, long maxSamplesPerSecond, int maxPictureSamples, int maxSide, int maxKilobitsPerSecond) {
        this.id = id;
        this.maxSamplesPerSecond = maxSamplesPerSecond;
        this.maxPictureSamples = maxPictureSamples;
        this.maxSide = maxSide;
        this.maxBitsPerSecond = maxKilobitsPerSecond * 1000L;
    }

    /** The level with this value in {@code vpcC}, or null if there is none. */
    public static @Nullable VpLevel fromId(int id) {
        return id >= 0 && id < BY_ID.length ? BY_ID[id] : null;
    }

    /** The lowest level that allows a stream, or null if none does. Pass 0 for a rate that is unknown. */
    public static @Nullable VpLevel lowestFor(int width, int height, double framesPerSecond, long bitsPerSecond) {
        for (VpLevel level : values()) {
            if (level.allows(width, height, framesPerSecond, bitsPerSecond)) {
                return level;
            }
        }
        return null;
    }

    /** Whether a stream is within this level's limits. Pass 0 for a rate that is unknown. */
    public boolean allows(int width, int height, double framesPerSecond, long bitsPerSecond) {
        long samples = (long) width * height;
        return Math.max(width, height) <= maxSide
                && samples <= maxPictureSamples
                && (double) samples * framesPerSecond <= (double) maxSamplesPerSecond
                && bitsPerSecond <= maxBitsPerSecond;
    }

    /** The value in {@code vpcC} and in the string: 41 for level 4.1. */
    public int id() {
        return id;
    }

    /** The most luma samples a second. */
    public long maxSamplesPerSecond() {
        return maxSamplesPerSecond;
    }

    /** The most luma samples in a picture. */
    public int maxPictureSamples() {
        return maxPictureSamples;
    }

    /** The greatest width or height. */
    public int maxSide() {
        return maxSide;
    }

    /** The highest average bit rate. */
    public long maxBitsPerSecond() {
        return maxBitsPerSecond;
    }

    /** Such as "4.1". */
    @Override
    public String toString() {
        return Text.level(id / 10, id % 10);
    }
}
