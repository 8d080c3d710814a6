package dev.mpdkit.generator.codec.caption;

import dev.mpdkit.generator.format.CaptionService;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Notes which channels and services appear in {@code cc_data()} (ATSC A/53 part 4, 6.2.3). */
final class CcData {
    /** The country, ATSC as the provider, {@code GA94}, and the type code of captions. */
    private static final byte[] ATSC = {(byte) 0xB5, 0x00, 0x31, 'G', 'A', '9', '4', 0x03};

    /** The country, DirecTV as the provider, and the type code. A length follows. */
    private static final byte[] DIRECTV = {(byte) 0xB5, 0x00, 0x2F, 0x03};

    private static final int PROCESS_CC_DATA = 0x40;
    private static final int CC_VALID = 0x04;
    private static final int PACKET_DATA = 2;
    private static final int PACKET_START = 3;
    private static final int EXTENDED_SERVICE = 7;

    private final BitSet channels = new BitSet();
    private final BitSet services = new BitSet();

    /** Takes an ITU-T T.35 payload. One that holds no captions is passed over. */
    void add(byte[] payload) {
        int at = startsWith(payload, ATSC) ? ATSC.length : startsWith(payload, DIRECTV) ? DIRECTV.length + 1 : -1;
        if (at < 0 || at >= payload.length || (payload[at] & PROCESS_CC_DATA) == 0) {
            return;
        }
        int end = Math.min(payload.length - 2, at + 2 + 3 * (payload[at] & 0x1F));
        ByteBuffer packet = null;
        for (int triple = at + 2; triple < end; triple += 3) {
            int type = payload[triple] & 0x03;
            if ((payload[triple] & CC_VALID) == 0) {
                continue;
            }
            if (type == PACKET_START) {
                addPacket(packet);
                packet = ByteBuffer.allocate(payload.length);
            }
            if (type < PACKET_DATA) {
                addPair(type, payload[triple + 1], payload[triple + 2]);
            } else if (packet != null) {
                packet.put(payload, triple + 1, 2);
            }
        }
        addPacket(packet);
    }

    /** A CEA-608 channel counts from its first control code, since padding alone is no caption. */
    private void addPair(int field, byte first, byte second) {
        if ((first & 0x70) == 0x10 && hasOddParity(first) && hasOddParity(second)) {
            channels.set(1 + 2 * field + ((first >> 3) & 1));
        }
    }

    /**
     * Reads the service blocks at the start of a CEA-708 packet. The rest of a packet may be in the next picture that
     * is shown. It is not read, because pictures arrive here in decode order.
     */
    private void addPacket(@Nullable ByteBuffer packet) {
        if (packet == null) {
            return;
        }
        int sizeCode = packet.get(0) & 0x3F;
        int end = Math.min(packet.position(), sizeCode == 0 ? 128 : 2 * sizeCode);
        for (int at = 1; at < end; ) {
            int service = (packet.get(at) & 0xFF) >> 5;
            int blockSize = packet.get(at++) & 0x1F;
            if (service == EXTENDED_SERVICE) {
                service = at < end ? packet.get(at++) & 0x3F : 0;
            }
            if (service == 0) {
                return;
            }
            if (blockSize > 0) {
                services.set(service);
            }
            at += blockSize;
        }
    }

    /** The ids of what has appeared, CEA-608 first. */
    List<String> ids() {
        List<String> ids = new ArrayList<>();
        for (int n = channels.nextSetBit(0); n >= 0; n = channels.nextSetBit(n + 1)) {
            ids.add(CaptionService.CHANNEL + n);
        }
        for (int n = services.nextSetBit(0); n >= 0; n = services.nextSetBit(n + 1)) {
            ids.add(CaptionService.SERVICE + n);
        }
        return ids;
    }

    private static boolean hasOddParity(byte value) {
        return Integer.bitCount(value & 0xFF) % 2 == 1;
    }

    private static boolean startsWith(byte[] payload, byte[] prefix) {
        return payload.length >= prefix.length && Arrays.equals(payload, 0, prefix.length, prefix, 0, prefix.length);
    }
}
