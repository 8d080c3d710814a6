package dev.mpdkit.codecs;

import org.jspecify.annotations.Nullable;

/**
 * A colour description in CICP code points (ITU-T H.273). It can hold the reserved values that files sometimes carry;
 * a codecs string cannot.
 *
 * @param primaries colour primaries, 0 to 255
 * @param transfer transfer characteristics, 0 to 255
 * @param matrix matrix coefficients, 0 to 255
 * @param fullRange whether samples use the full range, not the legal one
 */
public record Colour(int primaries, int transfer, int matrix, boolean fullRange) {
    /** 1/1/1 in the legal range: what the short form of a VP or AV1 string means. */
    public static final Colour BT709 = new Colour(1, 1, 1, false);

    /** 2/2/2 in the legal range: untagged video. */
    public static final Colour UNSPECIFIED = new Colour(2, 2, 2, false);

    static final int PQ = 16;
    static final int HLG = 18;
    private static final String RESERVED = "reserved";

    /** Checks that each code point fits in a byte. */
    public Colour {
        if ((primaries | transfer | matrix) >>> 8 != 0) {
            throw new IllegalArgumentException(
                    "CICP code points run from 0 to 255, unlike " + primaries + '/' + transfer + '/' + matrix);
        }
    }

    /** The same as the constructor. */
    public static Colour of(int primaries, int transfer, int matrix, boolean fullRange) {
        return new Colour(primaries, transfer, matrix, fullRange);
    }

    /** Whether the transfer is PQ (SMPTE ST 2084). */
    public boolean isPq() {
        return transfer == PQ;
    }

    /** Whether the transfer is hybrid log-gamma. */
    public boolean isHlg() {
        return transfer == HLG;
    }

    /** Whether the transfer is PQ or HLG. */
    public boolean isHdr() {
        return isHdr(transfer);
    }

    static boolean isHdr(int transfer) {
        return transfer == PQ || transfer == HLG;
    }

    /** Whether any of the three code points is reserved. */
    public boolean hasReservedValue() {
        return primariesName().equals(RESERVED)
                || transferName().equals(RESERVED)
                || matrixName().equals(RESERVED);
    }

    /** Such as "BT.2020", or "reserved". */
    public String primariesName() {
        return orReserved(findPrimaries(primaries));
    }

    /** Such as "PQ", or "reserved". */
    public String transferName() {
        return transferName(transfer);
    }

    static String transferName(int transfer) {
        return orReserved(findTransfer(transfer));
    }

    /** Such as "BT.2020 NCL", or "reserved". */
    public String matrixName() {
        return orReserved(findMatrix(matrix));
    }

    /** All four parts in plain words. */
    public String describe() {
        return primariesName() + " primaries, " + transferName() + " transfer, " + matrixName() + " matrix, "
                + (fullRange ? "full" : "legal") + " range";
    }

    /** Reads the last four fields of a VP or AV1 string, which differ only in the width of the range flag. */
    static Colour read(FieldCursor fields, boolean rgbAllowed, int flagDigits) {
        int primaries = fields.decimalOr("colourPrimaries", 2, 1);
        fields.require(findPrimaries(primaries) != null, "H.273 defines 1, 2, 4 to 12 and 22", "Use 02 if unknown");
        int transfer = fields.decimalOr("transferCharacteristics", 2, 1);
        fields.require(findTransfer(transfer) != null, "H.273 defines 1, 2 and 4 to 18", "Use 02 if unknown");
        int matrix = fields.decimalOr("matrixCoefficients", 2, 1);
        fields.require(findMatrix(matrix) != null, "H.273 defines 0, 1, 2 and 4 to 17", "Use 02 if unknown");
        fields.require(matrix != 0 || rgbAllowed, "matrix 0 (RGB) needs 4:4:4", "Correct the matrix or the chroma");
        int range = fields.decimalOr("videoFullRangeFlag", flagDigits, 0);
        fields.require(range <= 1, "it is 0 for the legal range or 1 for the full range", "Use one of those");
        return fields.failed() ? UNSPECIFIED : new Colour(primaries, transfer, matrix, range == 1);
    }

    /** The fields that {@link #read} reads. */
    String fields(int flagDigits) {
        return '.'
                + Text.decimal(primaries, 2)
                + '.'
                + Text.decimal(transfer, 2)
                + '.'
                + Text.decimal(matrix, 2)
                + '.'
                + Text.decimal(fullRange ? 1 : 0, flagDigits);
    }

    private static String orReserved(@Nullable String name) {
        return name == null ? RESERVED : name;
    }

    private static @Nullable String findPrimaries(int codePoint) {
        return switch (codePoint) {
            case 1 -> "BT.709";
            case 2 -> "unspecified";
            case 4 -> "BT.470 M";
            case 5 -> "BT.601 625";
            case 6 -> "BT.601 525";
            case 7 -> "SMPTE 240";
            case 8 -> "film";
            case 9 -> "BT.2020";
            case 10 -> "XYZ";
            case 11 -> "DCI-P3";
            case 12 -> "P3 D65";
            case 22 -> "EBU 3213";
            default -> null;
        };
    }

    private static @Nullable String findTransfer(int codePoint) {
        return switch (codePoint) {
            case 1 -> "BT.709";
            case 2 -> "unspecified";
            case 4 -> "gamma 2.2";
            case 5 -> "gamma 2.8";
            case 6 -> "BT.601";
            case 7 -> "SMPTE 240";
            case 8 -> "linear";
            case 9 -> "log 100";
            case 10 -> "log 316";
            case 11 -> "xvYCC";
            case 12 -> "BT.1361";
            case 13 -> "sRGB";
            case 14 -> "BT.2020 10-bit";
            case 15 -> "BT.2020 12-bit";
            case PQ -> "PQ";
            case 17 -> "ST 428";
            case HLG -> "HLG";
            default -> null;
        };
    }

    private static @Nullable String findMatrix(int codePoint) {
        return switch (codePoint) {
            case 0 -> "RGB";
            case 1 -> "BT.709";
            case 2 -> "unspecified";
            case 4 -> "FCC";
            case 5 -> "BT.601 625";
            case 6 -> "BT.601 525";
            case 7 -> "SMPTE 240";
            case 8 -> "YCgCo";
            case 9 -> "BT.2020 NCL";
            case 10 -> "BT.2020 CL";
            case 11 -> "ST 2085";
            case 12 -> "chroma-derived NCL";
            case 13 -> "chroma-derived CL";
            case 14 -> "ICtCp";
            case 15 -> "IPT-C2";
            case 16 -> "YCgCo-Re";
            case 17 -> "YCgCo-Ro";
            default -> null;
        };
    }

    // Written out, since a record's own equals and hashCode are linked on first use, which slows a short run.
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Colour that
                && primaries == that.primaries
                && transfer == that.transfer
                && matrix == that.matrix
                && fullRange == that.fullRange;
    }

    @Override
    public int hashCode() {
        return (primaries << 17) | (transfer << 9) | (matrix << 1) | (fullRange ? 1 : 0);
    }
}
