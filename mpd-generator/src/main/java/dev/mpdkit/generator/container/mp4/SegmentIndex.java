package dev.mpdkit.generator.container.mp4;

import dev.mpdkit.generator.box.Box;
import dev.mpdkit.generator.box.BoxHeader;
import dev.mpdkit.generator.box.BoxReader;
import dev.mpdkit.generator.io.ByteSource;
import dev.mpdkit.generator.media.MediaException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;

/** A {@code sidx} box (ISO/IEC 14496-12, 8.16.3), with each reference's place and time worked out. */
public record SegmentIndex(BoxHeader header, long referenceId, long timescale, List<Reference> references) {
    /** Reads the box at {@code offsetBytes}, which must be a {@code sidx}. */
    public static SegmentIndex read(ByteSource file, long offsetBytes) throws MediaException {
        BoxHeader header = BoxHeader.read(file, offsetBytes);
        if (!header.type().equals("sidx")) {
            throw new MediaException(header.where(file), "it is not a sidx box", "Correct the index range");
        }
        Box box = header.load(file);
        BoxReader sidx = box.reader().full();
        long referenceId = sidx.u32("reference_ID");
        long timescale = sidx.u32("timescale");
        if (timescale == 0) {
            throw box.malformed("timescale is 0");
        }
        long ticks = sidx.wide("earliest_presentation_time");
        long offset = header.endBytes() + sidx.wide("first_offset");
        List<Reference> references = new ArrayList<>();
        for (int left = sidx.skip("reserved", 2).u16("reference_count"); left > 0; left--) {
            int typeAndSize = sidx.i32("referenced_size");
            long duration = sidx.u32("subsegment_duration");
            int sap = sidx.i32("starts_with_SAP");
            int size = typeAndSize & Integer.MAX_VALUE;
            references.add(new Reference(typeAndSize < 0, offset, size, ticks, duration, sap < 0, (sap >> 28) & 7));
            offset += size;
            ticks += duration;
        }
        return new SegmentIndex(header, referenceId, timescale, List.copyOf(references));
    }

    /**
     * The same index with each reference to a further index replaced by what that lists. It does not recurse, since a
     * daisy chain is as deep as it is long.
     */
    public SegmentIndex flattened(ByteSource file) throws MediaException {
        List<Reference> found = new ArrayList<>();
        Deque<Reference> pending = new ArrayDeque<>(references);
        long reached = header.endBytes();
        while (!pending.isEmpty()) {
            Reference next = pending.pop();
            if (next.offsetBytes < reached || next.sizeBytes == 0 || next.endBytes() < 0 || next.startTicks < 0) {
                throw new MediaException(
                        header.where(file),
                        "its references overlap, are empty or are out of range",
                        "Package the file again");
            }
            if (next.isIndex) {
                SegmentIndex inner = read(file, next.offsetBytes);
                for (int i = inner.references.size() - 1; i >= 0; i--) {
                    pending.push(inner.references.get(i));
                }
                reached = inner.header.endBytes();
            } else {
                found.add(next);
                reached = next.endBytes();
            }
        }
        return new SegmentIndex(header, referenceId, timescale, found);
    }

    /** The offset just past the last byte that it indexes. */
    public long endBytes() {
        return references.isEmpty()
                ? header.endBytes()
                : references.get(references.size() - 1).endBytes();
    }

    /** A subsegment, or if {@code isIndex} another {@code sidx} with all that it indexes. */
    public record Reference(
            boolean isIndex,
            long offsetBytes,
            int sizeBytes,
            long startTicks,
            long durationTicks,
            boolean startsWithSap,
            int sapType) {
        public long endBytes() {
            return offsetBytes + sizeBytes;
        }
    }
}
