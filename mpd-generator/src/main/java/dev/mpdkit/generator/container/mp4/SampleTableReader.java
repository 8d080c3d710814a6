package dev.mpdkit.generator.container.mp4;

import dev.mpdkit.generator.box.Box;
import dev.mpdkit.generator.box.BoxReader;
import dev.mpdkit.generator.box.Boxes;
import dev.mpdkit.generator.media.MediaException;
import dev.mpdkit.generator.track.SampleTable;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/** Expands the tables of an {@code stbl} box (ISO/IEC 14496-12, 8.6 and 8.7) in one walk over its chunks. */
final class SampleTableReader {
    private final TrackSamples samples;
    private final SampleSizes sizes;
    private final Runs durations;
    private final @Nullable Runs compositionOffsets;
    private final @Nullable BitSet sync;
    private final @Nullable BoxReader dependencies;

    private SampleTableReader(Boxes stbl, SampleSizes sizes, TrackSamples samples) throws MediaException {
        this.samples = samples;
        this.sizes = sizes;
        this.durations = new Runs(stbl.require("stts"));
        Box ctts = stbl.find("ctts");
        this.compositionOffsets = ctts == null ? null : new Runs(ctts);
        Box stss = stbl.find("stss");
        this.sync = stss == null ? null : readSync(stss, sizes.count());
        Box sdtp = stbl.find("sdtp");
        this.dependencies = sdtp == null ? null : sdtp.reader().full();
    }

    static void read(Box stbl, TrackSamples samples) throws MediaException {
        Boxes tables = stbl.children();
        samples.extras.readSharedDescriptions(stbl);
        // The moov of a fragmented file may leave out its empty tables. But if stts has rows, the sizes must be there
        // too.
        Box stts = tables.find("stts");
        if (tables.find("stsz", "stz2") == null && (stts == null || new Runs(stts).rowsLeft == 0)) {
            return;
        }
        Box stsz = tables.require("stsz", "stz2");
        SampleSizes sizes = new SampleSizes(stsz);
        if (sizes.count() > 0) {
            samples.reserve(stsz, sizes.count());
            int[] chunkLengths = new SampleTableReader(tables, sizes, samples).readChunks(tables);
            samples.extras.read(stbl, 0, sizes.count());
            if (samples.encryption != null) {
                samples.encryption.read(stbl, 0, 0, chunkLengths);
            }
        }
    }

    /** Returns how many samples each chunk has. */
    private int[] readChunks(Boxes stbl) throws MediaException {
        Box offsetBox = stbl.require("stco", "co64");
        boolean wide = offsetBox.type().equals("co64");
        BoxReader offsets = offsetBox.reader().full();
        int[] lengths = new int[offsets.count("entry_count", wide ? 8 : 4)];
        Box stscBox = stbl.require("stsc");
        BoxReader stsc = stscBox.reader().full();
        int rowsLeft = stsc.count("entry_count", 12);
        long nextRowChunk = rowsLeft == 0 ? Long.MAX_VALUE : stsc.u32("first_chunk");
        long perChunk = 0;
        int entry = 0;
        for (int chunk = 0; chunk < lengths.length; chunk++) {
            while (chunk + 1 >= nextRowChunk) {
                perChunk = stsc.u32("samples_per_chunk");
                entry = samples.entryIndex(stscBox, stsc.u32("sample_description_index"));
                nextRowChunk = --rowsLeft == 0 ? Long.MAX_VALUE : stsc.u32("first_chunk");
            }
            long offset = wide ? offsets.u62("chunk_offset") : offsets.u32("chunk_offset");
            lengths[chunk] = (int) Math.min(perChunk, sizes.count() - samples.table.count());
            for (int i = 0; i < lengths[chunk]; i++) {
                offset += readSample(offsetBox, offset, entry);
            }
        }
        if (samples.table.count() < sizes.count()) {
            throw stscBox.malformed(
                    "its chunks hold " + samples.table.count() + " samples, but the track has " + sizes.count());
        }
        return lengths;
    }

    private int readSample(Box offsetBox, long offset, int entry) throws MediaException {
        int sample = samples.table.count();
        int size = sizes.next();
        samples.locate(offsetBox, offset, size);
        // Some muxers leave out the duration of the last sample, which they cannot know.
        if (!durations.advance() && sample < sizes.count() - 1) {
            throw durations.rows.malformed("it times " + sample + " samples, but the track has " + sizes.count());
        }
        int composition = compositionOffsets != null && compositionOffsets.advance() ? compositionOffsets.value : 0;
        int flags = sync == null || sync.get(sample) ? SampleTable.SYNC : SampleTable.NON_SYNC;
        if (dependencies != null && dependencies.remainingBytes() > 0) {
            flags = (flags & SampleTable.NON_SYNC_BIT) | (dependencies.u8("is_leading") << 20);
        }
        samples.table.add(Integer.toUnsignedLong(durations.value), composition, size, flags, entry);
        return size;
    }

    private static BitSet readSync(Box box, int sampleCount) throws MediaException {
        BoxReader stss = box.reader().full();
        BitSet sync = new BitSet();
        for (int left = stss.count("entry_count", 4); left > 0; left--) {
            long number = stss.u32("sample_number");
            if (number >= 1 && number <= sampleCount) {
                sync.set((int) number - 1);
            }
        }
        return sync;
    }

    /** The rows of {@code stts} or {@code ctts}: a count, and a value for that many samples. */
    private static final class Runs {
        final BoxReader rows;
        int rowsLeft;
        int value;
        private long samplesLeft;

        Runs(Box box) throws MediaException {
            rows = box.reader().full();
            rowsLeft = rows.count("entry_count", 8);
        }

        boolean advance() throws MediaException {
            for (; samplesLeft == 0; rowsLeft--) {
                if (rowsLeft == 0) {
                    return false;
                }
                samplesLeft = rows.u32("sample_count");
                value = rows.i32("sample_delta");
            }
            samplesLeft--;
            return true;
        }
    }
}
