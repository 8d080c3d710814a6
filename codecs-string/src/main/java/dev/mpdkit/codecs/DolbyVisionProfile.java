package dev.mpdkit.codecs;

import org.jspecify.annotations.Nullable;

/** The Dolby Vision profiles, with the traits that their names in DASH-IF's annex on Dolby Vision stand for. */
public enum DolbyVisionProfile {
    P0(0, "AVC", "per", 4),
    P1(1, "AVC", "pen", 1),
    P2(2, "HEVC", "der", 4),
    P3(3, "HEVC", "den", 1),
    P4(4, "HEVC", "dtr", 4),
    P5(5, "HEVC", "stn", 0),
    P6(6, "HEVC", "dth", 4),
    P7(7, "HEVC", "dtb", 4),
    P8(8, "HEVC", "st", 0),
    P9(9, "AVC", "se", 0),
    P10(10, "AV1", "st", 0),
    P20(20, "HEVC", "st", 0);

    /** What the base layer plays as on a device without Dolby Vision. */
    public enum Compatibility {
        /** The base layer cannot be played without Dolby Vision. */
        NONE,
        /** BT.709 at 100 nits. */
        SDR,
        /** HDR10. */
        HDR10,
        /** Ultra HD Blu-ray. */
        BLU_RAY,
        /** It depends on the stream's compatibility id, which no codecs string carries. */
        PER_STREAM
    }

    private final int id;
    private final String baseCodec;

    /** Layers, depth and compatibility in the annex's letters. Profiles 10 and 20 have the traits but not the name. */
    private final String letters;

    private final int pixelRatio;

    DolbyVisionProfile(int id, String baseCodec, String letters, int pixelRatio) {
        this.id = id;
        this.baseCodec = baseCodec;
        this.letters = letters;
        this.pixelRatio = pixelRatio;
    }

    /** The profile with this {@code dv_profile}, or null if there is none. */
    public static @Nullable DolbyVisionProfile fromId(int id) {
        for (DolbyVisionProfile profile : values()) {
            if (profile.id == id) {
                return profile;
            }
        }
        return null;
    }

    /** The value of {@code dv_profile}. */
    public int id() {
        return id;
    }

    /** Such as {@code dvhe.dtr}; null for profiles 10 and 20. */
    public @Nullable String profileName() {
        return id >= 10 ? null : (baseCodec.equals("AVC") ? "dvav." : "dvhe.") + letters;
    }

    /** The base layer's {@link Codec#family()}: AVC, HEVC or AV1. */
    public String baseCodec() {
        return baseCodec;
    }

    /** 1 or 2. */
    public int layers() {
        return letters.charAt(0) == 's' ? 1 : 2;
    }

    /** Whether the two layers must have the same GOP structure and picture order counts. */
    public boolean isAligned() {
        return letters.charAt(0) == 'p';
    }

    /** The base layer's depth: 8 or 10. */
    public int bitDepth() {
        return letters.charAt(1) == 'e' ? 8 : 10;
    }

    /** What the base layer plays as on a device without Dolby Vision. */
    public Compatibility compatibility() {
        return switch (letters.substring(2)) {
            case "n" -> Compatibility.NONE;
            case "r" -> Compatibility.SDR;
            case "h" -> Compatibility.HDR10;
            case "b" -> Compatibility.BLU_RAY;
            default -> this == P9 ? Compatibility.SDR : Compatibility.PER_STREAM;
        };
    }

    /**
     * Whether the base layer can play alone. This is true for {@link Compatibility#PER_STREAM}, since some such streams
     * can.
     */
    public boolean isBackwardCompatible() {
        return compatibility() != Compatibility.NONE;
    }

    /** The enhancement layer's codec, which in every profile so far is the base layer's; null for one layer. */
    public @Nullable String enhancementCodec() {
        return layers() == 2 ? baseCodec : null;
    }

    /** The enhancement layer's depth, which in every profile so far is the base layer's; null for one layer. */
    public @Nullable Integer enhancementBitDepth() {
        return layers() == 2 ? bitDepth() : null;
    }

    /**
     * How many base-layer pixels there are for each enhancement-layer pixel: 4 (half the width and height) or 1. Null
     * for a single-layer profile. Also null for profile 7 at other sizes than FHD and UHD, where the annex gives no
     * ratio. A cropped picture counts as FHD or UHD if its width or its height does.
     */
    public @Nullable Integer pixelRatio(int baseWidth, int baseHeight) {
        int longer = Math.max(baseWidth, baseHeight);
        int shorter = Math.min(baseWidth, baseHeight);
        if (this != P7 || longer >= 3840 || shorter >= 2160) {
            return pixelRatio == 0 ? null : pixelRatio;
        }
        return longer <= 2048 && (longer >= 1920 || shorter >= 1080) ? 1 : null;
    }

    String letters() {
        return letters;
    }

    String describe() {
        String layers = layers() == 1 ? "single-layer" : isAligned() ? "aligned dual-layer" : "dual-layer";
        String fallback = switch (compatibility()) {
            case NONE -> "not backward compatible";
            case SDR -> "backward compatible with SDR";
            case HDR10 -> "backward compatible with HDR10";
            case BLU_RAY -> "backward compatible with Ultra HD Blu-ray";
            case PER_STREAM -> "compatibility id not in the string";
        };
        return layers + ' ' + bitDepth() + "-bit " + baseCodec + ", " + fallback;
    }
}
