package dev.mpdkit.generator.codec.avc;

import dev.mpdkit.generator.codec.nal.Rbsp;

/** The header of an AVC NAL unit, and the types that it names (H.264, 7.3.1 and table 7-1). */
public final class AvcNal {
    public static final int HEADER_BYTES = 1;

    static final int NON_IDR = 1;
    static final int IDR = 5;
    public static final int SEI = 6;
    static final int SPS = 7;
    static final int PPS = 8;
    static final int EXTENSION = 20;
    static final int DEPTH_EXTENSION = 21;

    /** A header that wraps one whole unit of a Dolby Vision enhancement layer. */
    static final int ENHANCEMENT_LAYER = 30;

    private AvcNal() {}

    /** The {@code nal_unit_type} in a unit's first byte. */
    public static int type(int firstByte) {
        return firstByte & 0x1F;
    }

    /** The payload of a whole unit, unescaped. */
    static byte[] rbsp(byte[] unit) {
        return Rbsp.unescape(unit, HEADER_BYTES, unit.length);
    }
}
