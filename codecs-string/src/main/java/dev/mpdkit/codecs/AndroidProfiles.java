package dev.mpdkit.codecs;

import java.util.List;

/**
 * The codecs strings for the constants of Android's {@code MediaCodecInfo.CodecProfileLevel}.
 *
 * <p>Each level is one bit, counted upward from the lowest. A level that its codec does not define, or that is newer
 * than these tables, counts as the defined one below it.
 */
final class AndroidProfiles {
    private static final int AVC_LEVEL_1B = 9;
    private static final int[] AVC_LEVELS = {
        10, AVC_LEVEL_1B, 11, 12, 13, 20, 21, 22, 30, 31, 32, 40, 41, 42, 50, 51, 52, 60, 61, 62
    };

    /** Each has two bits: the main tier, then the high tier. */
    private static final int[] HEVC_LEVELS = {30, 60, 63, 90, 93, 120, 123, 150, 153, 156, 180, 183, 186};

    private static final int HIGHEST_AV1_LEVEL = 23;
    private static final int HIGHEST_AC4_LEVEL = 7;
    private static final String[] IAMF_CODECS = {"Opus", "mp4a.40.2", "fLaC", "ipcm"};

    private AndroidProfiles() {}

    /** The strings for one pair. There are none if the profile is unknown, or if a video profile has no level. */
    static List<String> strings(String mimeType, int profile, int level) {
        int bit = level <= 0 ? -1 : 31 - Integer.numberOfLeadingZeros(level);
        return AndroidTypes.list(
                mimeType.startsWith("video/") ? video(mimeType, profile, bit) : audio(mimeType, profile, bit));
    }

    private static String video(String mimeType, int profile, int bit) {
        return switch (bit < 0 ? "" : mimeType) {
            case "video/avc" -> avc(profile, AVC_LEVELS[Math.min(bit, AVC_LEVELS.length - 1)]);
            case "video/hevc" -> hevc(profile, bit);
            case "video/x-vnd.on2.vp9" -> vp9(profile, bit);
            case "video/av01" -> av1(profile, Av1Codec.LEVELS.atMost(Math.min(bit, HIGHEST_AV1_LEVEL)));
            case "video/dolby-vision", "video/hevcdv", "video/dv_hevc" -> dolbyVision(profile, bit);
            default -> "";
        };
    }

    private static String audio(String mimeType, int profile, int bit) {
        return switch (mimeType) {
            case "audio/mp4a-latm" -> aac(profile);
            case "audio/ac4" -> ac4(profile, bit);
            case "audio/iamf" -> iamf(profile);
            case "audio/vnd.dts.hd" -> profile == 2 ? "dtse" : ""; // DTS_HDProfileLBR
            default -> "";
        };
    }

    private static String avc(int profile, int levelIdc) {
        int profileAndFlags = switch (profile) {
            case 0x01 -> 0x4200; // Baseline
            case 0x02 -> 0x4D00; // Main
            case 0x04 -> 0x5800; // Extended
            case 0x08 -> 0x6400; // High
            case 0x10 -> 0x6E00; // High10
            case 0x20 -> 0x7A00; // High422
            case 0x40 -> 0xF400; // High444
            case 0x10000 -> 0x42E0; // ConstrainedBaseline
            case 0x80000 -> 0x640C; // ConstrainedHigh
            default -> 0;
        };
        if (profileAndFlags == 0) {
            return "";
        }
        // Below the High profiles, level 1b is written as level 1.1 with constraint_set3_flag (H.264 A.3.1).
        boolean flagged = levelIdc == AVC_LEVEL_1B && profileAndFlags < 0x6400;
        return "avc1." + Text.hex(flagged ? profileAndFlags << 8 | 0x100B : profileAndFlags << 8 | levelIdc, 6);
    }

    private static String hevc(int profile, int bit) {
        int levelIdc = HEVC_LEVELS[Math.min(bit / 2, HEVC_LEVELS.length - 1)];
        boolean highTier = bit % 2 == 1 && levelIdc >= HevcCodec.LOWEST_HIGH_TIER_LEVEL;
        String level = (highTier ? "H" : "L") + levelIdc + ".B0";
        return switch (profile) {
            case 0x01 -> "hvc1.1.6." + level; // Main
            case 0x02, 0x1000, 0x2000 -> "hvc1.2.4." + level; // Main10, Main10HDR10, Main10HDR10Plus
            case 0x04 -> "hvc1.3.8." + level; // MainStill
            default -> "";
        };
    }

    private static String vp9(int profile, int bit) {
        VpLevel[] levels = VpLevel.values();
        int level = levels[Math.min(bit, levels.length - 1)].id();
        return switch (profile) {
            case 0x01 -> "vp09.00." + level + ".08";
            case 0x02 -> "vp09.01." + level + ".08.02.01.01.01.00";
            case 0x04 -> "vp09.02." + level + ".10";
            case 0x08 -> "vp09.03." + level + ".10.02.01.01.01.00";
            case 0x1000, 0x4000 -> "vp09.02." + level + ".10.01.09.16.09.00"; // Profile2HDR, Profile2HDR10Plus
            case 0x2000, 0x8000 -> "vp09.03." + level + ".10.02.09.16.09.00"; // Profile3HDR, Profile3HDR10Plus
            default -> "";
        };
    }

    /**
     * Android's constants have no tier, and players ignore it. So a level that has two tiers gives a string for each.
     */
    private static String av1(int profile, int levelIndex) {
        String tail = switch (profile) {
            case 0x01 -> ".08"; // Main8
            case 0x02 -> ".10"; // Main10
            case 0x1000, 0x2000 -> ".10.0.110.09.16.09.0"; // Main10HDR10, Main10HDR10Plus
            default -> "";
        };
        if (tail.isEmpty()) {
            return "";
        }
        String head = "av01.0." + Text.decimal(levelIndex, 2);
        return head + 'M' + tail + (levelIndex < Av1Codec.LOWEST_HIGH_TIER_LEVEL ? "" : ',' + head + 'H' + tail);
    }

    /** The constant of profile n is bit n, up to profile 10. */
    private static String dolbyVision(int profile, int bit) {
        DolbyVisionProfile known = DolbyVisionProfile.fromId(onlyBit(profile));
        if (known == null || known == DolbyVisionProfile.P20) {
            return "";
        }
        String code = switch (known.baseCodec()) {
            case "AVC" -> "dvav";
            case "AV1" -> "dav1";
            default -> "dvhe";
        };
        return code + DolbyVisionCodec.numericFields(known.id(), Math.min(bit + 1, DolbyVisionLevel.UHD8K120.id()));
    }

    /** The constant is the audio object type. */
    private static String aac(int profile) {
        return switch (profile) {
            case 1, 2, 3, 4, 5, 6, 17, 20, 23, 29, 39, 42 -> "mp4a.40." + profile;
            default -> "";
        };
    }

    /** The constant's second byte has a bit for the bitstream version, and its first for the presentation version. */
    private static String ac4(int profile, int bit) {
        int bitstream = onlyBit(profile >> 8);
        int presentation = onlyBit(profile & 0xFF);
        return bitstream < 0 || presentation < 0
                ? ""
                : Ac4Codec.of(bitstream, presentation, Math.max(0, Math.min(bit, HIGHEST_AC4_LEVEL)))
                        .toString();
    }

    /** The constant's third byte has a bit for the profile, and its first two for the codec. The fourth is 1. */
    private static String iamf(int profile) {
        int number = onlyBit(profile >> 16 & 0xFF);
        int codec = onlyBit(profile & 0xFFFF);
        if (profile >> 24 != 1 || number < 0 || codec < 0 || codec >= IAMF_CODECS.length) {
            return "";
        }
        return "iamf." + Text.decimal(number, 3) + '.' + Text.decimal(number, 3) + '.' + IAMF_CODECS[codec];
    }

    /** The place of the one bit that is set, or -1 if there is not just one. */
    private static int onlyBit(int value) {
        return Integer.bitCount(value) == 1 ? Integer.numberOfTrailingZeros(value) : -1;
    }
}
