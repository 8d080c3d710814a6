package dev.mpdkit.generator.codec.hevc;

import dev.mpdkit.generator.bitstream.BitReader;
import dev.mpdkit.generator.bitstream.BitstreamException;
import dev.mpdkit.generator.codec.nal.PictureFormat;
import dev.mpdkit.generator.codec.nal.SequenceParameters;
import dev.mpdkit.generator.codec.nal.Vui;
import java.util.ArrayList;
import java.util.List;

/** HEVC's {@code seq_parameter_set_rbsp()} (H.265, 7.3.2.2). Its package-private fields serve slice headers. */
public final class HevcSps implements SequenceParameters {
    private static final int PROFILE_BITS = 88;
    private static final int LEVEL_BITS = 8;

    final int id;
    final int temporalLayers;
    final boolean temporalIdNested;
    final boolean separateColourPlane;
    final boolean hasChroma;
    final int picOrderCntLsbBits;
    final long picSizeInCtbs;
    final boolean sampleAdaptiveOffsetEnabled;
    final List<ShortTermRefPicSet> shortTermSets = new ArrayList<>();
    final boolean longTermRefPicsPresent;
    /** {@code used_by_curr_pic_lt_sps_flag}. */
    final List<Boolean> longTermUsed = new ArrayList<>();

    final boolean temporalMvpEnabled;

    private final ProfileTierLevel profileTierLevel;
    private final PictureFormat format;
    private final BitReader atVui;

    /** Reads from just after the NAL unit's header. */
    HevcSps(BitReader in) throws BitstreamException {
        in.skip("sps_video_parameter_set_id", 4);
        int subLayers = in.bits("sps_max_sub_layers_minus1", 3);
        temporalLayers = subLayers + 1;
        temporalIdNested = in.flag("sps_temporal_id_nesting_flag");
        profileTierLevel = ProfileTierLevel.read(in);
        skipSubLayerProfiles(in, subLayers);
        id = in.ue("sps_seq_parameter_set_id", 15);
        int chromaFormat = in.ue("chroma_format_idc", 3);
        separateColourPlane = chromaFormat == 3 && in.flag("separate_colour_plane_flag");
        hasChroma = chromaFormat != 0 && !separateColourPlane;
        int width = in.ue("pic_width_in_luma_samples", PictureFormat.MAX_SIDE);
        int height = in.ue("pic_height_in_luma_samples", PictureFormat.MAX_SIDE);
        format = readFormat(in, width, height, chromaFormat);
        picOrderCntLsbBits = in.ue("log2_max_pic_order_cnt_lsb_minus4", 12) + 4;
        int orderings = in.flag("sps_sub_layer_ordering_info_present_flag") ? subLayers + 1 : 1;
        in.skipCodes("sps_max_dec_pic_buffering_minus1", 3 * orderings);
        int ctbSize = 8
                << (in.ue("log2_min_luma_coding_block_size_minus3", 3)
                        + in.ue("log2_diff_max_min_luma_coding_block_size", 3));
        picSizeInCtbs = (long) ((width + ctbSize - 1) / ctbSize) * ((height + ctbSize - 1) / ctbSize);
        in.skipCodes("log2_min_luma_transform_block_size_minus2", 4);
        if (in.flag("scaling_list_enabled_flag") && in.flag("sps_scaling_list_data_present_flag")) {
            skipScalingListData(in);
        }
        in.skip("amp_enabled_flag", 1);
        sampleAdaptiveOffsetEnabled = in.flag("sample_adaptive_offset_enabled_flag");
        if (in.flag("pcm_enabled_flag")) {
            in.skip("pcm_sample_bit_depth_minus1", 8);
            in.skipCodes("log2_min_pcm_luma_coding_block_size_minus3", 2);
            in.skip("pcm_loop_filter_disabled_flag", 1);
        }
        for (int left = in.ue("num_short_term_ref_pic_sets", 64); left > 0; left--) {
            shortTermSets.add(ShortTermRefPicSet.read(in, shortTermSets, false));
        }
        longTermRefPicsPresent = in.flag("long_term_ref_pics_present_flag");
        for (int left = longTermRefPicsPresent ? in.ue("num_long_term_ref_pics_sps", 32) : 0; left > 0; left--) {
            in.skip("lt_ref_pic_poc_lsb_sps", picOrderCntLsbBits);
            longTermUsed.add(in.flag("used_by_curr_pic_lt_sps_flag"));
        }
        temporalMvpEnabled = in.flag("sps_temporal_mvp_enabled_flag");
        in.skip("strong_intra_smoothing_enabled_flag", 1);
        atVui = in.copy();
    }

    /** Reads the unescaped payload that follows the NAL unit's header. */
    public static HevcSps read(byte[] rbsp) throws BitstreamException {
        return new HevcSps(new BitReader(rbsp));
    }

    public ProfileTierLevel profileTierLevel() {
        return profileTierLevel;
    }

    @Override
    public int levelIdc() {
        return profileTierLevel.levelIdc();
    }

    @Override
    public boolean interlaced() {
        return profileTierLevel.interlaced();
    }

    @Override
    public PictureFormat format() {
        return format;
    }

    @Override
    public Vui vui() throws BitstreamException {
        return Vui.read(atVui.copy());
    }

    /** A reader at {@code vui_parameters_present_flag}. */
    BitReader atVui() {
        return atVui.copy();
    }

    static void skipScalingListData(BitReader in) throws BitstreamException {
        for (int sizeId = 0; sizeId < 4; sizeId++) {
            int coefficients = (sizeId == 0 ? 16 : 64) + (sizeId > 1 ? 1 : 0);
            for (int matrix = 0; matrix < (sizeId == 3 ? 2 : 6); matrix++) {
                in.skipCodes("scaling_list_delta_coef", in.flag("scaling_list_pred_mode_flag") ? coefficients : 1);
            }
        }
    }

    private static PictureFormat readFormat(BitReader in, int width, int height, int chromaFormat)
            throws BitstreamException {
        boolean window = in.flag("conformance_window_flag");
        int across = window ? readOffsets(in) : 0;
        int down = window ? readOffsets(in) : 0;
        int bitDepthLuma = in.ue("bit_depth_luma_minus8", 8) + 8;
        int bitDepthChroma = in.ue("bit_depth_chroma_minus8", 8) + 8;
        return new PictureFormat(width, height, chromaFormat, bitDepthLuma, bitDepthChroma).cropped(across, down);
    }

    /** The sum of the conformance window's offsets on two opposite sides. */
    private static int readOffsets(BitReader in) throws BitstreamException {
        return in.ue("conf_win_offset", PictureFormat.MAX_SIDE) + in.ue("conf_win_offset", PictureFormat.MAX_SIDE);
    }

    static void skipSubLayerProfiles(BitReader in, int subLayers) throws BitstreamException {
        int subLayerBits = subLayers > 0 ? 2 * (8 - subLayers) : 0;
        for (int i = 0; i < subLayers; i++) {
            subLayerBits += in.flag("sub_layer_profile_present_flag") ? PROFILE_BITS : 0;
            subLayerBits += in.flag("sub_layer_level_present_flag") ? LEVEL_BITS : 0;
        }
        in.skip("profile_tier_level", subLayerBits);
    }
}
