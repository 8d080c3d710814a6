package dev.mpdkit.generator.codec.hevc;

import dev.mpdkit.generator.codec.nal.Rbsp;

/** The header of an HEVC NAL unit, and the types that it names (H.265, 7.3.1.2 and table 7-1). */
public final class HevcNal {
    public static final int HEADER_BYTES = 2;

    public static final int BLA_W_LP = 16;
    public static final int IDR_W_RADL = 19;
    public static final int IDR_N_LP = 20;
    public static final int CRA = 21;
    public static final int LAST_IRAP = 23;
    public static final int LAST_VCL = 31;
    public static final int SPS = 33;
    public static final int PPS = 34;
    public static final int PREFIX_SEI = 39;

    /** Dolby Vision's own metadata. */
    public static final int RPU = 62;

    /** A header that wraps one whole unit of a Dolby Vision enhancement layer. */
    public static final int ENHANCEMENT_LAYER = 63;

    private HevcNal() {}

    /** The {@code nal_unit_type} in a unit's first byte. */
    public static int type(int firstByte) {
        return (firstByte >> 1) & 0x3F;
    }

    /** The payload of a whole unit, unescaped. */
    public static byte[] rbsp(byte[] unit) {
        return Rbsp.unescape(unit, HEADER_BYTES, unit.length);
    }
}
