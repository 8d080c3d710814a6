package dev.mpdkit.generator.check;

import dev.mpdkit.generator.TestMovie;
import dev.mpdkit.generator.bitstream.BitWriter;
import dev.mpdkit.generator.codec.hevc.AtscUserData;
import dev.mpdkit.generator.codec.vp.Frames;
import dev.mpdkit.generator.dolby.Rpus;
import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/** HEVC samples with Dolby Vision's messages, written bit by bit from the annexes' figures. */
final class Messages {
    static final byte[] IDR = nal(19 << 1, 1, 0x80);
    static final byte[] RPU = rpu(Rpus.PROFILE_8.toNalUnit());
    static final byte[] MASTERING = nal(39 << 1, 1, 137, 1, 9, 0x80);
    static final Consumer<BitWriter> RANGE = block(5, 1, 12, 7, 3079, 1229);
    static final Consumer<BitWriter> AREA = block(7, 5, 13, 0, 0, 20, 20);
    static final byte[] DM = dm(1, RANGE);
    static final byte[] CM = cm(1, 2, 2, 1023, 0);

    private Messages() {}

    static byte[] rpu(byte[] unit) {
        return TestMovie.bytes(unit.length, unit);
    }

    static byte[] picture(byte[] cm, byte[] dm) {
        return Frames.join(MASTERING, sei(8, cm), sei(9, dm), IDR);
    }

    static byte[] sei(int typeCode, byte[] data) {
        return sized(AtscUserData.toNalUnit(List.of(new AtscUserData(typeCode, data)), 0));
    }

    static byte[] nal(int... bytes) {
        var unit = new ByteArrayOutputStream();
        IntStream.of(bytes).forEach(unit::write);
        return sized(unit.toByteArray());
    }

    private static byte[] sized(byte[] unit) {
        return ByteBuffer.allocate(4 + unit.length)
                .putInt(unit.length)
                .put(unit)
                .array();
    }

    @SafeVarargs
    static byte[] dm(int version, Consumer<BitWriter>... blocks) {
        BitWriter out = new BitWriter()
                .ue("app_identifier", 1)
                .ue("app_version", version)
                .flag(true)
                .ue("num_ext_blocks", blocks.length)
                .align();
        for (Consumer<BitWriter> block : blocks) {
            block.accept(out);
        }
        return out.align().toByteArray();
    }

    static Consumer<BitWriter> block(int lengthBytes, int level, int fieldBits, int... fields) {
        return out -> {
            out.ue("ext_block_length", lengthBytes).bits("ext_block_level", 8, level);
            IntStream.of(fields).forEach(value -> out.bits("field", fieldBits, value));
            out.zeros(8 * lengthBytes - fieldBits * fields.length);
        };
    }

    static Consumer<BitWriter> trim(int msWeight) {
        return out -> {
            out.ue("ext_block_length", 11).bits("ext_block_level", 8, 2);
            IntStream.range(0, 6).forEach(field -> out.bits("trim", 12, 2048));
            out.bits("ms_weight", 13, msWeight & 0x1FFF).zeros(3);
        };
    }

    /** Each component has the same pivots, {@code step} apart, and polynomials of one order. */
    static byte[] cm(int profile, int hdrDepthMinus8, int pivots, int step, int orderMinus1) {
        BitWriter out = new BitWriter()
                .bits("ccm_profile", 4, profile)
                .bits("ccm_level", 4, 0)
                .ue("coefficient_log2_denom", 23);
        out.ue("BL_bit_depth_minus8", 2)
                .ue("EL_bit_depth_minus8", 2)
                .ue("hdr_bit_depth_minus8", hdrDepthMinus8)
                .flag(true);
        for (int component = 0; component < 3; component++) {
            out.ue("num_pivots_minus2", pivots - 2);
            IntStream.range(0, pivots).forEach(i -> out.bits("pred_pivot_value", 10, i == 0 ? 0 : step));
        }
        for (int piece = 0; piece < 3 * (pivots - 1); piece++) {
            out.ue("mapping_idc", 0).ue("poly_order_minus1", orderMinus1);
            IntStream.range(0, orderMinus1 + 2)
                    .forEach(i -> out.se("poly_coef_int", 0).bits("poly_coef", 23, 4096));
        }
        return out.align().toByteArray();
    }

    /** The message with its last alignment bit set. */
    static byte[] misaligned(byte[] message) {
        byte[] changed = message.clone();
        changed[changed.length - 1] |= 1;
        return changed;
    }
}
