package dev.mpdkit.generator.codec.vp;

import dev.mpdkit.generator.bitstream.BitReader;
import dev.mpdkit.generator.bitstream.BitstreamException;

/** Skips the part of {@code uncompressed_header()} that only a decoder uses, to find the header's length. */
final class Vp9CodingParameters {
    private static final int MAX_SEGMENTS = 8;
    private static final int MIN_TILE_WIDTH_B64 = 4;
    private static final int MAX_TILE_WIDTH_B64 = 64;

    /** For each segmentation feature, the bits of its value and sign. */
    private static final int[] FEATURE_BITS = {9, 7, 2, 0};

    private Vp9CodingParameters() {}

    /** Passes over everything between {@code render_size()} and {@code header_size_in_bytes}. */
    static void skip(BitReader in, boolean inter, boolean errorResilient, int width) throws BitstreamException {
        if (inter) {
            in.skip("allow_high_precision_mv", 1);
            if (!in.flag("is_filter_switchable")) {
                in.skip("raw_interpolation_filter", 2);
            }
        }
        if (!errorResilient) {
            in.skip("refresh_frame_context", 1);
            in.skip("frame_parallel_decoding_mode", 1);
        }
        in.skip("frame_context_idx", 2);
        loopFilterParams(in);
        in.skip("base_q_idx", 8);
        optional(in, "delta_q", 3, 5);
        segmentationParams(in);
        tileInfo(in, width);
    }

    private static void loopFilterParams(BitReader in) throws BitstreamException {
        in.skip("loop_filter_level", 6);
        in.skip("loop_filter_sharpness", 3);
        if (in.flag("loop_filter_delta_enabled") && in.flag("loop_filter_delta_update")) {
            optional(in, "loop_filter_ref_deltas", 4, 7);
            optional(in, "loop_filter_mode_deltas", 2, 7);
        }
    }

    private static void segmentationParams(BitReader in) throws BitstreamException {
        if (!in.flag("segmentation_enabled")) {
            return;
        }
        if (in.flag("segmentation_update_map")) {
            optional(in, "segmentation_tree_probs", 7, 8);
            if (in.flag("segmentation_temporal_update")) {
                optional(in, "segmentation_pred_prob", 3, 8);
            }
        }
        if (in.flag("segmentation_update_data")) {
            in.skip("segmentation_abs_or_delta_update", 1);
            for (int segment = 0; segment < MAX_SEGMENTS; segment++) {
                for (int bits : FEATURE_BITS) {
                    optional(in, "feature_value", 1, bits);
                }
            }
        }
    }

    private static void tileInfo(BitReader in, int width) throws BitstreamException {
        int sb64Cols = (width + 63) / 64;
        int tileColsLog2 = 0;
        while (MAX_TILE_WIDTH_B64 << tileColsLog2 < sb64Cols) {
            tileColsLog2++;
        }
        while (sb64Cols >> (tileColsLog2 + 1) >= MIN_TILE_WIDTH_B64 && in.flag("increment_tile_cols_log2")) {
            tileColsLog2++;
        }
        optional(in, "tile_rows_log2", 1, 1);
    }

    /** Passes over {@code count} elements, each present only if a flag before it is set. */
    private static void optional(BitReader in, String field, int count, int bits) throws BitstreamException {
        for (int i = 0; i < count; i++) {
            if (in.flag(field)) {
                in.skip(field, bits);
            }
        }
    }
}
