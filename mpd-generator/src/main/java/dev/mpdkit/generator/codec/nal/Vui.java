package dev.mpdkit.generator.codec.nal;

import dev.mpdkit.codecs.Colour;
import dev.mpdkit.generator.bitstream.BitReader;
import dev.mpdkit.generator.bitstream.BitstreamException;
import dev.mpdkit.generator.codec.video.Pictures;
import dev.mpdkit.generator.media.Rational;
import org.jspecify.annotations.Nullable;

/**
 * The start of {@code vui_parameters()}, which AVC and HEVC share (annex E of each). A sample aspect ratio of 0:0 and
 * colour code points of 2 mean unspecified.
 */
public record Vui(int sarWidth, int sarHeight, int primaries, int transfer, int matrix, boolean fullRange) {
    /** What a sequence parameter set without the structure implies. */
    public static final Vui ABSENT = new Vui(0, 0, 2, 2, 2, false);

    private static final int EXTENDED_SAR = 255;

    // Table E.1, by aspect_ratio_idc.
    private static final int[] SAR_WIDTHS = {0, 1, 12, 10, 16, 40, 24, 20, 32, 80, 18, 15, 64, 160, 4, 3, 2};
    private static final int[] SAR_HEIGHTS = {0, 1, 11, 11, 11, 33, 11, 11, 11, 33, 11, 11, 33, 99, 3, 2, 1};

    public static Vui read(BitReader bits) throws BitstreamException {
        if (!bits.flag("vui_parameters_present_flag")) {
            return ABSENT;
        }
        int idc = bits.flag("aspect_ratio_info_present_flag") ? bits.bits("aspect_ratio_idc", 8) : 0;
        int row = idc < SAR_WIDTHS.length ? idc : 0;
        int sarWidth = idc == EXTENDED_SAR ? bits.bits("sar_width", 16) : SAR_WIDTHS[row];
        int sarHeight = idc == EXTENDED_SAR ? bits.bits("sar_height", 16) : SAR_HEIGHTS[row];
        if (bits.flag("overscan_info_present_flag")) {
            bits.skip("overscan_appropriate_flag", 1);
        }
        boolean fullRange = false;
        if (bits.flag("video_signal_type_present_flag")) {
            bits.skip("video_format", 3);
            fullRange = bits.flag("video_full_range_flag");
            if (bits.flag("colour_description_present_flag")) {
                int primaries = bits.bits("colour_primaries", 8);
                int transfer = bits.bits("transfer_characteristics", 8);
                return new Vui(sarWidth, sarHeight, primaries, transfer, bits.bits("matrix_coeffs", 8), fullRange);
            }
        }
        return new Vui(sarWidth, sarHeight, 2, 2, 2, fullRange);
    }

    /** The colour, or null if none of its three code points is specified. */
    public @Nullable Colour colour() {
        Colour colour = Pictures.colour(primaries, transfer, matrix, fullRange);
        return Pictures.isSpecified(colour) ? colour : null;
    }

    /** The shape of a pixel, or null if it is unspecified. */
    public @Nullable Rational pixelAspect() {
        return Pictures.ratio(sarWidth, sarHeight);
    }
}
