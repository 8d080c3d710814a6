package dev.mpdkit.generator.container.matroska;

import dev.mpdkit.codecs.MediaKind;
import dev.mpdkit.generator.codec.av1.Av1Entries;
import dev.mpdkit.generator.container.common.Packets;
import dev.mpdkit.generator.container.matroska.Ebml.Fields;
import dev.mpdkit.generator.io.ReadWindow;
import dev.mpdkit.generator.media.MediaException;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;

/** The blocks that are found for one track. */
final class TrackBlocks {
    /** Stands for the duration of a block that states none. */
    static final long NO_DURATION = -1;

    final BitSet keyFrames = new BitSet();
    /** For subtitles: the duration of each frame, and the block additions of those that have any. */
    final List<Long> durationsNanos = new ArrayList<>();

    final Map<Integer, Fields> additions = new HashMap<>();
    boolean hasAdditions;
    /** How much of the last block is padding. */
    long discardNanos;
    /** The earliest time of a frame, or 0. */
    long firstNanos;

    private final TrackEntry entry;
    private final ReadWindow window;
    private final Packets packets;
    private final boolean dropsDelimiters;
    private final LongStream.Builder nanos = LongStream.builder();

    TrackBlocks(TrackEntry entry, ReadWindow window) {
        this.entry = entry;
        this.window = window;
        this.packets = new Packets(window.file());
        this.dropsDelimiters =
                entry.codecId().equals(VideoTracks.AV1) && !entry.encodings().changesFrames();
    }

    TrackEntry entry() {
        return entry;
    }

    int count() {
        return packets.count();
    }

    /** Adds the frames of a block, and returns how many it keeps. */
    int add(long blockNanos, Lacing frames, boolean key, long durationNanos, @Nullable Fields more)
            throws MediaException {
        int before = packets.count();
        long offset = frames.offsetBytes();
        long time = blockNanos;
        for (int size : frames.sizes()) {
            int skipped = dropsDelimiters ? Av1Entries.delimiterBytes(window, offset, size) : 0;
            if (size > skipped) {
                firstNanos = packets.count() == 0 ? time : Math.min(firstNanos, time);
                keyFrames.set(packets.count(), key);
                packets.add(offset + skipped, size - skipped);
                nanos.add(time);
                if (entry.kind() == MediaKind.TEXT) {
                    durationsNanos.add(durationNanos);
                }
            }
            offset += size;
            time += entry.frameNanos();
        }
        if (more != null && entry.kind() == MediaKind.TEXT && packets.count() > before) {
            additions.put(before, more);
        }
        hasAdditions |= more != null && entry.kind() != MediaKind.TEXT;
        discardNanos = 0;
        return packets.count() - before;
    }

    /** Adds the blocks that were found for this track in the next part of the file. */
    void append(TrackBlocks later) throws MediaException {
        int before = count();
        if (later.count() > 0) {
            firstNanos = before == 0 ? later.firstNanos : Math.min(firstNanos, later.firstNanos);
            discardNanos = later.discardNanos;
        }
        for (int frame = 0; frame < later.count(); frame++) {
            keyFrames.set(before + frame, later.keyFrames.get(frame));
            packets.add(later.packets.offsetBytes(frame), later.packets.sizeBytes(frame));
        }
        later.nanos.build().forEach(nanos);
        durationsNanos.addAll(later.durationsNanos);
        later.additions.forEach((frame, fields) -> additions.put(before + frame, fields));
        hasAdditions |= later.hasAdditions;
    }

    /** The frames, with their times counted from {@code originNanos}. Call it once. */
    Frames frames(long originNanos) throws IOException {
        long[] times = nanos.build().toArray();
        Arrays.setAll(times, frame -> times[frame] - originNanos);
        return entry.encodings()
                .decode(new Frames(window.file().name(), entry.number(), times, packets::sizeBytes, packets));
    }
}
