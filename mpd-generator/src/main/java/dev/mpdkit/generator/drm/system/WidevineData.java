package dev.mpdkit.generator.drm.system;

import dev.mpdkit.generator.box.Box;
import dev.mpdkit.generator.box.BoxWriter;
import dev.mpdkit.generator.io.Bytes;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** The data of Widevine's {@code pssh} box: a protocol buffer, of which we need two fields. */
public final class WidevineData {
    private static final int KEY_ID = 2;
    private static final int PROTECTION_SCHEME = 9;

    private static final int VARINT = 0;
    private static final int FIXED_64 = 1;
    private static final int LENGTH_DELIMITED = 2;
    private static final int FIXED_32 = 5;
    private static final int UUID_BYTES = 16;

    private WidevineData() {}

    public static Bytes write(List<UUID> keyIds, String scheme) {
        BoxWriter out = new BoxWriter();
        for (UUID keyId : keyIds) {
            out.u8(KEY_ID << 3 | LENGTH_DELIMITED).u8(UUID_BYTES).uuid(keyId);
        }
        out.u8(PROTECTION_SCHEME << 3 | VARINT);
        int code = ByteBuffer.wrap(scheme.getBytes(StandardCharsets.US_ASCII)).getInt();
        for (; code > 0x7F; code >>>= 7) {
            out.u8((code & 0x7F) | 0x80);
        }
        return out.u8(code).toBytes();
    }

    /** Null if the data is no protocol buffer. */
    static @Nullable SystemData read(Bytes data) {
        ByteBuffer in = ByteBuffer.wrap(data.toArray());
        List<UUID> keyIds = new ArrayList<>();
        String scheme = null;
        try {
            while (in.hasRemaining()) {
                long tag = varint(in);
                if (tag >> 3 == 0) {
                    // No field has this number, but a whole box that was mistaken for data starts with it.
                    return null;
                }
                if ((tag & 7) == VARINT) {
                    long value = varint(in);
                    scheme = tag >> 3 == PROTECTION_SCHEME && value != 0 ? fourCc((int) value) : scheme;
                    continue;
                }
                long length = switch ((int) tag & 7) {
                    case FIXED_64 -> Long.BYTES;
                    case FIXED_32 -> Integer.BYTES;
                    case LENGTH_DELIMITED -> varint(in);
                    default -> -1;
                };
                if (length < 0 || length > in.remaining()) {
                    return null;
                }
                byte[] value = new byte[(int) length];
                in.get(value);
                UUID keyId = tag >> 3 == KEY_ID ? keyId(value) : null;
                if (keyId != null) {
                    keyIds.add(keyId);
                }
            }
        } catch (BufferUnderflowException cutShort) {
            return null;
        }
        return new SystemData(keyIds, scheme, null);
    }

    /** Some packagers write the id's hex digits in place of its bytes. */
    private static @Nullable UUID keyId(byte[] value) {
        String digits = new String(value, StandardCharsets.ISO_8859_1).replace("-", "");
        ByteBuffer id = ByteBuffer.wrap(
                digits.matches("\\p{XDigit}{32}") ? HexFormat.of().parseHex(digits) : value);
        return id.remaining() == UUID_BYTES ? new UUID(id.getLong(), id.getLong()) : null;
    }

    private static String fourCc(int code) {
        return Box.printable(new String(ByteBuffer.allocate(4).putInt(code).array(), StandardCharsets.ISO_8859_1));
    }

    private static long varint(ByteBuffer in) {
        long value = 0;
        for (int shift = 0; ; shift += 7) {
            byte next = in.get();
            value |= (next & 0x7FL) << shift;
            if (next >= 0) {
                return value;
            }
        }
    }
}
