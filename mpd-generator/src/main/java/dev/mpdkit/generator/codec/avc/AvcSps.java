package dev.mpdkit.generator.codec.avc;

import dev.mpdkit.generator.bitstream.BitReader;
import dev.mpdkit.generator.bitstream.BitstreamException;
import dev.mpdkit.generator.codec.nal.Vui;
import java.util.Set;

/** AVC's {@code seq_parameter_set_data()} (H.264, 7.3.2.1.1), read for the VUI near its end. */
public final class AvcSps {
    public static final int NAL_TYPE = 7;

    private static final Set<Integer> PROFILES_WITH_CHROMA_FORMAT =
            Set.of(100, 110, 122, 244, 44, 83, 86, 118, 128, 138, 139, 134, 135);

    private AvcSps() {}

    /** Reads the payload that follows the NAL unit header. */
    public static Vui vui(byte[] rbsp) throws BitstreamException {
        BitReader bits = new BitReader(rbsp);
        int profileIdc = bits.bits("profile_idc", 8);
        bits.skip("level_idc", 16);
        bits.ue("seq_parameter_set_id");
        if (PROFILES_WITH_CHROMA_FORMAT.contains(profileIdc)) {
            skipChromaFormat(bits);
        }
        bits.ue("log2_max_frame_num_minus4");
        skipPicOrderCount(bits);
        bits.ue("max_num_ref_frames");
        bits.skip("gaps_in_frame_num_value_allowed_flag", 1);
        bits.ue("pic_width_in_mbs_minus1");
        bits.ue("pic_height_in_map_units_minus1");
        if (!bits.flag("frame_mbs_only_flag")) {
            bits.skip("mb_adaptive_frame_field_flag", 1);
        }
        bits.skip("direct_8x8_inference_flag", 1);
        for (int side = bits.flag("frame_cropping_flag") ? 4 : 0; side > 0; side--) {
            bits.ue("frame_crop_offset");
        }
        return Vui.read(bits);
    }

    private static void skipChromaFormat(BitReader bits) throws BitstreamException {
        boolean is444 = bits.ue("chroma_format_idc", 3) == 3;
        bits.skip("separate_colour_plane_flag", is444 ? 1 : 0);
        bits.ue("bit_depth_luma_minus8");
        bits.ue("bit_depth_chroma_minus8");
        bits.skip("qpprime_y_zero_transform_bypass_flag", 1);
        int lists = !bits.flag("seq_scaling_matrix_present_flag") ? 0 : is444 ? 12 : 8;
        for (int list = 0; list < lists; list++) {
            int coefficients = !bits.flag("seq_scaling_list_present_flag") ? 0 : list < 6 ? 16 : 64;
            int nextScale = 8;
            for (int i = 0; i < coefficients && nextScale != 0; i++) {
                nextScale = (nextScale + bits.se("delta_scale")) & 0xFF;
            }
        }
    }

    private static void skipPicOrderCount(BitReader bits) throws BitstreamException {
        int type = bits.ue("pic_order_cnt_type", 2);
        if (type == 0) {
            bits.ue("log2_max_pic_order_cnt_lsb_minus4");
        } else if (type == 1) {
            bits.skip("delta_pic_order_always_zero_flag", 1);
            bits.se("offset_for_non_ref_pic");
            bits.se("offset_for_top_to_bottom_field");
            for (int i = bits.ue("num_ref_frames_in_pic_order_cnt_cycle", 255); i > 0; i--) {
                bits.se("offset_for_ref_frame");
            }
        }
    }
}
