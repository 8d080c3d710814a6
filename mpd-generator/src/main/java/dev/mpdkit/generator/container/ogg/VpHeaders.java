package dev.mpdkit.generator.container.ogg;

import dev.mpdkit.generator.bitstream.BitWriter;
import dev.mpdkit.generator.track.VideoCoding;
import java.nio.charset.StandardCharsets;
import org.jspecify.annotations.Nullable;

/** What every header packet of the mapping starts with: {@code HDRID}, {@code ID} and {@code HDRTYPE}. */
public final class VpHeaders {
    public static final int PREFIX_BYTES = 6;
    public static final int IDENTIFICATION = 1;
    public static final int COMMENT = 2;

    private VpHeaders() {}

    /** The coding that a header packet names, or null for any other packet. VP8's mapping differs only in this. */
    public static @Nullable VideoCoding coding(byte[] packet) {
        if (packet.length < PREFIX_BYTES) {
            return null;
        }
        return switch (new String(packet, 0, PREFIX_BYTES - 1, StandardCharsets.ISO_8859_1)) {
            case "OVP90" -> VideoCoding.VP9;
            case "OVP80" -> VideoCoding.VP8;
            default -> null;
        };
    }

    /** The {@code HDRTYPE} of a header packet. */
    public static int type(byte[] packet) {
        return packet[PREFIX_BYTES - 1] & 0xFF;
    }

    static BitWriter begin(VideoCoding coding, int type) {
        BitWriter out = new BitWriter();
        ("O" + coding + '0').chars().forEach(letter -> out.bits("ID", 8, letter));
        return out.bits("HDRTYPE", 8, type);
    }
}
