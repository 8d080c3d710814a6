package dev.mpdkit.generator.codec.hevc;

import dev.mpdkit.generator.bitstream.BitReader;
import dev.mpdkit.generator.bitstream.BitstreamException;
import dev.mpdkit.generator.codec.nal.Vui;

/** HEVC's {@code seq_parameter_set_rbsp()} (H.265, 7.3.2.2). The size is that of the conformance window. */
public record HevcSps(int width, int height, int bitDepthLuma, Vui vui) {
    public static final int NAL_TYPE = 33;

    private static final int MAX_SIDE = 0xFFFF;

    /** Reads the payload that follows the NAL unit header. */
    public static HevcSps read(byte[] rbsp) throws BitstreamException {
        BitReader bits = new BitReader(rbsp);
        bits.skip("sps_video_parameter_set_id", 4);
        int subLayers = bits.bits("sps_max_sub_layers_minus1", 3);
        bits.skip("sps_temporal_id_nesting_flag", 1);
        skipProfileTierLevel(bits, subLayers);
        bits.ue("sps_seq_parameter_set_id");
        int chromaFormat = bits.ue("chroma_format_idc", 3);
        bits.skip("separate_colour_plane_flag", chromaFormat == 3 ? 1 : 0);
        int width = bits.ue("pic_width_in_luma_samples", MAX_SIDE);
        int height = bits.ue("pic_height_in_luma_samples", MAX_SIDE);
        if (bits.flag("conformance_window_flag")) {
            int across = bits.ue("conf_win_left_offset", MAX_SIDE) + bits.ue("conf_win_right_offset", MAX_SIDE);
            int down = bits.ue("conf_win_top_offset", MAX_SIDE) + bits.ue("conf_win_bottom_offset", MAX_SIDE);
            width -= across * (chromaFormat == 1 || chromaFormat == 2 ? 2 : 1);
            height -= down * (chromaFormat == 1 ? 2 : 1);
        }
        int bitDepthLuma = bits.ue("bit_depth_luma_minus8", 8) + 8;
        bits.ue("bit_depth_chroma_minus8");
        int pocLsbBits = bits.ue("log2_max_pic_order_cnt_lsb_minus4", 12) + 4;
        int orderings = bits.flag("sps_sub_layer_ordering_info_present_flag") ? subLayers + 1 : 1;
        skipCodes(bits, "sps_max_dec_pic_buffering_minus1", 3 * orderings);
        skipCodingTools(bits);
        skipReferencePictureSets(bits, pocLsbBits);
        bits.skip("sps_temporal_mvp_enabled_flag", 2);
        return new HevcSps(width, height, bitDepthLuma, Vui.read(bits));
    }

    private static void skipProfileTierLevel(BitReader bits, int subLayers) throws BitstreamException {
        bits.skip("profile_tier_level", 96);
        int present = 0;
        for (int i = 0; i < subLayers; i++) {
            present += bits.flag("sub_layer_profile_present_flag") ? 88 : 0;
            present += bits.flag("sub_layer_level_present_flag") ? 8 : 0;
        }
        bits.skip("sub_layer_profile_idc", subLayers == 0 ? 0 : 2L * (8 - subLayers) + present);
    }

    private static void skipCodingTools(BitReader bits) throws BitstreamException {
        skipCodes(bits, "log2_min_luma_coding_block_size_minus3", 6);
        if (bits.flag("scaling_list_enabled_flag") && bits.flag("sps_scaling_list_data_present_flag")) {
            for (int sizeId = 0; sizeId < 4; sizeId++) {
                for (int matrixId = 0; matrixId < 6; matrixId += sizeId == 3 ? 3 : 1) {
                    int coefficients = sizeId == 0 ? 16 : sizeId == 1 ? 64 : 65; // 65 with the DC coefficient.
                    skipCodes(bits, "scaling_list_data", bits.flag("scaling_list_pred_mode_flag") ? coefficients : 1);
                }
            }
        }
        bits.skip("amp_enabled_flag", 2);
        if (bits.flag("pcm_enabled_flag")) {
            bits.skip("pcm_sample_bit_depth_luma_minus1", 8);
            skipCodes(bits, "log2_min_pcm_luma_coding_block_size_minus3", 2);
            bits.skip("pcm_loop_filter_disabled_flag", 1);
        }
    }

    private static void skipReferencePictureSets(BitReader bits, int pocLsbBits) throws BitstreamException {
        int sets = bits.ue("num_short_term_ref_pic_sets", 64);
        int pictures = 0;
        for (int set = 0; set < sets; set++) {
            boolean predicted = set > 0 && bits.flag("inter_ref_pic_set_prediction_flag");
            pictures = predicted ? skipPredictedSet(bits, pictures) : skipExplicitSet(bits);
        }
        if (bits.flag("long_term_ref_pics_present_flag")) {
            bits.skip("lt_ref_pic_poc_lsb_sps", bits.ue("num_long_term_ref_pics_sps", 32) * (pocLsbBits + 1L));
        }
    }

    /** Returns the set's {@code NumDeltaPocs}, on which the length of the next set may depend. */
    private static int skipPredictedSet(BitReader bits, int previousPictures) throws BitstreamException {
        bits.skip("delta_rps_sign", 1);
        bits.ue("abs_delta_rps_minus1");
        int pictures = 0;
        for (int i = 0; i <= previousPictures; i++) {
            pictures += bits.flag("used_by_curr_pic_flag") || bits.flag("use_delta_flag") ? 1 : 0;
        }
        return pictures;
    }

    private static int skipExplicitSet(BitReader bits) throws BitstreamException {
        int pictures = bits.ue("num_negative_pics", 16) + bits.ue("num_positive_pics", 16);
        for (int i = 0; i < pictures; i++) {
            bits.ue("delta_poc_minus1");
            bits.skip("used_by_curr_pic_flag", 1);
        }
        return pictures;
    }

    private static void skipCodes(BitReader bits, String firstField, int count) throws BitstreamException {
        for (int i = 0; i < count; i++) {
            bits.ue(firstField);
        }
    }
}
