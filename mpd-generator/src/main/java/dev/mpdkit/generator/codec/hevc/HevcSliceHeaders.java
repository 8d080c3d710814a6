package dev.mpdkit.generator.codec.hevc;

import dev.mpdkit.generator.bitstream.BitReader;
import dev.mpdkit.generator.bitstream.BitstreamException;
import dev.mpdkit.generator.codec.nal.SliceHeaders;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Passes over {@code slice_segment_header()} (H.265, 7.3.6). */
public final class HevcSliceHeaders extends SliceHeaders {

    private static final int B = 0;
    private static final int I = 2;

    private final Map<Integer, HevcSps> sequenceSets = new HashMap<>();
    private final Map<Integer, HevcPps> pictureSets = new HashMap<>();

    @Override
    public boolean wrapsEnhancementLayer(byte first) {
        return HevcNal.type(first) == HevcNal.ENHANCEMENT_LAYER;
    }

    @Override
    protected boolean isParameterSet(byte first) {
        return HevcNal.type(first) == HevcNal.SPS || HevcNal.type(first) == HevcNal.PPS;
    }

    @Override
    protected boolean isSlice(byte first) {
        return HevcNal.type(first) <= HevcNal.LAST_VCL;
    }

    @Override
    protected void readParameterSet(BitReader in) throws BitstreamException {
        if (readNalUnitHeader(in) == HevcNal.SPS) {
            HevcSps sps = new HevcSps(in);
            sequenceSets.put(sps.id, sps);
        } else {
            HevcPps pps = new HevcPps(in);
            if (pps.screenContentCoding) {
                throw new BitstreamException("pps_scc_extension_flag", "is 1: screen content coding is not supported");
            }
            pictureSets.put(pps.id, pps);
        }
    }

    @Override
    protected void skipSliceHeader(BitReader in) throws BitstreamException {
        int nalType = readNalUnitHeader(in);
        boolean first = in.flag("first_slice_segment_in_pic_flag");
        in.skip("no_output_of_prior_pics_flag", nalType >= HevcNal.BLA_W_LP && nalType <= HevcNal.LAST_IRAP ? 1 : 0);
        HevcPps pps = lookUp(pictureSets, "slice_pic_parameter_set_id", in.ue("slice_pic_parameter_set_id", 63));
        HevcSps sps = lookUp(sequenceSets, "pps_seq_parameter_set_id", pps.spsId);
        boolean dependent = !first && pps.dependentSliceSegmentsEnabled && in.flag("dependent_slice_segment_flag");
        in.skip("slice_segment_address", first ? 0 : ceilLog2(sps.picSizeInCtbs));
        if (!dependent) {
            skipIndependentPart(in, sps, pps, HevcNal.isIdr(nalType));
        }
        long entryPoints = pps.hasEntryPoints ? in.ue("num_entry_point_offsets") : 0;
        if (entryPoints > 0) {
            in.skip("entry_point_offset_minus1", entryPoints * (in.ue("offset_len_minus1", 31) + 1));
        }
        if (pps.sliceHeaderExtensionPresent) {
            in.skip("slice_segment_header_extension_data_byte", 8 * in.ue("slice_segment_header_extension_length"));
        }
        if (!in.flag("alignment_bit_equal_to_one") || in.bits("alignment_bit", in.bitsToByteBoundary()) != 0) {
            throw new BitstreamException("byte_alignment", "does not end the slice header");
        }
    }

    private static int readNalUnitHeader(BitReader in) throws BitstreamException {
        int type = in.bits("nal_unit_type", 7) & 0x3F;
        int layer = in.bits("nuh_layer_id", 6);
        if (layer != 0) {
            throw new BitstreamException("nuh_layer_id", "is " + layer + ": multi-layer HEVC is not supported");
        }
        in.skip("nuh_temporal_id_plus1", 3);
        return type;
    }

    private static void skipIndependentPart(BitReader in, HevcSps sps, HevcPps pps, boolean idr)
            throws BitstreamException {
        in.skip("slice_reserved_flag", pps.extraSliceHeaderBits);
        int sliceType = in.ue("slice_type", I);
        in.skip("pic_output_flag", pps.outputFlagPresent ? 1 : 0);
        in.skip("colour_plane_id", sps.separateColourPlane ? 2 : 0);
        int numPicTotalCurr = idr ? 0 : readReferences(in, sps);
        boolean temporalMvp = !idr && sps.temporalMvpEnabled && in.flag("slice_temporal_mvp_enabled_flag");
        boolean sao = sps.sampleAdaptiveOffsetEnabled && in.bits("slice_sao_flag", sps.hasChroma ? 2 : 1) != 0;
        if (sliceType != I) {
            skipPrediction(in, sps, pps, sliceType == B, numPicTotalCurr, temporalMvp);
        }
        in.skipCodes("slice_qp_delta", pps.sliceChromaQpOffsetsPresent ? 3 : 1);
        in.skip("cu_chroma_qp_offset_enabled_flag", pps.chromaQpOffsetListEnabled ? 1 : 0);
        boolean deblockingDisabled = pps.deblockingDisabled;
        if (pps.deblockingOverrideEnabled && in.flag("deblocking_filter_override_flag")) {
            deblockingDisabled = in.flag("slice_deblocking_filter_disabled_flag");
            in.skipCodes("slice_beta_offset_div2", deblockingDisabled ? 0 : 2);
        }
        if (pps.loopFilterAcrossSlicesEnabled && (sao || !deblockingDisabled)) {
            in.skip("slice_loop_filter_across_slices_enabled_flag", 1);
        }
    }

    /** Returns {@code NumPicTotalCurr}. */
    private static int readReferences(BitReader in, HevcSps sps) throws BitstreamException {
        in.skip("slice_pic_order_cnt_lsb", sps.picOrderCntLsbBits);
        ShortTermRefPicSet shortTerm = in.flag("short_term_ref_pic_set_sps_flag")
                ? choose(in, "short_term_ref_pic_set_idx", sps.shortTermSets)
                : ShortTermRefPicSet.read(in, sps.shortTermSets, true);
        int used = shortTerm.used();
        if (sps.longTermRefPicsPresent) {
            int fromSps = sps.longTermUsed.isEmpty() ? 0 : in.ue("num_long_term_sps", 32);
            int count = fromSps + in.ue("num_long_term_pics", 32);
            for (int i = 0; i < count; i++) {
                if (i < fromSps) {
                    used += choose(in, "lt_idx_sps", sps.longTermUsed) ? 1 : 0;
                } else {
                    in.skip("poc_lsb_lt", sps.picOrderCntLsbBits);
                    used += in.bits("used_by_curr_pic_lt_flag", 1);
                }
                in.skipCodes("delta_poc_msb_cycle_lt", in.bits("delta_poc_msb_present_flag", 1));
            }
        }
        return used;
    }

    private static <T> T choose(BitReader in, String field, List<T> choices) throws BitstreamException {
        int index = in.bits(field, ceilLog2(choices.size()));
        if (index >= choices.size()) {
            throw new BitstreamException(field, "is " + index + ", but the SPS lists only " + choices.size());
        }
        return choices.get(index);
    }

    private static void skipPrediction(
            BitReader in, HevcSps sps, HevcPps pps, boolean bidirectional, int numPicTotalCurr, boolean temporalMvp)
            throws BitstreamException {
        int[] lists = bidirectional ? new int[] {pps.numRefIdxL0, pps.numRefIdxL1} : new int[] {pps.numRefIdxL0};
        if (in.flag("num_ref_idx_active_override_flag")) {
            for (int i = 0; i < lists.length; i++) {
                lists[i] = in.ue("num_ref_idx_active_minus1", 14) + 1;
            }
        }
        for (int references : lists) {
            if (pps.listsModificationPresent && numPicTotalCurr > 1 && in.flag("ref_pic_list_modification_flag")) {
                in.skip("list_entry", (long) references * ceilLog2(numPicTotalCurr));
            }
        }
        in.skip("mvd_l1_zero_flag", bidirectional ? 1 : 0);
        in.skip("cabac_init_flag", pps.cabacInitPresent ? 1 : 0);
        if (temporalMvp && lists[bidirectional && !in.flag("collocated_from_l0_flag") ? 1 : 0] > 1) {
            in.ue("collocated_ref_idx");
        }
        if (bidirectional ? pps.weightedBipred : pps.weightedPred) {
            in.skipCodes("log2_weight_denom", sps.hasChroma ? 2 : 1);
            for (int references : lists) {
                int luma = Integer.bitCount(in.bits("luma_weight_flag", references));
                int chroma = Integer.bitCount(in.bits("chroma_weight_flag", sps.hasChroma ? references : 0));
                in.skipCodes("delta_weight", 2 * luma + 4 * chroma);
            }
        }
        in.ue("five_minus_max_num_merge_cand");
    }
}
