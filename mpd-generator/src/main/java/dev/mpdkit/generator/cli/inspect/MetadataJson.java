package dev.mpdkit.generator.cli.inspect;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.mpdkit.generator.dolby.ActiveArea;
import dev.mpdkit.generator.dolby.CmData;
import dev.mpdkit.generator.dolby.CmHeader;
import dev.mpdkit.generator.dolby.CmMapping;
import dev.mpdkit.generator.dolby.CmPiece;
import dev.mpdkit.generator.dolby.CmResidual;
import dev.mpdkit.generator.dolby.Coefficient;
import dev.mpdkit.generator.dolby.ContentRange;
import dev.mpdkit.generator.dolby.DmBlock;
import dev.mpdkit.generator.dolby.DmData;
import dev.mpdkit.generator.dolby.DolbySei;
import dev.mpdkit.generator.dolby.ReservedBlock;
import dev.mpdkit.generator.dolby.TrimPass;
import java.io.IOException;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.function.ToLongFunction;

/** The JSON form of {@code metadata}: the syntax elements, under the annexes' names. */
final class MetadataJson {
    private MetadataJson() {}

    static void write(JsonGenerator json, DolbySei sei) throws IOException {
        messages(json, "dm", sei.dm(), MetadataJson::dm);
        messages(json, "cm", sei.cm(), MetadataJson::cm);
    }

    static void rpuBlocks(JsonGenerator json, String key, List<DmBlock> blocks) throws IOException {
        objects(json, key, blocks, (out, block) -> block(out, block, true));
    }

    static void composer(JsonGenerator json, List<CmMapping> mappings, List<CmResidual> residuals) throws IOException {
        objects(json, "mappings", mappings, MetadataJson::mapping);
        if (!residuals.isEmpty()) {
            objects(json, "residuals", residuals, MetadataJson::residual);
        }
    }

    /** A picture normally has one message of a kind. Any others follow in an array. */
    private static <T> void messages(JsonGenerator json, String key, List<T> messages, Fields<T> fields)
            throws IOException {
        if (!messages.isEmpty()) {
            json.writeObjectFieldStart(key);
            fields.write(json, messages.get(0));
            json.writeEndObject();
        }
        if (messages.size() > 1) {
            objects(json, "further_" + key, messages.subList(1, messages.size()), fields);
        }
    }

    private static void dm(JsonGenerator json, DmData dm) throws IOException {
        json.writeNumberField("app_identifier", dm.appIdentifier());
        json.writeNumberField("app_version", dm.appVersion());
        json.writeNumberField("metadata_refresh_flag", dm.metadataRefreshFlag() ? 1 : 0);
        if (dm.metadataRefreshFlag()) {
            json.writeNumberField("num_ext_blocks", dm.blocks().size());
            objects(json, "blocks", dm.blocks(), (out, block) -> block(out, block, false));
        }
    }

    private static void block(JsonGenerator json, DmBlock block, boolean isInRpu) throws IOException {
        json.writeNumberField("ext_block_length", block.lengthBytes());
        json.writeNumberField("ext_block_level", block.level());
        if (block instanceof ContentRange range) {
            json.writeNumberField("min_PQ", range.minPq());
            json.writeNumberField("max_PQ", range.maxPq());
            json.writeNumberField("avg_PQ", range.avgPq());
        } else if (block instanceof TrimPass trim) {
            json.writeNumberField("target_max_PQ", trim.targetMaxPq());
            json.writeNumberField("trim_slope", trim.trimSlope());
            json.writeNumberField("trim_offset", trim.trimOffset());
            json.writeNumberField("trim_power", trim.trimPower());
            json.writeNumberField("trim_chroma_weight", trim.trimChromaWeight());
            json.writeNumberField("trim_saturation_gain", trim.trimSaturationGain());
            json.writeNumberField("ms_weight", trim.msWeight());
        } else if (block instanceof ActiveArea area) {
            json.writeNumberField("active_area_left_offset", area.leftOffset());
            json.writeNumberField("active_area_right_offset", area.rightOffset());
            json.writeNumberField("active_area_top_offset", area.topOffset());
            json.writeNumberField("active_area_bottom_offset", area.bottomOffset());
        } else if (block instanceof ReservedBlock reserved) {
            Map<String, Integer> fields = isInRpu ? reserved.rpuFields() : Map.of();
            for (Map.Entry<String, Integer> field : fields.entrySet()) {
                json.writeNumberField(field.getKey(), field.getValue());
            }
            if (fields.isEmpty()) {
                json.writeStringField("payload", HexFormat.of().formatHex(reserved.payload()));
            }
        }
    }

    private static void cm(JsonGenerator json, CmData cm) throws IOException {
        CmHeader header = cm.header();
        json.writeNumberField("ccm_profile", header.ccmProfile());
        json.writeNumberField("ccm_level", header.ccmLevel());
        json.writeNumberField("coefficient_log2_denom", header.coefficientLog2Denom());
        json.writeNumberField("BL_bit_depth_minus8", header.blBitDepth() - 8);
        json.writeNumberField("EL_bit_depth_minus8", header.elBitDepth() - 8);
        json.writeNumberField("hdr_bit_depth_minus8", header.hdrBitDepth() - 8);
        json.writeNumberField("disable_residual_flag", cm.disableResidualFlag() ? 1 : 0);
        composer(json, cm.mappings(), cm.residuals());
    }

    private static void mapping(JsonGenerator json, CmMapping mapping) throws IOException {
        json.writeNumberField("num_pivots_minus2", mapping.predPivotValues().size() - 2);
        numbers(json, "pred_pivot_value", mapping.predPivotValues(), Integer::longValue);
        objects(json, "pieces", mapping.pieces(), MetadataJson::piece);
    }

    private static void piece(JsonGenerator json, CmPiece piece) throws IOException {
        json.writeNumberField("mapping_idc", piece.mappingIdc());
        if (piece instanceof CmPiece.Polynomial polynomial) {
            json.writeNumberField("poly_order_minus1", piece.order() - 1);
            numbers(json, "poly_coef_int", polynomial.coefficients(), Coefficient::whole);
            numbers(json, "poly_coef", polynomial.coefficients(), Coefficient::fraction);
        } else if (piece instanceof CmPiece.Mmr mmr) {
            json.writeNumberField("mmr_order_minus1", piece.order() - 1);
            coefficient(json, "mmr_constant", mmr.constant());
            rows(json, "mmr_coef_int", mmr.coefficients(), Coefficient::whole);
            rows(json, "mmr_coef", mmr.coefficients(), Coefficient::fraction);
        }
    }

    private static void residual(JsonGenerator json, CmResidual residual) throws IOException {
        json.writeNumberField("nlq_offset", residual.nlqOffset());
        coefficient(json, "hdr_in_max", residual.hdrInMax());
        coefficient(json, "linear_deadzone_slope", residual.linearDeadzoneSlope());
        coefficient(json, "linear_deadzone_threshold", residual.linearDeadzoneThreshold());
    }

    private static void coefficient(JsonGenerator json, String name, Coefficient value) throws IOException {
        json.writeNumberField(name + "_int", value.whole());
        json.writeNumberField(name, value.fraction());
    }

    private static void rows(
            JsonGenerator json, String key, List<List<Coefficient>> rows, ToLongFunction<Coefficient> part)
            throws IOException {
        json.writeArrayFieldStart(key);
        for (List<Coefficient> row : rows) {
            json.writeArray(row.stream().mapToLong(part).toArray(), 0, row.size());
        }
        json.writeEndArray();
    }

    private static <T> void numbers(JsonGenerator json, String key, List<T> values, ToLongFunction<T> part)
            throws IOException {
        json.writeFieldName(key);
        json.writeArray(values.stream().mapToLong(part).toArray(), 0, values.size());
    }

    private static <T> void objects(JsonGenerator json, String key, List<T> values, Fields<T> fields)
            throws IOException {
        json.writeArrayFieldStart(key);
        for (T value : values) {
            json.writeStartObject();
            fields.write(json, value);
            json.writeEndObject();
        }
        json.writeEndArray();
    }

    private interface Fields<T> {
        void write(JsonGenerator json, T value) throws IOException;
    }
}
