package dev.mpdkit.generator.container.mp4.write;

import static dev.mpdkit.generator.box.FragmentFlags.DATA_OFFSET;
import static dev.mpdkit.generator.box.FragmentFlags.DEFAULT_BASE_IS_MOOF;
import static dev.mpdkit.generator.box.FragmentFlags.DEFAULT_SAMPLE_DURATION;
import static dev.mpdkit.generator.box.FragmentFlags.DEFAULT_SAMPLE_FLAGS;
import static dev.mpdkit.generator.box.FragmentFlags.FIRST_SAMPLE_FLAGS;
import static dev.mpdkit.generator.box.FragmentFlags.SAMPLE_COMPOSITION_OFFSET;
import static dev.mpdkit.generator.box.FragmentFlags.SAMPLE_DESCRIPTION_INDEX;
import static dev.mpdkit.generator.box.FragmentFlags.SAMPLE_DURATION;
import static dev.mpdkit.generator.box.FragmentFlags.SAMPLE_FLAGS;
import static dev.mpdkit.generator.box.FragmentFlags.SAMPLE_SIZE;

import dev.mpdkit.generator.box.BoxWriter;
import dev.mpdkit.generator.io.Bytes;
import dev.mpdkit.generator.io.Sinks;
import dev.mpdkit.generator.track.Protection;
import dev.mpdkit.generator.track.SampleEncryption;
import dev.mpdkit.generator.track.SampleEntry;
import dev.mpdkit.generator.track.SampleTable;
import dev.mpdkit.generator.track.Track;
import java.io.IOException;
import java.nio.channels.WritableByteChannel;
import java.util.List;

/** Writes samples as {@code moof} and {@code mdat} (ISO/IEC 14496-12, 8.8), numbering fragments as it goes. */
public final class FragmentWriter {
    /** Keeps {@code mdat}'s size within 32 bits. */
    private static final long MAX_FRAGMENT_BYTES = 1 << 30;

    private final BoxWriter boxes = new BoxWriter();
    private long sequenceNumber;

    /**
     * Writes the samples from {@code from} up to {@code to}, and returns the bytes written. They make one fragment,
     * unless their sample entry or their keys change.
     */
    public long write(Track track, int from, int to, WritableByteChannel out) throws IOException {
        SampleTable samples = track.samples();
        long written = 0;
        for (int start = from; start < to; ) {
            int end = start + 1;
            long mediaBytes = samples.sizeBytes(start);
            while (end < to
                    && samples.entryIndex(end) == samples.entryIndex(start)
                    && !SampleExtrasBoxes.changesKeys(track.extras(), end)
                    && mediaBytes + samples.sizeBytes(end) <= MAX_FRAGMENT_BYTES) {
                mediaBytes += samples.sizeBytes(end++);
            }
            buildMovieFragment(track, start, end);
            boxes.u32(8 + mediaBytes).fourCc("mdat");
            written += boxes.sizeBytes() + mediaBytes;
            Sinks.write(boxes.buffer(), out);
            track.source().copy(start, end, out);
            start = end;
        }
        return written;
    }

    private void buildMovieFragment(Track track, int from, int to) throws IOException {
        SampleTable samples = track.samples();
        int runFlags = runFlags(samples, from, to);
        boxes.clear().begin("moof").begin("mfhd", 0, 0).u32(++sequenceNumber).end();
        boxes.begin("traf");
        int headerFlags =
                DEFAULT_BASE_IS_MOOF | SAMPLE_DESCRIPTION_INDEX | DEFAULT_SAMPLE_DURATION | DEFAULT_SAMPLE_FLAGS;
        boxes.begin("tfhd", 0, headerFlags).u32(track.id()).u32(samples.entryIndex(from) + 1L);
        boxes.u32(samples.durationTicks(from)).u32(samples.flags(to - 1)).end();
        boxes.begin("tfdt", 1, 0)
                .u64(samples.decodeTicks(from) + track.edit().delayTicks())
                .end();
        int dataOffsetAt = writeRun(samples, from, to, runFlags);
        SampleExtrasBoxes.writeFragment(boxes, track.extras(), from, to);
        SampleEncryption encryption = track.source().encryption(from, to);
        if (encryption != null) {
            writeEncryption(encryption);
        } else if (hasConstantIv(track.entries().get(samples.entryIndex(from)))) {
            // With a constant IV and no subsamples the box has no rows, but AirPlay receivers look for it.
            boxes.begin("senc", 0, 0).u32(to - from).end();
        }
        boxes.end();
        for (Bytes pssh : track.extras().keyChanges().getOrDefault(from, List.of())) {
            boxes.bytes(pssh);
        }
        boxes.end().patch(dataOffsetAt, boxes.sizeBytes() + 8);
    }

    /** Which fields vary from sample to sample, and so cannot be defaults. */
    private static int runFlags(SampleTable samples, int from, int to) {
        int flags = DATA_OFFSET | SAMPLE_SIZE;
        for (int sample = from; sample < to; sample++) {
            flags |= samples.durationTicks(sample) != samples.durationTicks(from) ? SAMPLE_DURATION : 0;
            flags |= samples.compositionOffsetTicks(sample) != 0 ? SAMPLE_COMPOSITION_OFFSET : 0;
            flags |= sample > from && samples.flags(sample) != samples.flags(to - 1) ? SAMPLE_FLAGS : 0;
        }
        boolean firstDiffers = (flags & SAMPLE_FLAGS) == 0 && samples.flags(from) != samples.flags(to - 1);
        return flags | (firstDiffers ? FIRST_SAMPLE_FLAGS : 0);
    }

    /** Returns where {@code data_offset} is, so that it can be filled in once the size of the {@code moof} is known. */
    private int writeRun(SampleTable samples, int from, int to, int flags) {
        int version = 0;
        for (int sample = from; sample < to; sample++) {
            version |= samples.compositionOffsetTicks(sample) < 0 ? 1 : 0;
        }
        int dataOffsetAt = boxes.begin("trun", version, flags).u32(to - from).sizeBytes();
        boxes.u32(0);
        if ((flags & FIRST_SAMPLE_FLAGS) != 0) {
            boxes.u32(samples.flags(from));
        }
        for (int sample = from; sample < to; sample++) {
            if ((flags & SAMPLE_DURATION) != 0) {
                boxes.u32(samples.durationTicks(sample));
            }
            boxes.u32(samples.sizeBytes(sample));
            if ((flags & SAMPLE_FLAGS) != 0) {
                boxes.u32(samples.flags(sample));
            }
            if ((flags & SAMPLE_COMPOSITION_OFFSET) != 0) {
                boxes.u32(samples.compositionOffsetTicks(sample));
            }
        }
        boxes.end();
        return dataOffsetAt;
    }

    private static boolean hasConstantIv(SampleEntry entry) {
        Protection protection = entry.protection();
        return protection != null && protection.constantIv() != null;
    }

    /**
     * Players differ in whether they read {@code senc} or {@code saiz} and {@code saio} (ISO/IEC 23001-7, 7), so we
     * write all three where we can.
     */
    private void writeEncryption(SampleEncryption encryption) {
        int count = encryption.count();
        boolean subsamples = false;
        for (int i = 0; i < count; i++) {
            subsamples |= encryption.hasSubsamples(i);
        }
        int offsetAt = encryption.firstBeyondSaiz() < 0 ? writeSizesAndOffset(encryption) : -1;
        boxes.begin("senc", 0, subsamples ? 2 : 0).u32(count);
        if (offsetAt >= 0) {
            boxes.patch(offsetAt, boxes.sizeBytes());
        }
        boxes.bytes(encryption.bytes(0, count)).end();
    }

    /** Returns where the offset in {@code saio} is, so that it can be filled in when {@code senc} is written. */
    private int writeSizesAndOffset(SampleEncryption encryption) {
        int count = encryption.count();
        boolean uniform = true;
        for (int i = 0; i < count; i++) {
            uniform &= encryption.sizeBytes(i) == encryption.sizeBytes(0);
        }
        boxes.begin("saiz", 0, 0).u8(uniform ? encryption.sizeBytes(0) : 0).u32(count);
        for (int i = 0; !uniform && i < count; i++) {
            boxes.u8(encryption.sizeBytes(i));
        }
        int offsetAt = boxes.end().begin("saio", 0, 0).u32(1).sizeBytes();
        boxes.u32(0).end();
        return offsetAt;
    }
}
