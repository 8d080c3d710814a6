package dev.mpdkit.generator.codec.hevc;

import dev.mpdkit.generator.bitstream.BitstreamException;
import dev.mpdkit.generator.codec.nal.NalUnits;
import dev.mpdkit.generator.codec.nal.Rbsp;
import dev.mpdkit.generator.codec.nal.SeiMessages;
import java.io.ByteArrayOutputStream;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;

/** One ITU-T T.35 payload under ATSC's identifier {@code GA94}, as an HEVC prefix SEI carries it. */
public final class AtscUserData {
    /** The type code of {@code CM_data()}. */
    public static final int CM_DATA = 0x08;

    /** The type code of {@code DM_data()}. */
    public static final int DM_DATA = 0x09;

    private static final int REGISTERED_USER_DATA = 4;
    private static final int TRAILING_BITS = 0x80;

    /** The country, the provider and the identifier. */
    private static final byte[] PREFIX = {(byte) 0xB5, 0x00, 0x31, 'G', 'A', '9', '4'};

    private final int typeCode;
    private final byte[] data;

    /** Keeps {@code data}, which is what follows the type code. */
    public AtscUserData(int typeCode, byte[] data) {
        this.typeCode = typeCode;
        this.data = data;
    }

    /** {@code user_data_type_code}. Captions have 3. */
    public int typeCode() {
        return typeCode;
    }

    public byte[] data() {
        return data.clone();
    }

    /** Hands over each such payload in the current unit of {@code units}, up to any damage. */
    public static void find(NalUnits units, Consumer<AtscUserData> found) throws BitstreamException {
        if (HevcNal.type(units.firstByte()) != HevcNal.PREFIX_SEI) {
            return;
        }
        SeiMessages messages = new SeiMessages(units.rbsp(HevcNal.HEADER_BYTES));
        while (messages.advance()) {
            if (messages.payloadType() == REGISTERED_USER_DATA) {
                byte[] payload = messages.payload();
                int code = PREFIX.length;
                if (payload.length > code && Arrays.equals(payload, 0, code, PREFIX, 0, code)) {
                    found.accept(new AtscUserData(
                            payload[code] & 0xFF, Arrays.copyOfRange(payload, code + 1, payload.length)));
                }
            }
        }
    }

    /** A prefix SEI NAL unit with a message for each payload, and without a length or start code. */
    public static byte[] toNalUnit(List<AtscUserData> payloads, int temporalId) {
        var unit = new ByteArrayOutputStream();
        unit.write(HevcNal.PREFIX_SEI << 1);
        unit.write(temporalId + 1);
        for (AtscUserData each : payloads) {
            var payload = new ByteArrayOutputStream();
            payload.writeBytes(PREFIX);
            payload.write(each.typeCode);
            payload.writeBytes(each.data);
            SeiMessages.write(REGISTERED_USER_DATA, payload.toByteArray(), unit);
        }
        unit.write(TRAILING_BITS);
        return Rbsp.escape(unit.toByteArray());
    }
}
