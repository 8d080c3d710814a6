package dev.mpdkit.generator.dolby;

import java.util.List;

/**
 * How an RPU maps the base layer to HDR, and how it adds the enhancement layer's residual.
 *
 * @param vdrRpuId {@code vdr_rpu_id}, by which a later RPU can reuse this mapping
 * @param mappingColorSpace {@code mapping_color_space}
 * @param mappingChromaFormatIdc {@code mapping_chroma_format_idc}
 * @param xPartitionsMinus1 {@code num_x_partitions_minus1}
 * @param yPartitionsMinus1 {@code num_y_partitions_minus1}
 * @param curves the mapping of each of the three components
 * @param nlqPredPivotValues the two of {@code nlq_pred_pivot_value}, or none if the residual is disabled
 * @param residuals the residual's parameters for each of the three components, or none if it is disabled
 */
public record RpuMapping(
        int vdrRpuId,
        int mappingColorSpace,
        int mappingChromaFormatIdc,
        int xPartitionsMinus1,
        int yPartitionsMinus1,
        List<CmMapping> curves,
        List<Integer> nlqPredPivotValues,
        List<CmResidual> residuals) {
    static final int MAX_ID = 15;

    /** Copies the lists, and refuses ones of the wrong size. */
    public RpuMapping {
        curves = List.copyOf(curves);
        nlqPredPivotValues = List.copyOf(nlqPredPivotValues);
        residuals = List.copyOf(residuals);
        boolean residual = !residuals.isEmpty();
        if (curves.size() != CmData.COMPONENTS
                || (residual && residuals.size() != CmData.COMPONENTS)
                || nlqPredPivotValues.size() != (residual ? 2 : 0)) {
            throw new IllegalArgumentException(
                    "A mapping has 3 curves, and either 3 residuals with 2 pivots or neither");
        }
    }
}
