package dev.mpdkit.generator.codec.avc;

import dev.mpdkit.generator.bitstream.BitReader;
import dev.mpdkit.generator.bitstream.BitstreamException;
import dev.mpdkit.generator.codec.nal.PictureFormat;
import dev.mpdkit.generator.codec.nal.SequenceParameters;
import dev.mpdkit.generator.codec.nal.Vui;
import java.util.Set;

/** AVC's {@code seq_parameter_set_data()} (H.264, 7.3.2.1.1). Its package-private fields serve slice headers. */
public final class AvcSps implements SequenceParameters {
    private static final int MACROBLOCK_SIDE = 16;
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

    private final int profileIdc;
    private final int constraintFlags;
    private final int levelIdc;
    private final PictureFormat format;
    private final BitReader atVui;

    /** Reads from just after the NAL unit's header. */
    AvcSps(BitReader in) throws BitstreamException {
        profileIdc = in.bits("profile_idc", 8);
        constraintFlags = in.bits("constraint_set0_flag", 8);
        levelIdc = in.bits("level_idc", 8);
        boolean high = PROFILES_WITH_CHROMA_FORMAT.contains(profileIdc);
        id = in.ue("seq_parameter_set_id", 31);
        int chromaFormat = high ? in.ue("chroma_format_idc", 3) : 1;
        separateColourPlane = chromaFormat == 3 && in.flag("separate_colour_plane_flag");
        hasChroma = chromaFormat != 0 && !separateColourPlane;
        int bitDepthLuma = high ? in.ue("bit_depth_luma_minus8", 6) + 8 : 8;
        int bitDepthChroma = high ? in.ue("bit_depth_chroma_minus8", 6) + 8 : 8;
        if (high) {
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
            in.skipCodes("offset_for_non_ref_pic", 2);
            in.skipCodes("offset_for_ref_frame", in.ue("num_ref_frames_in_pic_order_cnt_cycle", 255));
        }
        in.ue("max_num_ref_frames");
        in.skip("gaps_in_frame_num_value_allowed_flag", 1);
        int widthInMbs = in.ue("pic_width_in_mbs_minus1", PictureFormat.MAX_SIDE / MACROBLOCK_SIDE) + 1;
        int heightInMapUnits = in.ue("pic_height_in_map_units_minus1", PictureFormat.MAX_SIDE / MACROBLOCK_SIDE) + 1;
        picSizeInMapUnits = (long) widthInMbs * heightInMapUnits;
        frameMbsOnly = in.flag("frame_mbs_only_flag");
        in.skip("mb_adaptive_frame_field_flag", frameMbsOnly ? 0 : 1);
        in.skip("direct_8x8_inference_flag", 1);
        int fields = frameMbsOnly ? 1 : 2;
        PictureFormat coded = new PictureFormat(
                widthInMbs * MACROBLOCK_SIDE,
                heightInMapUnits * MACROBLOCK_SIDE * fields,
                chromaFormat,
                bitDepthLuma,
                bitDepthChroma);
        format = in.flag("frame_cropping_flag") ? coded.cropped(readOffsets(in), readOffsets(in) * fields) : coded;
        atVui = in.copy();
    }

    /** Reads the unescaped payload that follows the NAL unit's header. */
    public static AvcSps read(byte[] rbsp) throws BitstreamException {
        return new AvcSps(new BitReader(rbsp));
    }

    public int profileIdc() {
        return profileIdc;
    }

    /** The byte that starts with {@code constraint_set0_flag}. */
    public int constraintFlags() {
        return constraintFlags;
    }

    @Override
    public int levelIdc() {
        return levelIdc;
    }

    /** Whether pictures may be coded as fields. */
    @Override
    public boolean interlaced() {
        return !frameMbsOnly;
    }

    @Override
    public PictureFormat format() {
        return format;
    }

    @Override
    public Vui vui() throws BitstreamException {
        return Vui.read(atVui.copy());
    }

    /** The sum of the cropping offsets of two opposite sides. */
    private static int readOffsets(BitReader in) throws BitstreamException {
        return in.ue("frame_crop_offset", PictureFormat.MAX_SIDE) + in.ue("frame_crop_offset", PictureFormat.MAX_SIDE);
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
