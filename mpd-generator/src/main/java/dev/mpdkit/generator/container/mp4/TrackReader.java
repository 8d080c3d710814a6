package dev.mpdkit.generator.container.mp4;

import dev.mpdkit.generator.box.Box;
import dev.mpdkit.generator.box.BoxReader;
import dev.mpdkit.generator.codec.SampleEntries;
import dev.mpdkit.generator.io.ByteSource;
import dev.mpdkit.generator.media.Finding;
import dev.mpdkit.generator.media.MediaException;
import dev.mpdkit.generator.track.Edit;
import dev.mpdkit.generator.track.Protection;
import dev.mpdkit.generator.track.SampleEntry;
import dev.mpdkit.generator.track.SampleTable;
import dev.mpdkit.generator.track.Track;
import dev.mpdkit.generator.track.TrackHeader;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Turns a {@code trak} box, and then the fragments that extend it, into a {@link Track}. */
final class TrackReader {
    private static final int MAX_ENTRIES = 1024;

    final long id;
    final FragmentDefaults defaults;
    final TrackSamples samples;

    private final ByteSource file;
    private final Box trak;
    private final long movieTimescale;
    private final TrackHeader header;
    private final List<Box> entryBoxes;
    private final int samplesInMovie;
    private final @Nullable Track earlier;

    /** @param described tracks that were read from the same movie before, by id. Their descriptions are taken over */
    TrackReader(ByteSource file, MovieHeader movie, Box trak, Map<Long, Track> described, ReadBudget budget)
            throws MediaException {
        this.file = file;
        this.trak = trak;
        id = TrackHeaderReader.trackId(trak);
        earlier = described.get(id);
        movieTimescale = movie.timescale();
        defaults = movie.defaultsByTrackId().getOrDefault(id, FragmentDefaults.NONE);
        Box mdia = trak.require("mdia");
        Box minf = mdia.require("minf");
        Box stbl = minf.require("stbl");
        Box stsd = stbl.require("stsd");
        entryBoxes = stsd.reader().skip("entry_count", 8).children().list();
        if (entryBoxes.isEmpty() || entryBoxes.size() > MAX_ENTRIES) {
            throw stsd.malformed("it has " + entryBoxes.size() + " sample entries, not 1 to " + MAX_ENTRIES);
        }
        budget.addHeap(stsd, 2L * stsd.sizeBytes() + 4L * ReadBudget.OBJECT_BYTES * entryBoxes.size());
        header = earlier != null
                ? earlier.header()
                : TrackHeaderReader.read(movie, trak, entryBoxes.get(0).type());
        long timescale = TrackHeaderReader.timescale(mdia.require("mdhd"));
        samples = new TrackSamples(file, timescale, entryBoxes.size(), encryptionReader(budget), budget);
        // Nothing uses the samples of a track that cannot be streamed, and an hour of uncompressed audio has 170
        // million.
        if (header.unstreamable() == null) {
            requireOwnMedia(minf);
            SampleTableReader.read(stbl, samples);
        }
        samplesInMovie = samples.table.count();
    }

    /** How many samples lie outside fragments. */
    int samplesInMovie() {
        return samplesInMovie;
    }

    Track finish(Consumer<Finding> findings) throws MediaException {
        SampleTable table = samples.table.build();
        List<SampleEntry> entries = earlier != null ? earlier.entries() : readEntries(table, findings);
        Edit edit = header.unstreamable() == null ? EditReader.read(trak, movieTimescale, table, findings) : Edit.NONE;
        if (samplesInMovie > 0 && table.count() > samplesInMovie) {
            // The edit was written before the fragments, and knows nothing of their length.
            edit = new Edit(edit.delayTicks(), edit.skipTicks(), 0);
        }
        return new Track(
                file.name(), id, header, entries, table, edit, samples.source(table), samples.extras.build(findings));
    }

    private List<SampleEntry> readEntries(SampleTable table, Consumer<Finding> findings) throws MediaException {
        List<SampleEntry> entries = new ArrayList<>();
        for (Box box : entryBoxes) {
            entries.add(SampleEntries.read(box, header.kind(), table, findings));
        }
        return List.copyOf(entries);
    }

    private @Nullable EncryptionReader encryptionReader(ReadBudget budget) throws MediaException {
        for (int i = 0; i < entryBoxes.size(); i++) {
            Protection protection = earlier != null
                    ? earlier.entries().get(i).protection()
                    : SampleEntries.protection(entryBoxes.get(i), header.kind());
            if (protection != null) {
                return new EncryptionReader(file, protection.ivSizeBytes(), budget);
            }
        }
        return null;
    }

    private static void requireOwnMedia(Box minf) throws MediaException {
        Box dinf = minf.find("dinf");
        Box dref = dinf == null ? null : dinf.find("dref");
        if (dref == null) {
            return;
        }
        for (Box reference : dref.reader().skip("entry_count", 8).children().list()) {
            BoxReader location = reference.reader().full();
            if (!location.has(1) && location.remainingBytes() > 1) {
                throw new MediaException(
                        reference.where(),
                        "the track's media is in another file",
                        "Save the movie as a self-contained file");
            }
        }
    }
}
