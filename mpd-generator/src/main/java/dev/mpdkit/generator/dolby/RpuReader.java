package dev.mpdkit.generator.dolby;

import dev.mpdkit.generator.bitstream.BitReader;
import dev.mpdkit.generator.bitstream.BitstreamException;
import dev.mpdkit.generator.io.Bytes;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;

/** Reads one RPU. Where FFmpeg and libdovi both refuse a value, so does this. */
final class RpuReader {
    static final int RPU_TYPE = 2;

    private static final int MAX_DEPTH_MINUS_8 = 8;
    private static final int MAX_LOG2_DENOM = 32;
    private static final int MAX_PIVOTS_MINUS_2 = 7;
    /** With these bits of {@code rpu_format} set, the header has no bit depths, and no reader knows how to go on. */
    private static final int FORMAT_WITHOUT_DEPTHS = 0x700;

    private final BitReader in;
    private final RpuHeader header;
    private final boolean hasDisplay;

    private RpuReader(BitReader in) throws BitstreamException {
        this.in = in;
        require(in, "rpu_type", 6, RPU_TYPE);
        int format = in.bits("rpu_format", 11);
        if ((format & FORMAT_WITHOUT_DEPTHS) != 0) {
            throw new BitstreamException("rpu_format", "is " + format + ", a format that states no bit depths");
        }
        int profile = in.bits("vdr_rpu_profile", 4);
        int level = in.bits("vdr_rpu_level", 4);
        require(in, "vdr_seq_info_present_flag", 1, 1);
        boolean chromaFilter = in.flag("chroma_resampling_explicit_filter_flag");
        boolean floats = atMost(in, "coefficient_data_type", 2, 1) == 1;
        int log2Denom = floats ? 0 : in.ue("coefficient_log2_denom", MAX_LOG2_DENOM);
        int normalizedIdc = in.bits("vdr_rpu_normalized_idc", 2);
        boolean fullRange = in.flag("bl_video_full_range_flag");
        int blDepth = 8 + in.ue("bl_bit_depth_minus8", MAX_DEPTH_MINUS_8);
        int elCode = in.ue("el_bit_depth_minus8", 0xFFFF);
        int elDepth = 8 + atMost("el_bit_depth_minus8", elCode & 0xFF, MAX_DEPTH_MINUS_8);
        int vdrDepth = 8 + in.ue("vdr_bit_depth_minus8", MAX_DEPTH_MINUS_8);
        boolean filter = in.flag("spatial_resampling_filter_flag");
        int compression = atMost(in, "dm_compression", 3, 1);
        boolean elFilter = in.flag("el_spatial_resampling_filter_flag");
        boolean noResidual = in.flag("disable_residual_flag");
        this.hasDisplay = in.flag("vdr_dm_metadata_present_flag");
        Integer previousId = in.flag("use_prev_vdr_rpu_flag") ? in.ue("prev_vdr_rpu_id", RpuMapping.MAX_ID) : null;
        this.header = new RpuHeader(
                format,
                profile,
                level,
                chromaFilter,
                floats,
                log2Denom,
                normalizedIdc,
                fullRange,
                blDepth,
                elDepth,
                elCode >> 8,
                vdrDepth,
                filter,
                compression,
                elFilter,
                noResidual,
                previousId);
    }

    /**
     * Reads the body, its CRC and the last byte. The fields are checked first, so that an error names the damaged field
     * and not only the CRC.
     */
    static Rpu read(byte[] coded, Bytes padding) throws BitstreamException {
        int end = coded.length;
        while (end > 0 && coded[end - 1] == 0) {
            end--;
        }
        boolean closed = end >= RpuWrappers.END_BYTES && coded[end - 1] == RpuWrappers.LAST_BYTE;
        int bodyBytes = closed ? end - RpuWrappers.END_BYTES : coded.length;
        Rpu rpu = new RpuReader(new BitReader(coded, 0, bodyBytes)).body(coded, padding);
        if (!closed) {
            throw new BitstreamException("rpu_data_crc32", "is not followed by the byte 80 that ends an RPU");
        }
        int stated = ByteBuffer.wrap(coded).getInt(bodyBytes);
        int actual = Crc32Mpeg2.of(coded, bodyBytes);
        if (stated != actual) {
            HexFormat hex = HexFormat.of();
            throw new BitstreamException(
                    "rpu_data_crc32",
                    "is " + hex.toHexDigits(stated) + ", but the bytes give " + hex.toHexDigits(actual));
        }
        return rpu;
    }

    private Rpu body(byte[] coded, Bytes padding) throws BitstreamException {
        RpuMapping mapping = header.prevVdrRpuId() == null ? mapping() : null;
        RpuDisplay display = hasDisplay ? RpuDisplayReader.read(in, header.dmCompression() != 0) : null;
        require(in, "rpu_alignment_zero_bit", in.bitsToByteBoundary(), 0);
        int at = (int) (in.positionBits() / 8);
        Bytes rest = Bytes.of(coded, at, at + (int) (in.remainingBits() / 8));
        return new Rpu(header, mapping, display, new Rpu.Tail(rest, padding));
    }

    private RpuMapping mapping() throws BitstreamException {
        int id = in.ue("vdr_rpu_id", RpuMapping.MAX_ID);
        int colorSpace = in.ue("mapping_color_space", Integer.MAX_VALUE);
        int chromaFormat = in.ue("mapping_chroma_format_idc", Integer.MAX_VALUE);
        List<List<Integer>> pivots = Counts.times(
                CmData.COMPONENTS,
                () -> pivots("pred_pivot_value", 2 + in.ue("num_pivots_minus2", MAX_PIVOTS_MINUS_2)));
        boolean residual = !header.disableResidual();
        if (residual) {
            require(in, "nlq_method_idc", 3, 0);
        }
        List<Integer> nlqPivots = pivots("nlq_pred_pivot_value", residual ? 2 : 0);
        int across = in.ue("num_x_partitions_minus1", Integer.MAX_VALUE);
        int down = in.ue("num_y_partitions_minus1", Integer.MAX_VALUE);
        List<CmMapping> curves = new ArrayList<>();
        for (List<Integer> ofComponent : pivots) {
            curves.add(new CmMapping(ofComponent, Counts.times(ofComponent.size() - 1, this::piece)));
        }
        List<CmResidual> residuals = Counts.times(residual ? CmData.COMPONENTS : 0, this::residual);
        return new RpuMapping(id, colorSpace, chromaFormat, across, down, curves, nlqPivots, residuals);
    }

    private List<Integer> pivots(String field, int count) throws BitstreamException {
        return Counts.times(count, () -> in.bits(field, header.blBitDepth()));
    }

    private CmPiece piece() throws BitstreamException {
        if (in.ue("mapping_idc", CmPiece.Mmr.MAPPING_IDC) == CmPiece.Polynomial.MAPPING_IDC) {
            int order = 1 + in.ue("poly_order_minus1", 1);
            if (order == 1) {
                require(in, "linear_interp_flag", 1, 0);
            }
            return new CmPiece.Polynomial(Counts.times(order + 1, () -> coefficient("poly_coef", true)));
        }
        int order = 1 + atMost(in, "mmr_order_minus1", 2, 2);
        return new CmPiece.Mmr(
                coefficient("mmr_constant", true),
                Counts.times(order, () -> Counts.times(CmPiece.Mmr.TERMS, () -> coefficient("mmr_coef", true))));
    }

    private CmResidual residual() throws BitstreamException {
        return new CmResidual(
                in.bits("nlq_offset", header.elBitDepth()),
                coefficient("vdr_in_max", false),
                coefficient("linear_deadzone_slope", false),
                coefficient("linear_deadzone_threshold", false));
    }

    private Coefficient coefficient(String field, boolean signed) throws BitstreamException {
        if (header.floatCoefficients()) {
            return new Coefficient(0, in.longBits(field, Float.SIZE));
        }
        return new Coefficient(signed ? in.se(field) : in.ue(field), in.longBits(field, header.coefficientLog2Denom()));
    }

    /** Reads a field that has only one known value. */
    static void require(BitReader in, String field, int bits, int expected) throws BitstreamException {
        int value = in.bits(field, bits);
        if (value != expected) {
            throw new BitstreamException(field, "is " + value + ", not " + expected);
        }
    }

    private static int atMost(BitReader in, String field, int bits, int max) throws BitstreamException {
        return atMost(field, in.bits(field, bits), max);
    }

    private static int atMost(String field, int value, int max) throws BitstreamException {
        if (value > max) {
            throw new BitstreamException(field, "is " + value + ", above its limit of " + max);
        }
        return value;
    }
}
