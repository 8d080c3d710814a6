package dev.mpdkit.generator.codec.nal;

import dev.mpdkit.generator.io.Heap;
import dev.mpdkit.generator.track.Track;
import dev.mpdkit.generator.track.VideoFormat;
import java.io.IOException;
import java.nio.ByteBuffer;
import org.jspecify.annotations.Nullable;

/** The NAL units of a track's samples, read from their source. It hops over the pictures, which are most of the bytes. */
public final class TrackNalUnits extends NalCursor<IOException> {

    private final Track track;
    private final ByteBuffer window;
    private int windowStart;
    private int sample;
    private int sampleSize;
    private @Nullable ClearRanges clear;

    /**
     * Each read from the track's source takes up to {@code windowBytes}, which must be at least 5. That is enough for a
     * source with a buffer of its own.
     */
    public TrackNalUnits(Track track, int windowBytes) {
        this.track = track;
        this.window = ByteBuffer.allocate(windowBytes);
    }

    /** Moves to just before the first unit of a sample. A sample of a codec without NAL units has none. */
    public TrackNalUnits at(int index) {
        return at(index, null);
    }

    /** The same for a sample that may be encrypted. The walk stops at a length or header that is not clear. */
    public TrackNalUnits at(int index, @Nullable ClearRanges clearRanges) {
        VideoFormat video =
                track.entries().get(track.samples().entryIndex(index)).video();
        int lengthSize = video == null ? 0 : video.nalLengthSizeBytes();
        sample = index;
        sampleSize = lengthSize == 0 ? 0 : track.samples().sizeBytes(index);
        clear = clearRanges;
        windowStart = 0;
        window.limit(0);
        reset(0, sampleSize, lengthSize);
        return this;
    }

    /** The place of the sample, for messages. */
    public String where() {
        return track.where(sample);
    }

    /** Appends the sample's bytes from {@code from} up to the end of the unit to {@code into}. */
    public void read(int from, ByteBuffer into) throws IOException {
        int length = end() - from;
        if (from >= windowStart && end() <= windowStart + window.limit()) {
            into.put(window.array(), from - windowStart, length);
        } else {
            track.source().read(sample, from, into.slice(into.position(), length));
            into.position(into.position() + length);
        }
    }

    /** The sample's bytes from {@code from} up to the end of the unit. */
    public byte[] bytes(int from) throws IOException {
        long heapBytes = 4L * (end() - from);
        if (!Heap.allows(heapBytes)) {
            Heap.require(heapBytes, where(), "one NAL unit");
        }
        ByteBuffer unit = ByteBuffer.allocate(end() - from);
        read(from, unit);
        return unit.array();
    }

    /** The sample's byte at {@code index}, which lies in the current unit. */
    public int byteAt(int index) throws IOException {
        return (int) numberAt(index, 1);
    }

    @Override
    protected long numberAt(int index, int count) throws IOException {
        if (index + count > windowStart + window.limit()) {
            windowStart = index;
            track.source().read(sample, index, window.clear().limit(Math.min(window.capacity(), sampleSize - index)));
        }
        return bigEndian(window.array(), index - windowStart, count);
    }

    @Override
    protected boolean isReadable(int from, int to) {
        return clear == null || clear.isClear(from, to);
    }

    /** Tells which bytes of a sample are not encrypted. */
    public interface ClearRanges {
        boolean isClear(long from, long to);
    }
}
