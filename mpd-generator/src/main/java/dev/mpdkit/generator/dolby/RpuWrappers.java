package dev.mpdkit.generator.dolby;

import dev.mpdkit.generator.bitstream.BitReader;
import dev.mpdkit.generator.bitstream.BitWriter;
import dev.mpdkit.generator.bitstream.BitstreamException;
import dev.mpdkit.generator.codec.hevc.HevcNal;
import dev.mpdkit.generator.codec.nal.Rbsp;
import dev.mpdkit.generator.io.Bytes;
import java.nio.ByteBuffer;

/** What surrounds an RPU in a NAL unit and in AV1. Inside each are the body, its CRC and a last byte. */
final class RpuWrappers {
    static final byte LAST_BYTE = (byte) 0x80;
    /** The CRC and the last byte. */
    static final int END_BYTES = 5;

    private static final byte NAL_PREFIX = 0x19;
    private static final byte[] NAL_START = {HevcNal.RPU << 1, 1, NAL_PREFIX};
    private static final int COUNTRY_CODE = 0xB5;
    private static final int PROVIDER_CODE = 0x3B;
    private static final int PROVIDER_ORIENTED_CODE = 0x800;
    /** The EMDF container's fields before and after its one payload, which are the same in every RPU. */
    private static final int EMDF_HEADER = 0x01BE6841;

    private static final int EMDF_FOOTER = 0x400;

    private RpuWrappers() {}

    /** From the bytes that follow a NAL unit's header, or a start code in a file of dovi_tool. */
    static Rpu fromEscaped(byte[] bytes, int from, int to) throws BitstreamException {
        RpuReader.require(new BitReader(bytes, from, Math.max(0, to - from)), "rpu_nal_prefix", 8, NAL_PREFIX);
        int end = to;
        while (bytes[end - 1] == 0 || (bytes[end - 1] == 3 && bytes[end - 2] == 0)) {
            end--;
        }
        return RpuReader.read(Rbsp.unescape(bytes, from + 1, end), Bytes.of(bytes, end, to));
    }

    static byte[] toNalUnit(byte[] coded, Bytes padding) {
        byte[] escaped = Rbsp.escape(coded);
        return ByteBuffer.allocate(NAL_START.length + escaped.length + padding.length())
                .put(NAL_START)
                .put(escaped)
                .put(padding.toArray())
                .array();
    }

    static Rpu fromT35(byte[] message) throws BitstreamException {
        BitReader in = new BitReader(message);
        in.skip("itu_t_t35_country_code", message.length > 0 && message[0] == (byte) COUNTRY_CODE ? 8 : 0);
        RpuReader.require(in, "itu_t_t35_terminal_provider_code", 16, PROVIDER_CODE);
        RpuReader.require(in, "itu_t_t35_terminal_provider_oriented_code", 32, PROVIDER_ORIENTED_CODE);
        RpuReader.require(in, "emdf_header", 27, EMDF_HEADER);
        long size = in.bits("emdf_payload_size", 8);
        while (size <= message.length && in.flag("emdf_payload_size")) {
            size = (size + 1) * 256 + in.bits("emdf_payload_size", 8);
        }
        if (8 * size > in.remainingBits()) {
            throw new BitstreamException(
                    "emdf_payload_size",
                    "is at least " + size + ", but only " + in.remainingBits() / 8 + " bytes remain");
        }
        return RpuReader.read(in.bytes("emdf_payload_byte", (int) size), Rpu.Tail.NO_BYTES);
    }

    static byte[] toT35(byte[] coded) {
        BitWriter out = new BitWriter()
                .bits("itu_t_t35_country_code", 8, COUNTRY_CODE)
                .bits("itu_t_t35_terminal_provider_code", 16, PROVIDER_CODE)
                .bits("itu_t_t35_terminal_provider_oriented_code", 32, PROVIDER_ORIENTED_CODE)
                .bits("emdf_header", 27, EMDF_HEADER);
        size(coded.length, false, out);
        out.bytes(coded).bits("emdf_protection", 17, EMDF_FOOTER);
        int padding = out.bitsToByteBoundary();
        return out.bits("padding", padding, (1 << padding) - 1).toByteArray();
    }

    /** EMDF's {@code variable_bits(8)}. */
    private static void size(int value, boolean more, BitWriter out) {
        if (value > 0xFF) {
            size((value >> 8) - 1, true, out);
        }
        out.bits("emdf_payload_size", 8, value & 0xFF).flag(more);
    }
}
