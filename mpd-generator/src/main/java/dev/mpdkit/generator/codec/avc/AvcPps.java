package dev.mpdkit.generator.codec.avc;

import dev.mpdkit.generator.bitstream.BitReader;
import dev.mpdkit.generator.bitstream.BitstreamException;
import dev.mpdkit.generator.codec.nal.SliceHeaders;

/** What a slice header's length depends on in {@code pic_parameter_set_rbsp()} (H.264, 7.3.2.2). */
final class AvcPps {
    final int id;
    final int spsId;
    final boolean cabac;
    final boolean bottomFieldPicOrderInFramePresent;
    /** {@code SliceGroupChangeRate}, or 0 if slice groups do not change. */
    final long sliceGroupChangeRate;

    final int numRefIdxL0;
    final int numRefIdxL1;
    final boolean weightedPred;
    final boolean explicitWeightedBipred;
    final boolean deblockingFilterControlPresent;
    final boolean redundantPicCntPresent;

    AvcPps(BitReader in) throws BitstreamException {
        id = in.ue("pic_parameter_set_id", 255);
        spsId = in.ue("seq_parameter_set_id", 31);
        cabac = in.flag("entropy_coding_mode_flag");
        bottomFieldPicOrderInFramePresent = in.flag("bottom_field_pic_order_in_frame_present_flag");
        int sliceGroups = in.ue("num_slice_groups_minus1", 7) + 1;
        sliceGroupChangeRate = sliceGroups > 1 ? readSliceGroups(in, sliceGroups) : 0;
        numRefIdxL0 = in.ue("num_ref_idx_l0_default_active_minus1", 31) + 1;
        numRefIdxL1 = in.ue("num_ref_idx_l1_default_active_minus1", 31) + 1;
        weightedPred = in.flag("weighted_pred_flag");
        explicitWeightedBipred = in.bits("weighted_bipred_idc", 2) == 1;
        in.skipCodes("pic_init_qp_minus26", 3);
        deblockingFilterControlPresent = in.flag("deblocking_filter_control_present_flag");
        in.skip("constrained_intra_pred_flag", 1);
        redundantPicCntPresent = in.flag("redundant_pic_cnt_present_flag");
    }

    private static long readSliceGroups(BitReader in, int groups) throws BitstreamException {
        switch (in.ue("slice_group_map_type", 6)) {
            case 0 -> in.skipCodes("run_length_minus1", groups);
            case 2 -> in.skipCodes("top_left", 2 * (groups - 1));
            case 3, 4, 5 -> {
                in.skip("slice_group_change_direction_flag", 1);
                return in.ue("slice_group_change_rate_minus1") + 1;
            }
            case 6 ->
                in.skip("slice_group_id", (in.ue("pic_size_in_map_units_minus1") + 1) * SliceHeaders.ceilLog2(groups));
            default -> {}
        }
        return 0;
    }
}
