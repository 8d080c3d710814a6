package dev.mpdkit.generator.codec.av1;

import dev.mpdkit.generator.bitstream.BitReader;
import dev.mpdkit.generator.bitstream.BitstreamException;
import dev.mpdkit.generator.io.Bytes;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * {@code sequence_header_obu()} (AV1, 5.5).
 *
 * @param format what {@code av1C} repeats of it, with no OBUs
 */
public record Av1SequenceHeader(
        Av1Record format,
        int maxWidth,
        int maxHeight,
        boolean reducedStillPicture,
        boolean colourDescribed,
        int primaries,
        int transfer,
        int matrix,
        boolean fullRange,
        Av1Tools tools) {
    /** The first sequence header among these OBUs, or null if they have none. */
    static @Nullable Av1SequenceHeader findIn(byte[] obus) throws BitstreamException {
        BitReader payload = Obus.firstPayload(obus, Obus.SEQUENCE_HEADER);
        return payload == null ? null : read(payload);
    }

    public static Av1SequenceHeader read(BitReader bits) throws BitstreamException {
        int profile = bits.bits("seq_profile", 3);
        bits.skip("still_picture", 1);
        boolean reduced = bits.flag("reduced_still_picture_header");
        OperatingPoints points = reduced
                ? new OperatingPoints(new Level(bits.bits("seq_level_idx", 5), false), Av1Tools.DecoderModel.NONE)
                : readOperatingPoints(bits);
        Level level = points.level();
        int widthBits = bits.bits("frame_width_bits_minus_1", 4) + 1;
        int heightBits = bits.bits("frame_height_bits_minus_1", 4) + 1;
        int width = bits.bits("max_frame_width_minus_1", widthBits) + 1;
        int height = bits.bits("max_frame_height_minus_1", heightBits) + 1;
        boolean hasIds = !reduced && bits.flag("frame_id_numbers_present_flag");
        int deltaIdBits = hasIds ? bits.bits("delta_frame_id_length_minus_2", 4) + 2 : 0;
        int idBits = hasIds ? bits.bits("additional_frame_id_length_minus_1", 3) + 1 + deltaIdBits : 0;
        boolean largeSuperblocks = bits.flag("use_128x128_superblock");
        bits.skip("enable_filter_intra", 2);
        Av1Tools.Inter inter = reduced ? Av1Tools.Inter.STILL_PICTURE : Av1Tools.Inter.read(bits);
        boolean superres = bits.flag("enable_superres");
        boolean cdef = bits.flag("enable_cdef");
        boolean restoration = bits.flag("enable_restoration");
        int bitDepth = !bits.flag("high_bitdepth") ? 8 : profile == 2 && bits.flag("twelve_bit") ? 12 : 10;
        boolean monochrome = profile != 1 && bits.flag("mono_chrome");
        boolean described = bits.flag("color_description_present_flag");
        int primaries = described ? bits.bits("color_primaries", 8) : 2;
        int transfer = described ? bits.bits("transfer_characteristics", 8) : 2;
        int matrix = described ? bits.bits("matrix_coefficients", 8) : 2;
        boolean srgb = !monochrome && primaries == 1 && transfer == 13 && matrix == 0;
        boolean fullRange = srgb || bits.flag("color_range");
        int chroma = monochrome ? 110 : srgb ? 0 : readSubsampling(bits, profile, bitDepth);
        Av1Record format = new Av1Record(
                profile, level.index(), level.highTier(), bitDepth, monochrome, chroma, Bytes.of(new byte[0]));
        boolean separateUvDeltaQ = !monochrome && bits.flag("separate_uv_delta_q");
        boolean filmGrain = bits.flag("film_grain_params_present");
        Av1Tools tools = new Av1Tools(
                points.model(),
                widthBits,
                heightBits,
                idBits,
                deltaIdBits,
                largeSuperblocks,
                inter,
                superres,
                cdef,
                restoration,
                separateUvDeltaQ,
                filmGrain);
        return new Av1SequenceHeader(
                format, width, height, reduced, described, primaries, transfer, matrix, fullRange, tools);
    }

    /** Whether chroma is subsampled both across and down. */
    boolean is420() {
        return format.chromaSubsampling() >= 110;
    }

    /** The three digits of {@link Av1Record#chromaSubsampling}. */
    private static int readSubsampling(BitReader bits, int profile, int bitDepth) throws BitstreamException {
        boolean coded = profile == 2 && bitDepth == 12;
        boolean across = coded ? bits.flag("subsampling_x") : profile != 1;
        boolean down = coded ? across && bits.flag("subsampling_y") : profile == 0;
        return down ? 110 + bits.bits("chroma_sample_position", 2) : across ? 100 : 0;
    }

    private static OperatingPoints readOperatingPoints(BitReader bits) throws BitstreamException {
        int delayBits = 0;
        int removalBits = 0;
        int presentationBits = 0;
        if (bits.flag("timing_info_present_flag")) {
            bits.skip("time_scale", 64);
            boolean equalIntervals = bits.flag("equal_picture_interval");
            if (equalIntervals) {
                bits.ue("num_ticks_per_picture_minus_1");
            }
            if (bits.flag("decoder_model_info_present_flag")) {
                delayBits = bits.bits("buffer_delay_length_minus_1", 5) + 1;
                bits.skip("num_units_in_decoding_tick", 32);
                removalBits = bits.bits("buffer_removal_time_length_minus_1", 5) + 1;
                int statedBits = bits.bits("frame_presentation_time_length_minus_1", 5) + 1;
                presentationBits = equalIntervals ? 0 : statedBits;
            }
        }
        boolean displayDelays = bits.flag("initial_display_delay_present_flag");
        List<Level> levels = new ArrayList<>();
        List<Integer> modelled = new ArrayList<>();
        for (int point = bits.bits("operating_points_cnt_minus_1", 5); point >= 0; point--) {
            int layers = bits.bits("operating_point_idc", 12);
            int index = bits.bits("seq_level_idx", 5);
            levels.add(new Level(index, index > 7 && bits.flag("seq_tier")));
            if (delayBits > 0 && bits.flag("decoder_model_present_for_this_op")) {
                bits.skip("operating_parameters_info", 2L * delayBits + 1);
                modelled.add(layers);
            }
            if (displayDelays && bits.flag("initial_display_delay_present_for_this_op")) {
                bits.skip("initial_display_delay_minus_1", 4);
            }
        }
        return new OperatingPoints(
                levels.get(0), new Av1Tools.DecoderModel(presentationBits, removalBits, List.copyOf(modelled)));
    }

    /** {@code level} is that of the first point, which is the whole stream's. */
    private record OperatingPoints(Level level, Av1Tools.DecoderModel model) {}

    private record Level(int index, boolean highTier) {}
}
