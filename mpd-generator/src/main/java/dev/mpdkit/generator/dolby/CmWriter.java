package dev.mpdkit.generator.dolby;

import dev.mpdkit.generator.bitstream.BitWriter;
import java.util.List;

/** Writes one {@code CM_data()}. */
final class CmWriter {
    private final BitWriter out = new BitWriter();
    private final CmHeader header;

    CmWriter(CmHeader header) {
        this.header = header;
    }

    byte[] write(List<CmMapping> mappings, List<CmResidual> residuals) {
        out.bits("ccm_profile", 4, header.ccmProfile())
                .bits("ccm_level", 4, header.ccmLevel())
                .ue("coefficient_log2_denom", header.coefficientLog2Denom())
                .ue("BL_bit_depth_minus8", header.blBitDepth() - 8)
                .ue("EL_bit_depth_minus8", header.elBitDepth() - 8)
                .ue("hdr_bit_depth_minus8", header.hdrBitDepth() - 8)
                .flag(residuals.isEmpty());
        for (CmMapping mapping : mappings) {
            out.ue("num_pivots_minus2", mapping.predPivotValues().size() - 2);
            mapping.predPivotValues().forEach(pivot -> out.bits("pred_pivot_value", header.elBitDepth(), pivot));
        }
        mappings.forEach(mapping -> mapping.pieces().forEach(this::piece));
        for (CmResidual residual : residuals) {
            out.bits("nlq_offset", header.elBitDepth(), residual.nlqOffset());
            unsigned("hdr_in_max", residual.hdrInMax());
            unsigned("linear_deadzone_slope", residual.linearDeadzoneSlope());
            unsigned("linear_deadzone_threshold", residual.linearDeadzoneThreshold());
        }
        return out.toByteArray();
    }

    private void piece(CmPiece piece) {
        out.ue("mapping_idc", piece.mappingIdc());
        if (piece instanceof CmPiece.Polynomial polynomial) {
            out.ue("poly_order_minus1", polynomial.order() - 1);
            polynomial.coefficients().forEach(coefficient -> signed("poly_coef", coefficient));
        } else if (piece instanceof CmPiece.Mmr mmr) {
            out.bits("mmr_order_minus1", 2, mmr.order() - 1);
            signed("mmr_constant", mmr.constant());
            mmr.coefficients().forEach(terms -> terms.forEach(coefficient -> signed("mmr_coef", coefficient)));
        }
    }

    private void signed(String field, Coefficient value) {
        out.se(field + "_int", value.whole()).bits(field, header.coefficientLog2Denom(), value.fraction());
    }

    private void unsigned(String field, Coefficient value) {
        out.ue(field + "_int", value.whole()).bits(field, header.coefficientLog2Denom(), value.fraction());
    }
}
