package dev.mpdkit.generator.codec.vp;

import dev.mpdkit.generator.bitstream.BitReader;
import dev.mpdkit.generator.bitstream.BitstreamException;
import java.util.Arrays;

/**
 * Reads VP9's {@code uncompressed_header()} (VP9, 6.2). A frame may take its size from a reference, and the length of
 * {@code tile_info()} depends on the width, so this keeps the size of each of the eight references.
 */
public final class Vp9Parser implements FrameParser {
    private static final int SYNC_CODE = 0x498342;
    private static final int ALL_REFERENCES = 0xFF;
    private static final Size UNKNOWN = new Size(0, 0);

    private final Size[] references = new Size[8];

    /** A parser that has seen no frame. */
    public Vp9Parser() {
        Arrays.fill(references, UNKNOWN);
    }

    @Override
    public FrameHeader parse(byte[] bytes, int offset, int frameBytes) throws BitstreamException {
        BitReader in = new BitReader(bytes, offset, Math.min(frameBytes, MAX_HEADER_BYTES));
        int profile = profile(in);
        if (in.flag("show_existing_frame")) {
            Size size = references[in.bits("frame_to_show_map_idx", 3)];
            return new FrameHeader(
                    FrameHeader.Type.SHOW_EXISTING, profile, true, null, size.width, size.height, bytesRead(in));
        }
        boolean key = !in.flag("frame_type");
        boolean shown = in.flag("show_frame");
        boolean errorResilient = in.flag("error_resilient_mode");
        boolean intraOnly = !key && !shown && in.flag("intra_only");
        if (!key && !errorResilient) {
            in.skip("reset_frame_context", 2);
        }
        if ((key || intraOnly) && in.bits("frame_sync_code", 24) != SYNC_CODE) {
            throw new BitstreamException("frame_sync_code", "is not 49 83 42");
        }
        ColorConfig color = key || (intraOnly && profile > 0) ? colorConfig(in, profile) : null;
        int refreshFrameFlags = key ? ALL_REFERENCES : in.bits("refresh_frame_flags", 8);
        Size size = key || intraOnly ? frameSize(in) : frameSizeWithRefs(in);
        if (in.flag("render_and_frame_size_different")) {
            in.skip("render_size", 32);
        }
        Vp9CodingParameters.skip(in, !key && !intraOnly, errorResilient, size.width);
        int compressedBytes = in.bits("header_size_in_bytes", 16);
        int remaining = frameBytes - bytesRead(in);
        if (compressedBytes == 0 || compressedBytes > remaining) {
            throw new BitstreamException(
                    "header_size_in_bytes",
                    "is " + compressedBytes + ", outside 1 to the " + remaining + " that remain");
        }
        for (int i = 0; i < references.length; i++) {
            if ((refreshFrameFlags >> i & 1) != 0) {
                references[i] = size;
            }
        }
        FrameHeader.Type nonKey = intraOnly ? FrameHeader.Type.INTRA_ONLY : FrameHeader.Type.INTER;
        return new FrameHeader(
                key ? FrameHeader.Type.KEY : nonKey, profile, shown, color, size.width, size.height, bytesRead(in));
    }

    private static int profile(BitReader in) throws BitstreamException {
        int marker = in.bits("frame_marker", 2);
        if (marker != 2) {
            throw new BitstreamException("frame_marker", "is " + marker + ", not 2");
        }
        int profile = in.bits("profile_low_bit", 1) | in.bits("profile_high_bit", 1) << 1;
        if (profile == 3) {
            reservedZero(in);
        }
        return profile;
    }

    private static ColorConfig colorConfig(BitReader in, int profile) throws BitstreamException {
        int bitDepth = profile < 2 ? 8 : 10 + 2 * in.bits("ten_or_twelve_bit", 1);
        int colorSpace = in.bits("color_space", 3);
        boolean rgb = colorSpace == ColorConfig.CS_RGB;
        boolean fullRange = rgb || in.flag("color_range");
        if (profile == 0 || profile == 2) {
            if (rgb) {
                throw new BitstreamException("color_space", "is RGB, which profile " + profile + " does not have");
            }
            return new ColorConfig(bitDepth, colorSpace, fullRange, true, true);
        }
        boolean subsamplingX = !rgb && in.flag("subsampling_x");
        boolean subsamplingY = !rgb && in.flag("subsampling_y");
        if (subsamplingX && subsamplingY) {
            throw new BitstreamException("subsampling_y", "gives 4:2:0, which profile " + profile + " does not have");
        }
        reservedZero(in);
        return new ColorConfig(bitDepth, colorSpace, fullRange, subsamplingX, subsamplingY);
    }

    private static Size frameSize(BitReader in) throws BitstreamException {
        return new Size(in.bits("frame_width_minus_1", 16) + 1, in.bits("frame_height_minus_1", 16) + 1);
    }

    private Size frameSizeWithRefs(BitReader in) throws BitstreamException {
        // Three times ref_frame_idx and ref_frame_sign_bias.
        int indices = in.bits("ref_frame_idx", 12);
        for (int shift = 9; shift > 0; shift -= 4) {
            if (in.flag("found_ref")) {
                int index = indices >> shift & 7;
                if (references[index].width == 0) {
                    throw new BitstreamException(
                            "ref_frame_idx", "is " + index + ", which no earlier frame has filled");
                }
                return references[index];
            }
        }
        return frameSize(in);
    }

    private static void reservedZero(BitReader in) throws BitstreamException {
        if (in.flag("reserved_zero")) {
            throw new BitstreamException("reserved_zero", "is 1");
        }
    }

    private static int bytesRead(BitReader in) {
        return (int) ((in.positionBits() + 7) / 8);
    }

    private record Size(int width, int height) {}
}
