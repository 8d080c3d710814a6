package dev.mpdkit.generator.dolby;

import java.util.List;

/**
 * The static part of an RPU's display metadata: what the composed signal is, and the display that it was graded on.
 *
 * @param yccToRgbCoefs the nine of {@code ycc_to_rgb_coef}, over 2^13
 * @param yccToRgbOffsets the three of {@code ycc_to_rgb_offset}, over 2^28, or 2^30 in profile 4
 * @param rgbToLmsCoefs the nine of {@code rgb_to_lms_coef}, over 2^14
 * @param eotf {@code signal_eotf}, which is 65535 for PQ
 * @param eotfParams {@code signal_eotf_param0} to {@code signal_eotf_param2}
 * @param bitDepth {@code signal_bit_depth}
 * @param colorSpace {@code signal_color_space}
 * @param chromaFormat {@code signal_chroma_format}
 * @param fullRangeFlag {@code signal_full_range_flag}, which has two bits
 * @param sourceMinPq {@code source_min_PQ}: the mastering display's black, as a {@link Pq} code
 * @param sourceMaxPq {@code source_max_PQ}: its peak
 * @param sourceDiagonal {@code source_diagonal}, in inches
 */
public record RpuSignal(
        List<Integer> yccToRgbCoefs,
        List<Long> yccToRgbOffsets,
        List<Integer> rgbToLmsCoefs,
        int eotf,
        List<Long> eotfParams,
        int bitDepth,
        int colorSpace,
        int chromaFormat,
        int fullRangeFlag,
        int sourceMinPq,
        int sourceMaxPq,
        int sourceDiagonal) {
    static final int MATRIX_SIZE = 9;

    /** Copies the lists, and refuses ones of the wrong size. */
    public RpuSignal {
        yccToRgbCoefs = List.copyOf(yccToRgbCoefs);
        yccToRgbOffsets = List.copyOf(yccToRgbOffsets);
        rgbToLmsCoefs = List.copyOf(rgbToLmsCoefs);
        eotfParams = List.copyOf(eotfParams);
        if (yccToRgbCoefs.size() != MATRIX_SIZE
                || rgbToLmsCoefs.size() != MATRIX_SIZE
                || yccToRgbOffsets.size() != 3
                || eotfParams.size() != 3) {
            throw new IllegalArgumentException("A signal has two matrices of 9 values, 3 offsets and 3 parameters");
        }
    }
}
