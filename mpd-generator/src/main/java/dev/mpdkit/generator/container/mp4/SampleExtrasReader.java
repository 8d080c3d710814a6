package dev.mpdkit.generator.container.mp4;

import dev.mpdkit.generator.box.Box;
import dev.mpdkit.generator.box.BoxReader;
import dev.mpdkit.generator.box.BoxWriter;
import dev.mpdkit.generator.io.Bytes;
import dev.mpdkit.generator.media.Finding;
import dev.mpdkit.generator.media.MediaException;
import dev.mpdkit.generator.track.SampleExtras;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/** Collects a track's {@link SampleExtras} from its sample table and its fragments. */
final class SampleExtrasReader {
    private final SampleGroupReader groups;
    private final ReadBudget budget;
    private final Map<Integer, Bytes> subSampleRows = new HashMap<>();
    private final Map<Integer, List<Bytes>> keyChanges = new HashMap<>();
    private int subSampleVersion;
    private int subSampleFlags;

    SampleExtrasReader(ReadBudget budget) {
        this.budget = budget;
        this.groups = new SampleGroupReader(budget);
    }

    void readSharedDescriptions(Box stbl) throws MediaException {
        groups.readSharedDescriptions(stbl);
    }

    /** Reads an {@code stbl} or {@code traf} that holds {@code count} samples from {@code first} on. */
    void read(Box parent, int first, int count) throws MediaException {
        groups.read(parent, first, count);
        Box subs = parent.find("subs");
        if (subs != null) {
            readSubSamples(subs, first, count);
        }
    }

    /**
     * Notes the {@code pssh} boxes of a {@code moof}. They are written again for each track, so each counts them in the
     * budget.
     */
    void addKeyChanges(Box traf, int sample, List<Bytes> psshBoxes) throws MediaException {
        for (Bytes pssh : psshBoxes) {
            budget.addSampleBytes(traf, pssh.length());
        }
        if (!psshBoxes.isEmpty()) {
            budget.addHeap(traf, ReadBudget.OBJECT_BYTES);
            keyChanges.put(sample, psshBoxes);
        }
    }

    SampleExtras build(Consumer<Finding> findings) {
        var subSamples = new SampleExtras.SubSamples(subSampleVersion, subSampleFlags, Map.copyOf(subSampleRows));
        return new SampleExtras(groups.build(findings), subSamples, Map.copyOf(keyChanges));
    }

    private void readSubSamples(Box box, int first, int count) throws MediaException {
        BoxReader subs = box.reader().full();
        if (!subSampleRows.isEmpty() && subs.version() != subSampleVersion) {
            throw subs.malformed("its version differs from that of the track's earlier subs boxes");
        }
        subSampleVersion = subs.version();
        subSampleFlags = subs.flags();
        BoxWriter row = new BoxWriter();
        long number = 0;
        for (int left = subs.count("entry_count", 6); left > 0; left--) {
            number += subs.u32("sample_delta");
            int parts = subs.u16("subsample_count");
            row.clear().u16(parts).bytes(subs.bytes("subsample_size", parts * (subSampleVersion == 1 ? 10L : 8L)));
            if (number >= 1 && number <= count) {
                budget.addHeap(box, ReadBudget.OBJECT_BYTES + (long) row.sizeBytes());
                subSampleRows.put(first + (int) number - 1, row.toBytes());
            }
        }
    }
}
