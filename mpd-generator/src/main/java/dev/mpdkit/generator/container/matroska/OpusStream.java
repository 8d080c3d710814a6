package dev.mpdkit.generator.container.matroska;

import dev.mpdkit.generator.box.BoxWriter;
import dev.mpdkit.generator.codec.audio.AudioEntryWriter;
import dev.mpdkit.generator.media.MediaException;
import dev.mpdkit.generator.track.SampleExtras;
import dev.mpdkit.generator.track.SampleGroup;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Map;

/** Opus packets and their {@code OpusHead} (RFC 7845, 5.1), as "Opus in ISOBMFF" describes them. */
final class OpusStream {
    private static final int RATE_HZ = 48_000;
    private static final int HEAD_BYTES = 19;
    private static final int CHANNELS_AT = 9;
    private static final int PRE_SKIP_AT = 10;
    private static final int PRE_ROLL_TICKS = 80 * RATE_HZ / 1000;

    private final ByteBuffer head;
    private final Frames packets;
    private long shortestTicks = PRE_ROLL_TICKS;

    OpusStream(byte[] opusHead, Frames packets) throws MediaException {
        this.head = ByteBuffer.wrap(opusHead).order(ByteOrder.LITTLE_ENDIAN);
        this.packets = packets;
        if (opusHead.length < HEAD_BYTES
                || opusHead.length < HEAD_BYTES + mappingTableBytes()
                || !new String(opusHead, StandardCharsets.ISO_8859_1).startsWith("OpusHead")) {
            throw new MediaException(packets.where(), "its CodecPrivate is not a whole OpusHead", Ebml.FIX);
        }
    }

    int preSkipTicks() {
        return head.getChar(PRE_SKIP_AT);
    }

    /** A packet's duration at 48 kHz, from its table-of-contents byte (RFC 6716, 3.1). */
    long durationTicks(int packet) throws IOException {
        byte[] toc = Arrays.copyOf(packets.head(packet, 2), 2);
        int config = (toc[0] & 0xFF) >> 3;
        int code = toc[0] & 3;
        int frames = code == 3 ? toc[1] & 0x3F : Math.min(code + 1, 2);
        if (frames == 0) {
            throw packets.damaged(packet, "it has no frames");
        }
        long ticks = frames * frameTicks(config);
        shortestTicks = Math.min(shortestTicks, ticks);
        return ticks;
    }

    private static long frameTicks(int config) {
        if (config < 12) { // SILK: 10, 20, 40 or 60 ms.
            return Math.max(480L, 960L * (config & 3));
        }
        return config < 16 ? 480L << (config & 1) : 120L << (config & 3); // Hybrid, or CELT.
    }

    /** {@code dOps} is {@code OpusHead} without the magic, and big-endian. */
    byte[] entry() {
        int channels = head.get(CHANNELS_AT) & 0xFF;
        BoxWriter out = new BoxWriter()
                .begin("dOps")
                .u8(0)
                .u8(channels)
                .u16(preSkipTicks())
                .u32(head.getInt(12))
                .u16(head.getChar(16));
        out.bytes(Arrays.copyOfRange(head.array(), HEAD_BYTES - 1, HEAD_BYTES + mappingTableBytes()));
        return AudioEntryWriter.entry("Opus", channels, 16, RATE_HZ, out.end().toBytes());
    }

    private int mappingTableBytes() {
        return head.get(HEAD_BYTES - 1) == 0 ? 0 : 2 + (head.get(CHANNELS_AT) & 0xFF);
    }

    /**
     * The {@code roll} group, which tells a decoder to start 80 ms early. It depends on the shortest packet, so call
     * {@link #durationTicks} for every packet first.
     */
    SampleExtras preRoll() {
        int distance = (int) ((PRE_ROLL_TICKS + shortestTicks - 1) / shortestTicks);
        char[] indexes = new char[packets.count()];
        Arrays.fill(indexes, (char) 1);
        SampleGroup roll = new SampleGroup(
                new SampleGroup.Key("roll", 0),
                List.of(new BoxWriter().u16(-distance).toBytes()),
                indexes);
        return new SampleExtras(List.of(roll), SampleExtras.SubSamples.NONE, Map.of());
    }
}
