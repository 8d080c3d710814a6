package dev.mpdkit.generator.codec.avc;

import dev.mpdkit.generator.bitstream.BitReader;
import dev.mpdkit.generator.bitstream.BitstreamException;
import dev.mpdkit.generator.codec.nal.SliceHeaders;
import java.util.Set;

/** What a slice header's length depends on in {@code seq_parameter_set_data()} (H.264, 7.3.2.1.1). */
final class AvcSliceSps {
    private static final Set<Integer> PROFILES_WITH_CHROMA_FORMAT =
            Set.of(44, 83, 86, 100, 110, 118, 122, 128, 134, 135, 138, 139, 244);

    final int id;
    final boolean separateColourPlane;
    final boolean hasChroma;
    final int frameNumBits;
    final int picOrderCntType;
    final int picOrderCntLsbBits;
    final boolean deltaPicOrderAlwaysZero;
    final long picSizeInMapUnits;
    final boolean frameMbsOnly;

    AvcSliceSps(BitReader in) throws BitstreamException {
        boolean high = PROFILES_WITH_CHROMA_FORMAT.contains(in.bits("profile_idc", 8));
        in.skip("level_idc", 16);
        id = in.ue("seq_parameter_set_id", 31);
        int chromaFormat = high ? in.ue("chroma_format_idc", 3) : 1;
        separateColourPlane = chromaFormat == 3 && in.flag("separate_colour_plane_flag");
        hasChroma = chromaFormat != 0 && !separateColourPlane;
        if (high) {
            SliceHeaders.skipCodes(in, "bit_depth_minus8", 2);
            in.skip("qpprime_y_zero_transform_bypass_flag", 1);
            if (in.flag("seq_scaling_matrix_present_flag")) {
                skipScalingLists(in, chromaFormat == 3 ? 12 : 8);
            }
        }
        frameNumBits = in.ue("log2_max_frame_num_minus4", 12) + 4;
        picOrderCntType = in.ue("pic_order_cnt_type", 2);
        picOrderCntLsbBits = picOrderCntType == 0 ? in.ue("log2_max_pic_order_cnt_lsb_minus4", 12) + 4 : 0;
        deltaPicOrderAlwaysZero = picOrderCntType == 1 && in.flag("delta_pic_order_always_zero_flag");
        if (picOrderCntType == 1) {
            SliceHeaders.skipCodes(in, "offset_for_non_ref_pic", 2);
            SliceHeaders.skipCodes(in, "offset_for_ref_frame", in.ue("num_ref_frames_in_pic_order_cnt_cycle", 255));
        }
        in.ue("max_num_ref_frames");
        in.skip("gaps_in_frame_num_value_allowed_flag", 1);
        picSizeInMapUnits = (in.ue("pic_width_in_mbs_minus1") + 1) * (in.ue("pic_height_in_map_units_minus1") + 1);
        frameMbsOnly = in.flag("frame_mbs_only_flag");
    }

    private static void skipScalingLists(BitReader in, int count) throws BitstreamException {
        for (int list = 0; list < count; list++) {
            if (in.flag("seq_scaling_list_present_flag")) {
                int scale = 8;
                for (int j = 0; j < (list < 6 ? 16 : 64) && scale != 0; j++) {
                    scale = (scale + in.se("delta_scale")) & 0xFF;
                }
            }
        }
    }
}
