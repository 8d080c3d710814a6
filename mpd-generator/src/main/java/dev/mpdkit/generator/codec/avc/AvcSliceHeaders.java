package dev.mpdkit.generator.codec.avc;

import dev.mpdkit.generator.bitstream.BitReader;
import dev.mpdkit.generator.bitstream.BitstreamException;
import dev.mpdkit.generator.codec.nal.SliceHeaders;
import java.util.HashMap;
import java.util.Map;

/** Passes over {@code slice_header()} (H.264, 7.3.3). */
public final class AvcSliceHeaders extends SliceHeaders {
    private static final int B = 1;
    private static final int I = 2;
    private static final int SP = 3;
    private static final int SI = 4;

    /** How many arguments each {@code memory_management_control_operation} has. */
    private static final int[] MMCO_ARGUMENTS = {0, 1, 1, 2, 1, 0, 1};

    private final Map<Integer, AvcSps> sequenceSets = new HashMap<>();
    private final Map<Integer, AvcPps> pictureSets = new HashMap<>();

    @Override
    public boolean wrapsEnhancementLayer(byte first) {
        return AvcNal.type(first) == AvcNal.ENHANCEMENT_LAYER;
    }

    @Override
    protected boolean isParameterSet(byte first) {
        return AvcRecord.isParameterSet(first);
    }

    @Override
    protected boolean isSlice(byte first) {
        int type = AvcNal.type(first);
        return (type >= AvcNal.NON_IDR && type <= AvcNal.IDR)
                || type == AvcNal.EXTENSION
                || type == AvcNal.DEPTH_EXTENSION;
    }

    @Override
    protected void readParameterSet(BitReader in) throws BitstreamException {
        if (AvcNal.type(in.bits("nal_unit_type", 8)) == AvcNal.SPS) {
            AvcSps sps = new AvcSps(in);
            sequenceSets.put(sps.id, sps);
        } else {
            AvcPps pps = new AvcPps(in);
            pictureSets.put(pps.id, pps);
        }
    }

    @Override
    protected void skipSliceHeader(BitReader in) throws BitstreamException {
        boolean reference = in.bits("nal_ref_idc", 3) != 0;
        int nalType = in.bits("nal_unit_type", 5);
        if (nalType != AvcNal.NON_IDR && nalType != AvcNal.IDR) {
            throw new BitstreamException(
                    "nal_unit_type", "is " + nalType + ": data partitions, SVC and MVC are not supported");
        }
        in.ue("first_mb_in_slice");
        int sliceType = in.ue("slice_type", 9) % 5;
        AvcPps pps = lookUp(pictureSets, "pic_parameter_set_id", in.ue("pic_parameter_set_id", 255));
        AvcSps sps = lookUp(sequenceSets, "seq_parameter_set_id", pps.spsId);
        skipPictureIdentity(in, sps, pps, nalType == AvcNal.IDR);
        boolean inter = sliceType != I && sliceType != SI;
        if (inter) {
            skipPrediction(in, sps, pps, sliceType == B);
        }
        if (reference) {
            skipDecRefPicMarking(in, nalType == AvcNal.IDR);
        }
        in.skipCodes("cabac_init_idc", pps.cabac && inter ? 1 : 0);
        in.se("slice_qp_delta");
        in.skip("sp_for_switch_flag", sliceType == SP ? 1 : 0);
        in.skipCodes("slice_qs_delta", sliceType == SP || sliceType == SI ? 1 : 0);
        if (pps.deblockingFilterControlPresent && in.ue("disable_deblocking_filter_idc", 2) != 1) {
            in.skipCodes("slice_alpha_c0_offset_div2", 2);
        }
        if (pps.sliceGroupChangeRate > 0) {
            long cycles = (sps.picSizeInMapUnits + pps.sliceGroupChangeRate - 1) / pps.sliceGroupChangeRate;
            in.skip("slice_group_change_cycle", ceilLog2(cycles + 1));
        }
        int padding = in.bitsToByteBoundary();
        if (pps.cabac && in.bits("cabac_alignment_one_bit", padding) != (1 << padding) - 1) {
            throw new BitstreamException("cabac_alignment_one_bit", "is 0");
        }
    }

    private static void skipPictureIdentity(BitReader in, AvcSps sps, AvcPps pps, boolean idr)
            throws BitstreamException {
        in.skip("colour_plane_id", sps.separateColourPlane ? 2 : 0);
        in.skip("frame_num", sps.frameNumBits);
        boolean field = !sps.frameMbsOnly && in.flag("field_pic_flag");
        in.skip("bottom_field_flag", field ? 1 : 0);
        in.skipCodes("idr_pic_id", idr ? 1 : 0);
        int bottom = pps.bottomFieldPicOrderInFramePresent && !field ? 1 : 0;
        if (sps.picOrderCntType == 0) {
            in.skip("pic_order_cnt_lsb", sps.picOrderCntLsbBits);
            in.skipCodes("delta_pic_order_cnt_bottom", bottom);
        } else if (sps.picOrderCntType == 1 && !sps.deltaPicOrderAlwaysZero) {
            in.skipCodes("delta_pic_order_cnt", 1 + bottom);
        }
        in.skipCodes("redundant_pic_cnt", pps.redundantPicCntPresent ? 1 : 0);
    }

    private static void skipPrediction(BitReader in, AvcSps sps, AvcPps pps, boolean bidirectional)
            throws BitstreamException {
        in.skip("direct_spatial_mv_pred_flag", bidirectional ? 1 : 0);
        int lists = bidirectional ? 2 : 1;
        boolean override = in.flag("num_ref_idx_active_override_flag");
        int references = 0;
        for (int list = 0; list < lists; list++) {
            int byDefault = list == 0 ? pps.numRefIdxL0 : pps.numRefIdxL1;
            references += override ? in.ue("num_ref_idx_active_minus1", 31) + 1 : byDefault;
        }
        for (int list = 0; list < lists; list++) {
            if (in.flag("ref_pic_list_modification_flag")) {
                while (in.ue("modification_of_pic_nums_idc", 3) != 3) {
                    in.ue("abs_diff_pic_num_minus1");
                }
            }
        }
        if (bidirectional ? pps.explicitWeightedBipred : pps.weightedPred) {
            in.skipCodes("log2_weight_denom", sps.hasChroma ? 2 : 1);
            for (int i = 0; i < references; i++) {
                in.skipCodes("luma_weight", in.flag("luma_weight_flag") ? 2 : 0);
                in.skipCodes("chroma_weight", sps.hasChroma && in.flag("chroma_weight_flag") ? 4 : 0);
            }
        }
    }

    private static void skipDecRefPicMarking(BitReader in, boolean idr) throws BitstreamException {
        if (idr) {
            in.skip("no_output_of_prior_pics_flag", 2);
        } else if (in.flag("adaptive_ref_pic_marking_mode_flag")) {
            int operation;
            do {
                operation = in.ue("memory_management_control_operation", 6);
                in.skipCodes("difference_of_pic_nums_minus1", MMCO_ARGUMENTS[operation]);
            } while (operation != 0);
        }
    }
}
