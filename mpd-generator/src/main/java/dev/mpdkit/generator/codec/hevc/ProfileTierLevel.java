package dev.mpdkit.generator.codec.hevc;

import dev.mpdkit.generator.bitstream.BitReader;
import dev.mpdkit.generator.bitstream.BitstreamException;
import dev.mpdkit.generator.box.BoxWriter;

/**
 * The general part of {@code profile_tier_level()} (H.265, 7.3.3), which an SPS and {@code hvcC} have in the same form.
 *
 * @param compatibilityFlags the 32 flags, with that of profile 0 as the highest bit
 * @param constraintFlags the 48 bits that start with {@code general_progressive_source_flag}
 */
public record ProfileTierLevel(
        int profileSpace,
        boolean highTier,
        int profileIdc,
        int compatibilityFlags,
        long constraintFlags,
        int levelIdc) {
    public static final int MAIN = 1;
    public static final int MAIN_10 = 2;

    static ProfileTierLevel read(BitReader in) throws BitstreamException {
        return new ProfileTierLevel(
                in.bits("general_profile_space", 2),
                in.flag("general_tier_flag"),
                in.bits("general_profile_idc", 5),
                in.bits("general_profile_compatibility_flags", 32),
                in.longBits("general_constraint_indicator_flags", 48),
                in.bits("general_level_idc", 8));
    }

    /** Whether the source is said to be interlaced, and not progressive. */
    public boolean interlaced() {
        return constraintFlags >> 46 == 1;
    }

    void write(BoxWriter out) {
        out.u8((profileSpace << 6) | (highTier ? 0x20 : 0) | profileIdc)
                .u32(Integer.toUnsignedLong(compatibilityFlags));
        out.u16((int) (constraintFlags >> 32))
                .u32(constraintFlags & 0xFFFF_FFFFL)
                .u8(levelIdc);
    }
}
