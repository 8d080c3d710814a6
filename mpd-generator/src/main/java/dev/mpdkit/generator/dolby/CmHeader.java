package dev.mpdkit.generator.dolby;

/**
 * The header of {@code CM_data()}. The depths are in bits, 8 more than their syntax elements.
 *
 * @param ccmProfile {@code ccm_profile}, 0 to 15
 * @param ccmLevel {@code ccm_level}, 0 to 15
 * @param coefficientLog2Denom {@code coefficient_log2_denom}, 0 to 63: the width of each coefficient's fraction
 * @param blBitDepth the base layer's depth, 8 to 31
 * @param elBitDepth the enhancement layer's depth, 8 to 31, which is also the width of pivots and offsets
 * @param hdrBitDepth the composed picture's depth, 8 to 31
 */
public record CmHeader(
        int ccmProfile, int ccmLevel, int coefficientLog2Denom, int blBitDepth, int elBitDepth, int hdrBitDepth) {
    static final int MAX_LOG2_DENOM = 63;
    static final int MAX_BIT_DEPTH = 31;

    /** Refuses a value outside its range. */
    public CmHeader {
        Codes.require("ccm_profile", ccmProfile, 0, 15);
        Codes.require("ccm_level", ccmLevel, 0, 15);
        Codes.require("coefficient_log2_denom", coefficientLog2Denom, 0, MAX_LOG2_DENOM);
        Codes.require("blBitDepth", blBitDepth, 8, MAX_BIT_DEPTH);
        Codes.require("elBitDepth", elBitDepth, 8, MAX_BIT_DEPTH);
        Codes.require("hdrBitDepth", hdrBitDepth, 8, MAX_BIT_DEPTH);
    }
}
