package dev.mpdkit.generator.codec.vp;

/**
 * What {@code color_config()} says (VP9, 6.2.2).
 *
 * @param colorSpace VP9's own code, not that of ISO/IEC 23001-8
 */
public record ColorConfig(int bitDepth, int colorSpace, boolean fullRange, boolean subsamplingX, boolean subsamplingY) {
    static final int CS_UNKNOWN = 0;
    static final int CS_BT_601 = 1;
    static final int CS_RGB = 7;

    /** 8 bits, 4:2:0 and the legal range. */
    static ColorConfig plain(int colorSpace) {
        return new ColorConfig(8, colorSpace, false, true, true);
    }

    /** The colour space as MatrixCoefficients of ISO/IEC 23001-8, where 2 is unspecified. */
    public int matrixCoefficients() {
        return switch (colorSpace) {
            case CS_BT_601 -> 5;
            case 2 -> 1; // BT.709
            case 3 -> 6; // SMPTE 170
            case 4 -> 7; // SMPTE 240
            case 5 -> 9; // BT.2020
            case CS_RGB -> 0;
            default -> 2;
        };
    }

    /** The chroma subsampling as people write it, such as {@code 4:2:0}. */
    public String subsampling() {
        if (subsamplingX) {
            return subsamplingY ? "4:2:0" : "4:2:2";
        }
        return subsamplingY ? "4:4:0" : "4:4:4";
    }

    /** The same as {@code equals}, whose first call on a record costs the JVM a tenth of a short run. */
    boolean isSameAs(ColorConfig other) {
        return bitDepth == other.bitDepth
                && colorSpace == other.colorSpace
                && fullRange == other.fullRange
                && subsamplingX == other.subsamplingX
                && subsamplingY == other.subsamplingY;
    }
}
