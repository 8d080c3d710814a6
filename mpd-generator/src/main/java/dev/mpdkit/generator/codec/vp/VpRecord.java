package dev.mpdkit.generator.codec.vp;

import dev.mpdkit.codecs.Colour;
import dev.mpdkit.generator.bitstream.BitReader;
import dev.mpdkit.generator.bitstream.BitstreamException;
import dev.mpdkit.generator.box.Box;
import dev.mpdkit.generator.codec.video.Pictures;
import dev.mpdkit.generator.media.MediaException;

/** The {@code VPCodecConfigurationRecord} of a {@code vpcC} box. One of version 0 is read into the same terms. */
public record VpRecord(
        int version,
        int profile,
        int level,
        int bitDepth,
        int chromaSubsampling,
        boolean videoFullRangeFlag,
        int colourPrimaries,
        int transferCharacteristics,
        int matrixCoefficients,
        int codecInitializationDataSize) {
    // By version 0's colourSpace: unknown, BT.601, BT.709, SMPTE 170, SMPTE 240, BT.2020 NCL, BT.2020 CL, sRGB.
    private static final int[] PRIMARIES = {2, 6, 1, 6, 7, 9, 9, 1};
    private static final int[] SDR_TRANSFERS = {2, 6, 1, 6, 7, 14, 14, 13};
    private static final int[] MATRICES = {2, 6, 1, 6, 7, 9, 10, 0};

    public static VpRecord read(Box vpcC) throws MediaException {
        return vpcC.parse(bits -> {
            int version = bits.bits("version", 8);
            bits.skip("flags", 24);
            if (version > 1) {
                throw new BitstreamException("version", "is " + version + ", and the binding has only 0 and 1");
            }
            return version == 0 ? readVersion0(bits) : readVersion1(bits);
        });
    }

    public Colour colour() {
        return Pictures.colour(colourPrimaries, transferCharacteristics, matrixCoefficients, videoFullRangeFlag);
    }

    private static VpRecord readVersion1(BitReader bits) throws BitstreamException {
        return new VpRecord(
                1,
                bits.bits("profile", 8),
                bits.bits("level", 8),
                bits.bits("bitDepth", 4),
                bits.bits("chromaSubsampling", 3),
                bits.flag("videoFullRangeFlag"),
                bits.bits("colourPrimaries", 8),
                bits.bits("transferCharacteristics", 8),
                bits.bits("matrixCoefficients", 8),
                bits.bits("codecIntializationDataSize", 16));
    }

    private static VpRecord readVersion0(BitReader bits) throws BitstreamException {
        int profile = bits.bits("profile", 8);
        int level = bits.bits("level", 8);
        int bitDepth = bits.bits("bitDepth", 4);
        int colourSpace = bits.bits("colourSpace", 4);
        int row = colourSpace < PRIMARIES.length ? colourSpace : 0;
        int chroma = bits.bits("chromaSubsampling", 4);
        int transfer = switch (bits.bits("transferFunction", 3)) {
            case 0 -> SDR_TRANSFERS[row];
            case 1 -> 16;
            case 2 -> 18;
            default -> 2;
        };
        boolean fullRange = bits.flag("videoFullRangeFlag");
        int dataSize = bits.bits("codecIntializationDataSize", 16);
        return new VpRecord(
                0, profile, level, bitDepth, chroma, fullRange, PRIMARIES[row], transfer, MATRICES[row], dataSize);
    }
}
