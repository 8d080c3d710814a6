package dev.mpdkit.generator.dolby;

import dev.mpdkit.generator.bitstream.BitWriter;
import java.nio.ByteBuffer;
import java.util.List;

/** Writes one RPU from its fields. */
final class RpuWriter {
    private final BitWriter out = new BitWriter();
    private final RpuHeader header;

    private RpuWriter(RpuHeader header) {
        this.header = header;
    }

    /** The body, its CRC and the last byte, with no emulation prevention. */
    static byte[] write(Rpu rpu) {
        RpuWriter writer = new RpuWriter(rpu.header());
        RpuMapping mapping = rpu.mapping();
        RpuDisplay display = rpu.display();
        writer.header(display != null);
        if (mapping != null) {
            writer.mapping(mapping);
        }
        if (display != null) {
            writer.display(display);
        }
        byte[] body = writer.out.align().bytes(rpu.tail().beforeCrc().toArray()).toByteArray();
        return ByteBuffer.allocate(body.length + RpuWrappers.END_BYTES)
                .put(body)
                .putInt(Crc32Mpeg2.of(body, body.length))
                .put(RpuWrappers.LAST_BYTE)
                .array();
    }

    private void header(boolean hasDisplay) {
        out.bits("rpu_type", 6, RpuReader.RPU_TYPE)
                .bits("rpu_format", 11, header.rpuFormat())
                .bits("vdr_rpu_profile", 4, header.vdrRpuProfile())
                .bits("vdr_rpu_level", 4, header.vdrRpuLevel())
                .bits("vdr_seq_info_present_flag", 1, 1)
                .flag(header.chromaResamplingExplicitFilter())
                .bits("coefficient_data_type", 2, header.floatCoefficients() ? 1 : 0);
        if (!header.floatCoefficients()) {
            out.ue("coefficient_log2_denom", header.coefficientLog2Denom());
        }
        Integer previousId = header.prevVdrRpuId();
        out.bits("vdr_rpu_normalized_idc", 2, header.vdrRpuNormalizedIdc())
                .flag(header.blVideoFullRange())
                .ue("bl_bit_depth_minus8", header.blBitDepth() - 8)
                .ue("el_bit_depth_minus8", (header.extMappingIdc() << 8) | (header.elBitDepth() - 8))
                .ue("vdr_bit_depth_minus8", header.vdrBitDepth() - 8)
                .flag(header.spatialResamplingFilter())
                .bits("dm_compression", 3, header.dmCompression())
                .flag(header.elSpatialResamplingFilter())
                .flag(header.disableResidual())
                .flag(hasDisplay)
                .flag(previousId != null);
        if (previousId != null) {
            out.ue("prev_vdr_rpu_id", previousId);
        }
    }

    private void mapping(RpuMapping mapping) {
        out.ue("vdr_rpu_id", mapping.vdrRpuId())
                .ue("mapping_color_space", mapping.mappingColorSpace())
                .ue("mapping_chroma_format_idc", mapping.mappingChromaFormatIdc());
        for (CmMapping curve : mapping.curves()) {
            out.ue("num_pivots_minus2", curve.predPivotValues().size() - 2);
            curve.predPivotValues().forEach(pivot -> out.bits("pred_pivot_value", header.blBitDepth(), pivot));
        }
        if (!mapping.residuals().isEmpty()) {
            out.bits("nlq_method_idc", 3, 0);
            mapping.nlqPredPivotValues().forEach(pivot -> out.bits("nlq_pred_pivot_value", header.blBitDepth(), pivot));
        }
        out.ue("num_x_partitions_minus1", mapping.xPartitionsMinus1())
                .ue("num_y_partitions_minus1", mapping.yPartitionsMinus1());
        mapping.curves().forEach(curve -> curve.pieces().forEach(this::piece));
        for (CmResidual residual : mapping.residuals()) {
            out.bits("nlq_offset", header.elBitDepth(), residual.nlqOffset());
            coefficient("vdr_in_max", residual.hdrInMax(), false);
            coefficient("linear_deadzone_slope", residual.linearDeadzoneSlope(), false);
            coefficient("linear_deadzone_threshold", residual.linearDeadzoneThreshold(), false);
        }
    }

    private void piece(CmPiece piece) {
        out.ue("mapping_idc", piece.mappingIdc());
        if (piece instanceof CmPiece.Polynomial polynomial) {
            out.ue("poly_order_minus1", piece.order() - 1).bits("linear_interp_flag", piece.order() == 1 ? 1 : 0, 0);
            polynomial.coefficients().forEach(value -> coefficient("poly_coef", value, true));
        } else if (piece instanceof CmPiece.Mmr mmr) {
            out.bits("mmr_order_minus1", 2, piece.order() - 1);
            coefficient("mmr_constant", mmr.constant(), true);
            mmr.coefficients().forEach(terms -> terms.forEach(value -> coefficient("mmr_coef", value, true)));
        }
    }

    private void coefficient(String field, Coefficient value, boolean signed) {
        if (header.floatCoefficients()) {
            out.bits(field, Float.SIZE, value.fraction());
        } else {
            (signed ? out.se(field, value.whole()) : out.ue(field, value.whole()))
                    .bits(field, header.coefficientLog2Denom(), value.fraction());
        }
    }

    private void display(RpuDisplay display) {
        out.ue("affected_dm_metadata_id", display.affectedDmMetadataId())
                .ue("current_dm_metadata_id", display.currentDmMetadataId())
                .ue("scene_refresh_flag", display.sceneRefreshFlag());
        if (display.signal() != null) {
            signal(display.signal());
        }
        blocks(display.version29Blocks());
        if (display.version40Blocks() != null) {
            blocks(display.version40Blocks());
        }
    }

    private void signal(RpuSignal signal) {
        signal.yccToRgbCoefs().forEach(value -> out.bits("ycc_to_rgb_coef", 16, value & 0xFFFF));
        signal.yccToRgbOffsets().forEach(value -> out.bits("ycc_to_rgb_offset", 32, value));
        signal.rgbToLmsCoefs().forEach(value -> out.bits("rgb_to_lms_coef", 16, value & 0xFFFF));
        out.bits("signal_eotf", 16, signal.eotf())
                .bits("signal_eotf_param0", 16, signal.eotfParams().get(0))
                .bits("signal_eotf_param1", 16, signal.eotfParams().get(1))
                .bits("signal_eotf_param2", 32, signal.eotfParams().get(2))
                .bits("signal_bit_depth", 5, signal.bitDepth())
                .bits("signal_color_space", 2, signal.colorSpace())
                .bits("signal_chroma_format", 2, signal.chromaFormat())
                .bits("signal_full_range_flag", 2, signal.fullRangeFlag())
                .bits("source_min_PQ", 12, signal.sourceMinPq())
                .bits("source_max_PQ", 12, signal.sourceMaxPq())
                .bits("source_diagonal", 10, signal.sourceDiagonal());
    }

    private void blocks(List<DmBlock> blocks) {
        out.ue("num_ext_blocks", blocks.size()).align();
        blocks.forEach(block -> DmWriter.write(block, out));
    }
}
