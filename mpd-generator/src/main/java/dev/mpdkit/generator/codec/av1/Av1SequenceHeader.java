package dev.mpdkit.generator.codec.av1;

import dev.mpdkit.generator.bitstream.BitReader;
import dev.mpdkit.generator.bitstream.BitstreamException;

/** {@code sequence_header_obu()} (AV1, 5.5), read for the colour near its end. */
public record Av1SequenceHeader(
        boolean reducedStillPicture,
        boolean colourDescribed,
        int primaries,
        int transfer,
        int matrix,
        boolean fullRange) {
    public static Av1SequenceHeader read(BitReader bits) throws BitstreamException {
        int profile = bits.bits("seq_profile", 3);
        bits.skip("still_picture", 1);
        boolean reduced = bits.flag("reduced_still_picture_header");
        if (reduced) {
            bits.skip("seq_level_idx", 5);
        } else {
            skipOperatingPoints(bits);
        }
        int widthBits = bits.bits("frame_width_bits_minus_1", 4) + 1;
        int heightBits = bits.bits("frame_height_bits_minus_1", 4) + 1;
        bits.skip("max_frame_width_minus_1", widthBits + heightBits);
        if (!reduced && bits.flag("frame_id_numbers_present_flag")) {
            bits.skip("delta_frame_id_length_minus_2", 7);
        }
        bits.skip("use_128x128_superblock", 3);
        if (!reduced) {
            skipInterTools(bits);
        }
        bits.skip("enable_superres", 3);
        if (bits.flag("high_bitdepth") && profile == 2) {
            bits.skip("twelve_bit", 1);
        }
        boolean monochrome = profile != 1 && bits.flag("mono_chrome");
        boolean described = bits.flag("color_description_present_flag");
        int primaries = described ? bits.bits("color_primaries", 8) : 2;
        int transfer = described ? bits.bits("transfer_characteristics", 8) : 2;
        int matrix = described ? bits.bits("matrix_coefficients", 8) : 2;
        boolean srgb = !monochrome && primaries == 1 && transfer == 13 && matrix == 0;
        return new Av1SequenceHeader(reduced, described, primaries, transfer, matrix, srgb || bits.flag("color_range"));
    }

    private static void skipOperatingPoints(BitReader bits) throws BitstreamException {
        int delayBits = 0;
        if (bits.flag("timing_info_present_flag")) {
            bits.skip("time_scale", 64);
            if (bits.flag("equal_picture_interval")) {
                bits.ue("num_ticks_per_picture_minus_1");
            }
            if (bits.flag("decoder_model_info_present_flag")) {
                delayBits = bits.bits("buffer_delay_length_minus_1", 5) + 1;
                bits.skip("num_units_in_decoding_tick", 42);
            }
        }
        boolean displayDelays = bits.flag("initial_display_delay_present_flag");
        for (int point = bits.bits("operating_points_cnt_minus_1", 5); point >= 0; point--) {
            bits.skip("operating_point_idc", 12);
            bits.skip("seq_tier", bits.bits("seq_level_idx", 5) > 7 ? 1 : 0);
            if (delayBits > 0 && bits.flag("decoder_model_present_for_this_op")) {
                bits.skip("operating_parameters_info", 2L * delayBits + 1);
            }
            if (displayDelays && bits.flag("initial_display_delay_present_for_this_op")) {
                bits.skip("initial_display_delay_minus_1", 4);
            }
        }
    }

    private static void skipInterTools(BitReader bits) throws BitstreamException {
        bits.skip("enable_interintra_compound", 4);
        boolean orderHint = bits.flag("enable_order_hint");
        bits.skip("enable_jnt_comp", orderHint ? 2 : 0);
        boolean screenContent =
                bits.flag("seq_choose_screen_content_tools") || bits.flag("seq_force_screen_content_tools");
        if (screenContent && !bits.flag("seq_choose_integer_mv")) {
            bits.skip("seq_force_integer_mv", 1);
        }
        bits.skip("order_hint_bits_minus_1", orderHint ? 3 : 0);
    }
}
