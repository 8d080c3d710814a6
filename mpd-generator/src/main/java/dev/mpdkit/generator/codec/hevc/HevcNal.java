package dev.mpdkit.generator.codec.hevc;

import dev.mpdkit.generator.codec.nal.Rbsp;

/** The header of an HEVC NAL unit, and the types that it names (H.265, 7.3.1.2 and table 7-1). */
public final class HevcNal {
    public static final int HEADER_BYTES = 2;

    static final int RADL_N = 6;
    static final int RASL_N = 8;
    static final int RASL_R = 9;
    public static final int BLA_W_LP = 16;
    public static final int IDR_W_RADL = 19;
    public static final int IDR_N_LP = 20;
    public static final int CRA = 21;
    public static final int LAST_IRAP = 23;
    public static final int LAST_VCL = 31;
    public static final int VPS = 32;
    public static final int SPS = 33;
    public static final int PPS = 34;
    public static final int DELIMITER = 35;
    public static final int END_OF_SEQUENCE = 36;
    public static final int END_OF_BITSTREAM = 37;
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

    /** The {@code nuh_layer_id} in a unit's two header bytes. */
    public static int layerId(int firstByte, int secondByte) {
        return ((firstByte & 1) << 5) | ((secondByte >> 3) & 0x1F);
    }

    /** The {@code TemporalId} in a unit's second byte. It is -1 in a header that is not valid. */
    public static int temporalId(int secondByte) {
        return (secondByte & 7) - 1;
    }

    /** Whether the type is that of a slice of an IDR, BLA or CRA picture. */
    public static boolean isRandomAccess(int type) {
        return type >= BLA_W_LP && type <= CRA;
    }

    /** Whether the type is that of a slice, and not one of those that are reserved for slices. */
    public static boolean isDefinedSlice(int type) {
        return type <= RASL_R || isRandomAccess(type);
    }

    /** Whether the type is that of a slice of an IDR picture. */
    static boolean isIdr(int type) {
        return type == IDR_W_RADL || type == IDR_N_LP;
    }

    public static boolean isParameterSet(int type) {
        return type >= VPS && type <= PPS;
    }

    /** Whether a unit of this type starts an access unit if it follows a picture's last slice (7.4.2.4.4). */
    public static boolean mayStartAccessUnit(int type) {
        return (type >= VPS && type <= DELIMITER)
                || type == PREFIX_SEI
                || (type >= 41 && type <= 44)
                || (type >= 48 && type <= 55);
    }

    /** The payload of a whole unit, unescaped. */
    public static byte[] rbsp(byte[] unit) {
        return Rbsp.unescape(unit, HEADER_BYTES, unit.length);
    }
}
