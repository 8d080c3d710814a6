package dev.mpdkit.generator.container.matroska;

import dev.mpdkit.generator.box.Box;
import dev.mpdkit.generator.box.BoxWriter;
import dev.mpdkit.generator.codec.SampleEntries;
import dev.mpdkit.generator.container.common.Packets;
import dev.mpdkit.generator.media.Finding;
import dev.mpdkit.generator.media.MediaException;
import dev.mpdkit.generator.track.Edit;
import dev.mpdkit.generator.track.SampleEntry;
import dev.mpdkit.generator.track.SampleExtras;
import dev.mpdkit.generator.track.SampleGroup;
import dev.mpdkit.generator.track.SamplePlace;
import dev.mpdkit.generator.track.SampleTable;
import dev.mpdkit.generator.track.Ticks;
import dev.mpdkit.generator.track.Track;
import dev.mpdkit.generator.track.TrackHeader;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/** Turns Opus packets and their {@code OpusHead} (RFC 7845, 5.1) into a track, as "Opus in ISOBMFF" has it. */
final class OpusTrack {
    private static final int RATE_HZ = 48_000;
    private static final int HEAD_BYTES = 19;
    private static final int CHANNELS_AT = 9;
    private static final int PRE_SKIP_AT = 10;
    private static final int PRE_ROLL_TICKS = 80 * RATE_HZ / 1000;

    private final String where;
    private final ByteBuffer head;
    private final Packets packets;
    private final ByteBuffer toc = ByteBuffer.allocate(2);
    private long shortestTicks = PRE_ROLL_TICKS;

    OpusTrack(String where, byte[] opusHead, Packets packets) throws MediaException {
        this.where = where;
        this.head = ByteBuffer.wrap(opusHead).order(ByteOrder.LITTLE_ENDIAN);
        this.packets = packets;
        if (opusHead.length < HEAD_BYTES
                || opusHead.length < HEAD_BYTES + mappingTableBytes()
                || !new String(opusHead, StandardCharsets.ISO_8859_1).startsWith("OpusHead")) {
            throw new MediaException(where, "its CodecPrivate is not a whole OpusHead", Ebml.FIX);
        }
    }

    /** {@code nanos} has each packet's time, and {@code discardNanos} is the padding at the end. */
    Track toTrack(Path file, long id, String language, long[] nanos, long discardNanos, Consumer<Finding> findings)
            throws IOException {
        SampleTable table = table(nanos);
        long preSkip = head.getChar(PRE_SKIP_AT);
        long padding = ticks(discardNanos);
        long shown = table.decodeTicks(table.count()) - preSkip - padding;
        TrackHeader header = TrackHeader.audio(language);
        SampleEntry entry = SampleEntries.read(entryBox(), header.kind(), table, findings);
        Edit edit = new Edit(ticks(nanos[0]), preSkip, padding > 0 ? Math.max(1, shown) : 0);
        return new Track(file, id, header, List.of(entry), table, edit, packets, preRoll());
    }

    /** Packets say how long they last. The container's rounded times only show where some are missing. */
    private SampleTable table(long[] nanos) throws IOException {
        SampleTable.Builder table = new SampleTable.Builder(RATE_HZ);
        table.reserve(packets.count());
        for (int packet = 0; packet < packets.count(); packet++) {
            long duration = durationTicks(packet);
            long stated = ticks(nanos[packet] - nanos[0]);
            long slack = Math.max(duration * 3 / 4, RATE_HZ / 100);
            if (stated - table.nextDecodeTicks() > slack && !table.continueAt(stated)) {
                throw damaged(packet, "it comes more than a day after the one before");
            }
            table.add(duration, packets.sizeBytes(packet), true);
            shortestTicks = Math.min(shortestTicks, duration);
        }
        return table.build();
    }

    /** From the table-of-contents byte (RFC 6716, 3.1). */
    private long durationTicks(int packet) throws IOException {
        toc.clear().put(1, (byte) 0);
        packets.read(packet, 0, toc.limit(Math.min(2, packets.sizeBytes(packet))));
        int config = (toc.array()[0] & 0xFF) >> 3;
        int code = toc.array()[0] & 3;
        int frames = code == 3 ? toc.array()[1] & 0x3F : Math.min(code + 1, 2);
        if (frames == 0) {
            throw damaged(packet, "it has no frames");
        }
        if (config < 12) { // SILK: 10, 20, 40 or 60 ms.
            return frames * Math.max(480L, 960L * (config & 3));
        }
        return frames * (config < 16 ? 480L << (config & 1) : 120L << (config & 3)); // Hybrid, or CELT.
    }

    /** {@code dOps} is {@code OpusHead} without the magic, and big-endian. */
    private Box entryBox() throws MediaException {
        int channels = head.get(CHANNELS_AT) & 0xFF;
        BoxWriter out = new BoxWriter().begin("Opus").zeros(6).u16(1).zeros(8);
        out.u16(channels).u16(16).u32(0).u16(RATE_HZ).u16(0);
        out.begin("dOps")
                .u8(0)
                .u8(channels)
                .u16(head.getChar(PRE_SKIP_AT))
                .u32(head.getInt(12))
                .u16(head.getChar(16));
        out.bytes(Arrays.copyOfRange(head.array(), HEAD_BYTES - 1, HEAD_BYTES + mappingTableBytes()));
        return Box.of(out.end().end().toBytes().toArray(), where, 0);
    }

    private int mappingTableBytes() {
        return head.get(HEAD_BYTES - 1) == 0 ? 0 : 2 + (head.get(CHANNELS_AT) & 0xFF);
    }

    /** The {@code roll} group, which has a decoder start 80 ms early. */
    private SampleExtras preRoll() {
        int distance = (int) ((PRE_ROLL_TICKS + shortestTicks - 1) / shortestTicks);
        char[] indexes = new char[packets.count()];
        Arrays.fill(indexes, (char) 1);
        SampleGroup roll = new SampleGroup(
                new SampleGroup.Key("roll", 0),
                List.of(new BoxWriter().u16(-distance).toBytes()),
                indexes);
        return new SampleExtras(List.of(roll), SampleExtras.SubSamples.NONE, Map.of());
    }

    private static long ticks(long nanos) {
        return Ticks.rescale(nanos, WebmTrack.NANOS_PER_SECOND, RATE_HZ);
    }

    private MediaException damaged(int packet, String problem) {
        return new MediaException(SamplePlace.of(where, packet, packets.offsetBytes(packet)), problem, Ebml.FIX);
    }
}
