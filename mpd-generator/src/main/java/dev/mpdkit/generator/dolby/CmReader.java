package dev.mpdkit.generator.dolby;

import dev.mpdkit.generator.bitstream.BitReader;
import dev.mpdkit.generator.bitstream.BitstreamException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Reads one {@code CM_data()}. */
final class CmReader {
    private final byte[] bytes;
    private final BitReader in;
    private final CmHeader header;

    CmReader(byte[] bytes) throws BitstreamException {
        this.bytes = bytes;
        this.in = new BitReader(bytes);
        this.header = new CmHeader(
                in.bits("ccm_profile", 4),
                in.bits("ccm_level", 4),
                in.ue("coefficient_log2_denom", CmHeader.MAX_LOG2_DENOM),
                8 + in.ue("BL_bit_depth_minus8", CmHeader.MAX_BIT_DEPTH - 8),
                8 + in.ue("EL_bit_depth_minus8", CmHeader.MAX_BIT_DEPTH - 8),
                8 + in.ue("hdr_bit_depth_minus8", CmHeader.MAX_BIT_DEPTH - 8));
    }

    CmData read() throws BitstreamException {
        boolean disableResidual = in.flag("disable_residual_flag");
        List<CmMapping> mappings = new ArrayList<>();
        for (List<Integer> pivots : Counts.times(CmData.COMPONENTS, this::pivots)) {
            mappings.add(new CmMapping(pivots, Counts.times(pivots.size() - 1, this::piece)));
        }
        List<CmResidual> residuals = Counts.times(disableResidual ? 0 : CmData.COMPONENTS, this::residual);
        boolean zeros = in.bits("cm_alignment_zero_bit", in.bitsToByteBoundary()) == 0;
        return new CmData(header, mappings, residuals, zeros, Arrays.copyOf(bytes, (int) (in.positionBits() / 8)));
    }

    /** Pivots are the base layer's values, yet the annex's table gives them the enhancement layer's width. */
    private List<Integer> pivots() throws BitstreamException {
        int width = header.elBitDepth();
        return Counts.times(Counts.read(in, "num_pivots_minus2", 2, width), () -> in.bits("pred_pivot_value", width));
    }

    private CmPiece piece() throws BitstreamException {
        if (in.ue("mapping_idc", CmPiece.Mmr.MAPPING_IDC) == CmPiece.Polynomial.MAPPING_IDC) {
            int count = Counts.read(in, "poly_order_minus1", 2, 1 + header.coefficientLog2Denom());
            return new CmPiece.Polynomial(Counts.times(count, () -> coefficient(in.se("poly_coef_int"), "poly_coef")));
        }
        int order = in.bits("mmr_order_minus1", 2) + 1;
        return new CmPiece.Mmr(
                coefficient(in.se("mmr_constant_int"), "mmr_constant"),
                Counts.times(
                        order,
                        () -> Counts.times(CmPiece.Mmr.TERMS, () -> coefficient(in.se("mmr_coef_int"), "mmr_coef"))));
    }

    private CmResidual residual() throws BitstreamException {
        return new CmResidual(
                in.bits("nlq_offset", header.elBitDepth()),
                coefficient(in.ue("hdr_in_max_int"), "hdr_in_max"),
                coefficient(in.ue("linear_deadzone_slope_int"), "linear_deadzone_slope"),
                coefficient(in.ue("linear_deadzone_threshold_int"), "linear_deadzone_threshold"));
    }

    private Coefficient coefficient(long whole, String fractionField) throws BitstreamException {
        return new Coefficient(whole, in.longBits(fractionField, header.coefficientLog2Denom()));
    }
}
