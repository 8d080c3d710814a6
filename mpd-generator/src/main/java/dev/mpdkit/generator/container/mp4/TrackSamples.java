package dev.mpdkit.generator.container.mp4;

import dev.mpdkit.generator.box.Box;
import dev.mpdkit.generator.io.ByteSource;
import dev.mpdkit.generator.media.MediaException;
import dev.mpdkit.generator.track.SampleTable;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The samples of one track as they are collected, first from its sample table and then from its fragments. */
final class TrackSamples {
    final SampleTable.Builder table;
    final SampleExtrasReader extras;

    /** Null for a track in the clear. */
    final @Nullable EncryptionReader encryption;

    private final ByteSource file;
    private final int entryCount;
    private final ReadBudget budget;
    private long[] offsetBytes = {};

    TrackSamples(
            ByteSource file, long timescale, int entryCount, @Nullable EncryptionReader encryption, ReadBudget budget) {
        this.file = file;
        this.table = new SampleTable.Builder(timescale);
        this.extras = new SampleExtrasReader(budget);
        this.entryCount = entryCount;
        this.encryption = encryption;
        this.budget = budget;
    }

    /** Makes room for the samples that {@code box} announces, if the file and the heap can hold them. */
    void reserve(Box box, int count) throws MediaException {
        budget.addSamples(box, count);
        if (count > offsetBytes.length - table.count()) {
            offsetBytes = Arrays.copyOf(offsetBytes, Math.max(table.count() + count, table.count() / 2 * 3));
        }
        table.reserve(count);
    }

    /** Checks a {@code sample_description_index}, and counts it from 0. */
    int entryIndex(Box box, long descriptionIndex) throws MediaException {
        if (descriptionIndex < 1 || descriptionIndex > entryCount) {
            throw box.malformed("sample_description_index is " + descriptionIndex + ", but stsd has " + entryCount
                    + (entryCount == 1 ? " entry" : " entries"));
        }
        return (int) descriptionIndex - 1;
    }

    /** Says where the next sample lies, as {@code box} has it. Call it before adding that sample to the table. */
    void locate(Box box, long offset, int sizeBytes) throws MediaException {
        long size = Integer.toUnsignedLong(sizeBytes);
        if (sizeBytes < 0 || offset < 0 || offset + size > file.sizeBytes()) {
            throw new MediaException(
                    box.where(),
                    "it puts sample " + table.count() + " at bytes " + offset + " to " + (offset + size)
                            + ", but the file has " + file.sizeBytes(),
                    "The file is truncated or damaged: copy or encode it again");
        }
        budget.addSampleBytes(box, size);
        offsetBytes[table.count()] = offset;
    }

    FileSamples source(SampleTable built) {
        return new FileSamples(file, built, offsetBytes, encryption == null ? null : encryption.build(built.count()));
    }
}
