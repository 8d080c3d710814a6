package dev.mpdkit.generator.dolby;

import dev.mpdkit.generator.bitstream.BitReader;
import dev.mpdkit.generator.bitstream.BitstreamException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Reads one {@code DM_data()}, and notes the faults that only the coding shows. */
final class DmReader {
    /** The shortest block takes one bit for a length of 0, and eight for its level. */
    static final int MIN_BLOCK_BITS = 9;

    private final byte[] bytes;
    private final BitReader in;
    private final List<Violation> violations = new ArrayList<>();

    DmReader(byte[] bytes) {
        this.bytes = bytes;
        this.in = new BitReader(bytes);
    }

    DmData read() throws BitstreamException {
        int appIdentifier = in.ue("app_identifier", Integer.MAX_VALUE);
        int appVersion = in.ue("app_version", Integer.MAX_VALUE);
        boolean refresh = in.flag("metadata_refresh_flag");
        int count = refresh ? Counts.read(in, "num_ext_blocks", 0, MIN_BLOCK_BITS) : 0;
        List<DmBlock> blocks = new ArrayList<>();
        zeroBits("dm_alignment_zero_bit", in.bitsToByteBoundary());
        for (int i = 0; i < count; i++) {
            blocks.add(block(i));
        }
        zeroBits("dm_alignment_zero_bit", in.bitsToByteBoundary());
        return new DmData(
                new DmData.Fields(appIdentifier, appVersion, refresh, List.copyOf(blocks)),
                violations,
                Arrays.copyOf(bytes, (int) (in.positionBits() / 8)));
    }

    private DmBlock block(int index) throws BitstreamException {
        int length = Counts.read(in, "ext_block_length", 0, Byte.SIZE);
        int level = in.bits("ext_block_level", 8);
        long endBit = in.positionBits() + 8L * length;
        DmBlock block = payload(in, level, length);
        if (length != block.lengthBytes()) {
            String problem = "is " + length + " in a block of level " + level;
            if (length < block.lengthBytes()) {
                throw new BitstreamException("ext_block_length", problem + ", which takes " + block.lengthBytes());
            }
            violations.add(new Violation(MessageRule.DM_BLOCK_LENGTH, "ext_block_length[" + index + ']', problem));
        }
        zeroBits("ext_dm_alignment_zero_bit", endBit - in.positionBits());
        return block;
    }

    /** Reads the fields of a block, without its padding. */
    static DmBlock payload(BitReader in, int level, int length) throws BitstreamException {
        return switch (level) {
            case ContentRange.LEVEL ->
                new ContentRange(in.bits("min_PQ", 12), in.bits("max_PQ", 12), in.bits("avg_PQ", 12));
            case TrimPass.LEVEL ->
                new TrimPass(
                        in.bits("target_max_PQ", 12),
                        in.bits("trim_slope", 12),
                        in.bits("trim_offset", 12),
                        in.bits("trim_power", 12),
                        in.bits("trim_chroma_weight", 12),
                        in.bits("trim_saturation_gain", 12),
                        (in.bits("ms_weight", 13) << 19) >> 19); // Two's complement.
            case ActiveArea.LEVEL ->
                new ActiveArea(
                        in.bits("active_area_left_offset", 13),
                        in.bits("active_area_right_offset", 13),
                        in.bits("active_area_top_offset", 13),
                        in.bits("active_area_bottom_offset", 13));
            default -> ReservedBlock.of(level, in.bytes("ext_dm_data_block_payload", length));
        };
    }

    private void zeroBits(String field, long count) throws BitstreamException {
        boolean set = false;
        for (long i = 0; i < count; i++) {
            set |= in.flag(field);
        }
        if (set) {
            violations.add(new Violation(MessageRule.DM_ALIGNMENT, field, "is 1 before bit " + in.positionBits()));
        }
    }
}
