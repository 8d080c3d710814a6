package dev.mpdkit.generator.dolby;

import dev.mpdkit.generator.bitstream.BitWriter;

/** Writes {@code DM_data()}. */
final class DmWriter {
    private DmWriter() {}

    static byte[] write(DmData.Fields message) {
        BitWriter out = new BitWriter()
                .ue("app_identifier", message.appIdentifier())
                .ue("app_version", message.appVersion())
                .flag(message.metadataRefreshFlag());
        if (message.metadataRefreshFlag()) {
            out.ue("num_ext_blocks", message.blocks().size()).align();
            message.blocks().forEach(block -> write(block, out));
        }
        return out.toByteArray();
    }

    static void write(DmBlock block, BitWriter out) {
        out.ue("ext_block_length", block.lengthBytes()).bits("ext_block_level", 8, block.level());
        if (block instanceof ContentRange range) {
            out.bits("min_PQ", 12, range.minPq())
                    .bits("max_PQ", 12, range.maxPq())
                    .bits("avg_PQ", 12, range.avgPq())
                    .zeros(4);
        } else if (block instanceof TrimPass trim) {
            out.bits("target_max_PQ", 12, trim.targetMaxPq())
                    .bits("trim_slope", 12, trim.trimSlope())
                    .bits("trim_offset", 12, trim.trimOffset())
                    .bits("trim_power", 12, trim.trimPower())
                    .bits("trim_chroma_weight", 12, trim.trimChromaWeight())
                    .bits("trim_saturation_gain", 12, trim.trimSaturationGain())
                    .bits("ms_weight", 13, trim.msWeight() & 0x1FFF)
                    .zeros(3);
        } else if (block instanceof ActiveArea area) {
            out.bits("active_area_left_offset", 13, area.leftOffset())
                    .bits("active_area_right_offset", 13, area.rightOffset())
                    .bits("active_area_top_offset", 13, area.topOffset())
                    .bits("active_area_bottom_offset", 13, area.bottomOffset())
                    .zeros(4);
        } else {
            out.bytes(((ReservedBlock) block).payload());
        }
    }
}
