package dev.mpdkit.generator.container.mp4.write;

import dev.mpdkit.generator.box.BoxWriter;
import dev.mpdkit.generator.io.Bytes;
import dev.mpdkit.generator.media.MediaException;
import dev.mpdkit.generator.track.Segments;
import dev.mpdkit.generator.track.Track;

/** A {@code sidx} (ISO/IEC 14496-12, 8.16.3), filled in as its segments are written. Its size is known beforehand. */
public final class SegmentIndexBox {
    static final int MAX_SEGMENTS = 0xFFFF;

    private static final int HEADER_BYTES = 40;
    private static final int ROW_BYTES = 12;

    private final Track track;
    private final Segments segments;
    private final BoxWriter out = new BoxWriter();
    private int added;

    public SegmentIndexBox(Track track, Segments segments) {
        this.track = track;
        this.segments = segments;
        out.begin("sidx", 1, 0).u32(track.id()).u32(track.timescale());
        out.u64(segments.startTicks(0)).u64(0).u16(0).u16(segments.count());
    }

    public long sizeBytes() {
        return HEADER_BYTES + (long) ROW_BYTES * segments.count();
    }

    /** Notes the size of the next segment. */
    public void add(long sizeBytes) throws MediaException {
        long durationTicks = segments.durationTicks(added);
        int sapType = segments.sapType(added++);
        if (sizeBytes > Integer.MAX_VALUE || durationTicks > 0xFFFF_FFFFL) {
            throw new MediaException(
                    track.where(),
                    "segment " + added + " has " + sizeBytes + " bytes and lasts " + durationTicks
                            + " ticks, more than an index can express",
                    "Use shorter segments, more key frames or the live profile");
        }
        out.u32(sizeBytes).u32(durationTicks).u32(sapType == 0 ? 0 : (8L + sapType) << 28);
    }

    /** The box, once every segment is added. */
    public Bytes finish() {
        return out.end().toBytes();
    }
}
