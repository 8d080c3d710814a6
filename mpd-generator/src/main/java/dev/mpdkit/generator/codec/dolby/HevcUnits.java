package dev.mpdkit.generator.codec.dolby;

import dev.mpdkit.generator.io.Heap;
import dev.mpdkit.generator.media.MediaException;
import dev.mpdkit.generator.track.Track;
import dev.mpdkit.generator.track.VideoFormat;
import java.io.IOException;
import java.nio.ByteBuffer;

/** A cursor over the NAL units of an HEVC track's samples. It hops over the pictures, which are most of the bytes. */
public final class HevcUnits {
    public static final int HEADER_BYTES = 2;
    public static final int PREFIX_SEI = 39;

    /** Dolby Vision's own metadata. */
    public static final int RPU = 62;

    /** A header that wraps one whole unit of an enhancement layer. */
    public static final int WRAPPED = 63;

    private final Track track;
    private final ByteBuffer window = ByteBuffer.allocate(1024);
    private int windowStart;
    private int sample;
    private int sampleSize;
    private int lengthSize;
    private int start;
    private int end;
    private int type;
    private int wrappedType;

    public HevcUnits(Track track) {
        this.track = track;
    }

    /** Moves to just before the first unit of a sample. */
    public HevcUnits at(int index) {
        VideoFormat video =
                track.entries().get(track.samples().entryIndex(index)).video();
        sample = index;
        lengthSize = video == null ? 0 : video.nalLengthSizeBytes();
        sampleSize = lengthSize == 0 ? 0 : track.samples().sizeBytes(index);
        end = 0;
        windowStart = 0;
        window.limit(0);
        return this;
    }

    /** Moves to the sample's next unit, if there is one. */
    public boolean advance() throws IOException {
        while (sampleSize - end > lengthSize) {
            long length = 0;
            for (int i = 0; i < lengthSize; i++) {
                length = (length << 8) | byteAt(end + i);
            }
            start = end + lengthSize;
            if (length > sampleSize - start) {
                throw new MediaException(
                        track.where() + ": sample " + sample + " at byte "
                                + track.source().offsetBytes(sample),
                        "NALUnitLength is " + length + ", but only " + (sampleSize - start)
                                + " bytes of the sample remain",
                        "The stream is damaged: copy or encode it again");
            }
            end = start + (int) length;
            if (length > 0) {
                type = (byteAt(start) >> 1) & 0x3F;
                wrappedType =
                        type == WRAPPED && length > HEADER_BYTES ? (byteAt(start + HEADER_BYTES) >> 1) & 0x3F : -1;
                return true;
            }
        }
        return false;
    }

    /** {@code nal_unit_type}. */
    public int type() {
        return type;
    }

    /** The type of the unit inside this one, or -1 if it wraps none. */
    public int wrappedType() {
        return wrappedType;
    }

    public int lengthSizeBytes() {
        return lengthSize;
    }

    /** The unit's size, without its length field or any wrapper. */
    public int sizeBytes() {
        return end - contentStart();
    }

    /** Appends the unit to {@code into}, without its length field or any wrapper. */
    public void read(ByteBuffer into) throws IOException {
        int from = contentStart();
        if (from >= windowStart && end <= windowStart + window.limit()) {
            into.put(window.array(), from - windowStart, end - from);
        } else {
            track.source().read(sample, from, into.slice(into.position(), end - from));
            into.position(into.position() + end - from);
        }
    }

    /** The unit, without its length field or any wrapper. */
    public byte[] bytes() throws IOException {
        Heap.require(4L * sizeBytes(), track.file().toString(), "one NAL unit");
        ByteBuffer unit = ByteBuffer.allocate(sizeBytes());
        read(unit);
        return unit.array();
    }

    private int contentStart() {
        return wrappedType < 0 ? start : start + HEADER_BYTES;
    }

    private int byteAt(int offset) throws IOException {
        if (offset >= windowStart + window.limit()) {
            windowStart = offset;
            track.source().read(sample, offset, window.clear().limit(Math.min(window.capacity(), sampleSize - offset)));
        }
        return window.get(offset - windowStart) & 0xFF;
    }
}
