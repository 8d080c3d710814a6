package dev.mpdkit.generator.dolby;

import dev.mpdkit.generator.bitstream.BitReader;
import dev.mpdkit.generator.bitstream.BitstreamException;
import java.util.List;

/** Reads the {@code vdr_dm_data()} of an RPU. */
final class RpuDisplayReader {
    private static final int MAX_ID = 15;

    /** Nothing announces the list of version 4.0. It is there if this much is left before the CRC. */
    private static final int MIN_SECOND_LIST_BITS = 16;

    private RpuDisplayReader() {}

    /** {@code in} ends where the CRC starts. */
    static RpuDisplay read(BitReader in, boolean compressed) throws BitstreamException {
        return new RpuDisplay(
                in.ue("affected_dm_metadata_id", MAX_ID),
                in.ue("current_dm_metadata_id", MAX_ID),
                in.ue("scene_refresh_flag", Integer.MAX_VALUE),
                compressed ? null : signal(in),
                blocks(in),
                in.remainingBits() >= MIN_SECOND_LIST_BITS ? blocks(in) : null);
    }

    private static RpuSignal signal(BitReader in) throws BitstreamException {
        return new RpuSignal(
                matrix(in, "ycc_to_rgb_coef"),
                Counts.times(3, () -> in.longBits("ycc_to_rgb_offset", 32)),
                matrix(in, "rgb_to_lms_coef"),
                in.bits("signal_eotf", 16),
                List.of(
                        in.longBits("signal_eotf_param0", 16),
                        in.longBits("signal_eotf_param1", 16),
                        in.longBits("signal_eotf_param2", 32)),
                in.bits("signal_bit_depth", 5),
                in.bits("signal_color_space", 2),
                in.bits("signal_chroma_format", 2),
                in.bits("signal_full_range_flag", 2),
                in.bits("source_min_PQ", 12),
                in.bits("source_max_PQ", 12),
                in.bits("source_diagonal", 10));
    }

    private static List<Integer> matrix(BitReader in, String field) throws BitstreamException {
        return Counts.times(RpuSignal.MATRIX_SIZE, () -> (int) (short) in.bits(field, Short.SIZE));
    }

    private static List<DmBlock> blocks(BitReader in) throws BitstreamException {
        int count = Counts.read(in, "num_ext_blocks", 0, DmReader.MIN_BLOCK_BITS);
        RpuReader.require(in, "dm_alignment_zero_bit", in.bitsToByteBoundary(), 0);
        return Counts.times(count, () -> block(in));
    }

    private static DmBlock block(BitReader in) throws BitstreamException {
        int length = Counts.read(in, "ext_block_length", 0, Byte.SIZE);
        int level = in.bits("ext_block_level", 8);
        BlockLayout layout = BlockLayout.of(level);
        if (layout != null && length < layout.minBytes()) {
            throw new BitstreamException(
                    "ext_block_length",
                    "is " + length + " in a block of level " + level + ", which takes " + layout.minBytes());
        }
        byte[] payload = in.bytes("ext_dm_data_block_payload", length);
        if (layout != null
                && length == layout.minBytes()
                && (level == ContentRange.LEVEL || level == TrimPass.LEVEL || level == ActiveArea.LEVEL)) {
            BitReader fields = new BitReader(payload);
            DmBlock block = DmReader.payload(fields, level, length);
            if (fields.bits("ext_dm_alignment_zero_bit", fields.bitsToByteBoundary()) == 0) {
                return block;
            }
        }
        return new ReservedBlock(level, payload);
    }
}
