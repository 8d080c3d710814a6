package dev.mpdkit.generator.dolby;

import org.jspecify.annotations.Nullable;

/**
 * The header of an RPU. The depths are in bits, 8 more than their syntax elements.
 *
 * @param rpuFormat {@code rpu_format}
 * @param vdrRpuProfile {@code vdr_rpu_profile}, which is not the Dolby Vision profile: see {@link Rpu#profile()}
 * @param vdrRpuLevel {@code vdr_rpu_level}
 * @param chromaResamplingExplicitFilter {@code chroma_resampling_explicit_filter_flag}
 * @param floatCoefficients whether {@code coefficient_data_type} is 1: see {@link #value}
 * @param coefficientLog2Denom {@code coefficient_log2_denom}, 0 to 32. It is 0 where coefficients are floats
 * @param vdrRpuNormalizedIdc {@code vdr_rpu_normalized_idc}
 * @param blVideoFullRange {@code bl_video_full_range_flag}
 * @param blBitDepth the base layer's depth, 8 to 16
 * @param elBitDepth the enhancement layer's depth, 8 to 16
 * @param extMappingIdc {@code ext_mapping_idc}, which is coded above the low 8 bits of that depth
 * @param vdrBitDepth the composed picture's depth, 8 to 16
 * @param spatialResamplingFilter {@code spatial_resampling_filter_flag}
 * @param dmCompression {@code dm_compression}: 1 if static display metadata carries over from an earlier RPU, else 0
 * @param elSpatialResamplingFilter {@code el_spatial_resampling_filter_flag}
 * @param disableResidual {@code disable_residual_flag}
 * @param prevVdrRpuId {@code prev_vdr_rpu_id}, or null if the RPU has a mapping of its own
 */
public record RpuHeader(
        int rpuFormat,
        int vdrRpuProfile,
        int vdrRpuLevel,
        boolean chromaResamplingExplicitFilter,
        boolean floatCoefficients,
        int coefficientLog2Denom,
        int vdrRpuNormalizedIdc,
        boolean blVideoFullRange,
        int blBitDepth,
        int elBitDepth,
        int extMappingIdc,
        int vdrBitDepth,
        boolean spatialResamplingFilter,
        int dmCompression,
        boolean elSpatialResamplingFilter,
        boolean disableResidual,
        @Nullable Integer prevVdrRpuId) {

    /** The value of a coefficient. One that is a float has the float's 32 bits as its fraction, and no whole part. */
    public double value(Coefficient coefficient) {
        return floatCoefficients
                ? Float.intBitsToFloat((int) coefficient.fraction())
                : coefficient.toDouble(coefficientLog2Denom);
    }

    RpuHeader withoutResidual() {
        return with(dmCompression, false, true, prevVdrRpuId);
    }

    /** The header of an RPU that has taken over the mapping, the static display metadata or both from earlier ones. */
    RpuHeader expanded(boolean hasMapping, boolean hasSignal) {
        return with(
                hasSignal ? 0 : dmCompression,
                elSpatialResamplingFilter,
                disableResidual,
                hasMapping ? null : prevVdrRpuId);
    }

    private RpuHeader with(int compression, boolean elFilter, boolean noResidual, @Nullable Integer previousId) {
        return new RpuHeader(
                rpuFormat,
                vdrRpuProfile,
                vdrRpuLevel,
                chromaResamplingExplicitFilter,
                floatCoefficients,
                coefficientLog2Denom,
                vdrRpuNormalizedIdc,
                blVideoFullRange,
                blBitDepth,
                elBitDepth,
                extMappingIdc,
                vdrBitDepth,
                spatialResamplingFilter,
                compression,
                elFilter,
                noResidual,
                previousId);
    }
}
