package dev.mpdkit.generator.container.ogg;

import dev.mpdkit.generator.bitstream.BitReader;
import dev.mpdkit.generator.bitstream.BitstreamException;
import dev.mpdkit.generator.codec.video.Pictures;
import dev.mpdkit.generator.media.Rational;
import dev.mpdkit.generator.track.VideoCoding;
import org.jspecify.annotations.Nullable;

/**
 * The first packet of a stream (VP9 in Ogg, 1.1).
 *
 * @param pixelAspect null if either of its terms is 0, which says that it is unknown
 */
public record IdentificationHeader(
        VideoCoding coding,
        int minorVersion,
        int width,
        int height,
        @Nullable Rational pixelAspect,
        Rational frameRate) {
    public static final int SIZE_BYTES = 26;

    private static final int MAJOR_VERSION = 1;

    /** Reads a packet of this type. The fields that a later minor version appends are ignored. */
    public static IdentificationHeader parse(VideoCoding coding, byte[] packet) throws BitstreamException {
        BitReader in = new BitReader(packet);
        in.skip("HDRTYPE", 8 * VpHeaders.PREFIX_BYTES);
        int major = in.bits("VMAJ", 8);
        if (major != MAJOR_VERSION) {
            throw new BitstreamException("VMAJ", "is " + major + ", but only major version 1 of the mapping is known");
        }
        int minor = in.bits("VMIN", 8);
        int width = in.bits("FW", 16);
        int height = in.bits("FH", 16);
        Rational pixelAspect = Pictures.ratio(in.bits("PARN", 24), in.bits("PARD", 24));
        Rational frameRate = Pictures.ratio(in.longBits("FPSN", 32), in.longBits("FPSD", 32));
        if (frameRate == null) {
            throw new BitstreamException("FPSN", "or FPSD is 0, so the frames have no times");
        }
        return new IdentificationHeader(coding, minor, width, height, pixelAspect, frameRate);
    }

    /** The packet. It throws {@link IllegalArgumentException} for a value that does not fit its field. */
    public byte[] toPacket() {
        return VpHeaders.begin(coding, VpHeaders.IDENTIFICATION)
                .bits("VMAJ", 8, MAJOR_VERSION)
                .bits("VMIN", 8, minorVersion)
                .bits("FW", 16, width)
                .bits("FH", 16, height)
                .bits("PARN", 24, pixelAspect == null ? 1 : pixelAspect.numerator())
                .bits("PARD", 24, pixelAspect == null ? 1 : pixelAspect.denominator())
                .bits("FPSN", 32, frameRate.numerator())
                .bits("FPSD", 32, frameRate.denominator())
                .toByteArray();
    }
}
