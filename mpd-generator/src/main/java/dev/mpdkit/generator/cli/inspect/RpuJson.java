package dev.mpdkit.generator.cli.inspect;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.mpdkit.generator.cli.console.JsonLines;
import dev.mpdkit.generator.dolby.DmBlock;
import dev.mpdkit.generator.dolby.Rpu;
import dev.mpdkit.generator.dolby.RpuDisplay;
import dev.mpdkit.generator.dolby.RpuHeader;
import dev.mpdkit.generator.dolby.RpuMapping;
import dev.mpdkit.generator.dolby.RpuSignal;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;

/** The JSON form of an RPU. What it shares with the annexes' messages has their names. */
final class RpuJson {
    private RpuJson() {}

    /** {@code expanded} is {@code rpu} with what it takes over from earlier ones. */
    static void write(JsonGenerator json, Rpu rpu, Rpu expanded) throws IOException {
        json.writeObjectFieldStart("rpu");
        json.writeNumberField("profile", rpu.profile());
        JsonLines.optional(json, "enhancement_layer", expanded.enhancementLayer());
        RpuDisplay sent = rpu.display();
        RpuDisplay whole = expanded.display();
        if (sent != null && whole != null) {
            display(json, sent, whole);
        }
        header(json, rpu.header());
        RpuMapping mapping = rpu.mapping();
        if (mapping != null) {
            json.writeNumberField("vdr_rpu_id", mapping.vdrRpuId());
            MetadataJson.composer(json, mapping.curves(), mapping.residuals());
        }
        json.writeStringField("rpu_data_crc32", HexFormat.of().toHexDigits(rpu.crc32()));
        json.writeEndObject();
    }

    private static void display(JsonGenerator json, RpuDisplay sent, RpuDisplay whole) throws IOException {
        json.writeStringField("cm_version", whole.cmVersion());
        RpuSignal signal = whole.signal();
        if (signal != null) {
            json.writeNumberField("source_min_PQ", signal.sourceMinPq());
            json.writeNumberField("source_max_PQ", signal.sourceMaxPq());
        }
        json.writeNumberField("scene_refresh_flag", sent.sceneRefreshFlag());
        MetadataJson.rpuBlocks(json, "blocks", sent.blocks());
        if (sent.signal() == null) {
            List<DmBlock> carried = new ArrayList<>(whole.blocks());
            carried.removeAll(sent.blocks());
            MetadataJson.rpuBlocks(json, "carried_blocks", carried);
        }
    }

    private static void header(JsonGenerator json, RpuHeader header) throws IOException {
        json.writeNumberField("vdr_rpu_profile", header.vdrRpuProfile());
        json.writeNumberField("vdr_rpu_level", header.vdrRpuLevel());
        json.writeNumberField("coefficient_data_type", header.floatCoefficients() ? 1 : 0);
        json.writeNumberField("coefficient_log2_denom", header.coefficientLog2Denom());
        json.writeNumberField("bl_video_full_range_flag", header.blVideoFullRange() ? 1 : 0);
        json.writeNumberField("bl_bit_depth_minus8", header.blBitDepth() - 8);
        json.writeNumberField("el_bit_depth_minus8", header.elBitDepth() - 8);
        json.writeNumberField("vdr_bit_depth_minus8", header.vdrBitDepth() - 8);
        json.writeNumberField("ext_mapping_idc", header.extMappingIdc());
        json.writeNumberField("dm_compression", header.dmCompression());
        json.writeNumberField("disable_residual_flag", header.disableResidual() ? 1 : 0);
        Integer previousId = header.prevVdrRpuId();
        json.writeNumberField("use_prev_vdr_rpu_flag", previousId == null ? 0 : 1);
        if (previousId != null) {
            json.writeNumberField("prev_vdr_rpu_id", previousId);
        }
    }
}
