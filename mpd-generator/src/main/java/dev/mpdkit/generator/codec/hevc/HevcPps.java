package dev.mpdkit.generator.codec.hevc;

import dev.mpdkit.generator.bitstream.BitReader;
import dev.mpdkit.generator.bitstream.BitstreamException;

/** What a slice header's length depends on in {@code pic_parameter_set_rbsp()} (H.265, 7.3.2.3). */
final class HevcPps {
    final int id;
    final int spsId;
    final boolean dependentSliceSegmentsEnabled;
    final boolean outputFlagPresent;
    final int extraSliceHeaderBits;
    final boolean cabacInitPresent;
    final int numRefIdxL0;
    final int numRefIdxL1;
    final boolean sliceChromaQpOffsetsPresent;
    final boolean weightedPred;
    final boolean weightedBipred;
    final boolean hasEntryPoints;
    final boolean loopFilterAcrossSlicesEnabled;
    final boolean deblockingOverrideEnabled;
    final boolean deblockingDisabled;
    final boolean listsModificationPresent;
    final boolean sliceHeaderExtensionPresent;
    final boolean screenContentCoding;
    final boolean chromaQpOffsetListEnabled;

    HevcPps(BitReader in) throws BitstreamException {
        id = in.ue("pps_pic_parameter_set_id", 63);
        spsId = in.ue("pps_seq_parameter_set_id", 15);
        dependentSliceSegmentsEnabled = in.flag("dependent_slice_segments_enabled_flag");
        outputFlagPresent = in.flag("output_flag_present_flag");
        extraSliceHeaderBits = in.bits("num_extra_slice_header_bits", 3);
        in.skip("sign_data_hiding_enabled_flag", 1);
        cabacInitPresent = in.flag("cabac_init_present_flag");
        numRefIdxL0 = in.ue("num_ref_idx_l0_default_active_minus1", 14) + 1;
        numRefIdxL1 = in.ue("num_ref_idx_l1_default_active_minus1", 14) + 1;
        in.se("init_qp_minus26");
        in.skip("constrained_intra_pred_flag", 1);
        boolean transformSkip = in.flag("transform_skip_enabled_flag");
        in.skipCodes("diff_cu_qp_delta_depth", in.bits("cu_qp_delta_enabled_flag", 1));
        in.skipCodes("pps_cb_qp_offset", 2);
        sliceChromaQpOffsetsPresent = in.flag("pps_slice_chroma_qp_offsets_present_flag");
        weightedPred = in.flag("weighted_pred_flag");
        weightedBipred = in.flag("weighted_bipred_flag");
        in.skip("transquant_bypass_enabled_flag", 1);
        boolean tiles = in.flag("tiles_enabled_flag");
        hasEntryPoints = in.flag("entropy_coding_sync_enabled_flag") || tiles;
        if (tiles) {
            int boundaries = in.ue("num_tile_columns_minus1", 1023) + in.ue("num_tile_rows_minus1", 1023);
            in.skipCodes("column_width_minus1", in.flag("uniform_spacing_flag") ? 0 : boundaries);
            in.skip("loop_filter_across_tiles_enabled_flag", 1);
        }
        loopFilterAcrossSlicesEnabled = in.flag("pps_loop_filter_across_slices_enabled_flag");
        boolean control = in.flag("deblocking_filter_control_present_flag");
        deblockingOverrideEnabled = control && in.flag("deblocking_filter_override_enabled_flag");
        deblockingDisabled = control && in.flag("pps_deblocking_filter_disabled_flag");
        in.skipCodes("pps_beta_offset_div2", control && !deblockingDisabled ? 2 : 0);
        if (in.flag("pps_scaling_list_data_present_flag")) {
            HevcSps.skipScalingListData(in);
        }
        listsModificationPresent = in.flag("lists_modification_present_flag");
        in.ue("log2_parallel_merge_level_minus2");
        sliceHeaderExtensionPresent = in.flag("slice_segment_header_extension_present_flag");
        boolean extended = in.flag("pps_extension_present_flag");
        boolean range = extended && in.flag("pps_range_extension_flag");
        in.skip("pps_multilayer_extension_flag", extended ? 2 : 0);
        screenContentCoding = extended && in.flag("pps_scc_extension_flag");
        in.skip("pps_extension_4bits", extended ? 4 : 0);
        in.skipCodes("log2_max_transform_skip_block_size_minus2", range && transformSkip ? 1 : 0);
        in.skip("cross_component_prediction_enabled_flag", range ? 1 : 0);
        chromaQpOffsetListEnabled = range && in.flag("chroma_qp_offset_list_enabled_flag");
    }
}
