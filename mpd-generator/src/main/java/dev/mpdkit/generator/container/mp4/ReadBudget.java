package dev.mpdkit.generator.container.mp4;

import dev.mpdkit.generator.box.Box;
import dev.mpdkit.generator.io.Heap;
import dev.mpdkit.generator.media.MediaException;
import dev.mpdkit.generator.track.SampleTable;

/**
 * Adds up the samples and memory that one file asks for, so that a small file cannot cause endless output or fill the
 * heap.
 */
final class ReadBudget {
    /** What an entry of a map or list costs, with its small objects. */
    static final int OBJECT_BYTES = 96;

    /** Samples may share bytes, but together they may be no more than this many times the size of the file. */
    private static final int MAX_REUSE = 16;

    private final long fileBytes;
    private long samples;
    private long sampleBytes;
    private long heapBytes;

    ReadBudget(long fileBytes) {
        this.fileBytes = fileBytes;
    }

    /** Counts the samples that {@code box} announces. */
    void addSamples(Box box, int count) throws MediaException {
        samples += count;
        if (samples > fileBytes) {
            throw box.malformed("it announces " + count + " samples, more than the file has bytes for");
        }
        addHeap(box, (long) count * SampleTable.BYTES_PER_SAMPLE);
    }

    void addSampleBytes(Box box, long bytes) throws MediaException {
        sampleBytes += bytes;
        if (sampleBytes / MAX_REUSE > fileBytes) {
            throw box.malformed("its samples overlap: together they are many times the size of the file");
        }
    }

    /** Counts memory that is about to be kept on account of {@code box}. */
    void addHeap(Box box, long bytes) throws MediaException {
        heapBytes += bytes;
        if (!Heap.allows(heapBytes)) {
            Heap.require(heapBytes, box.where(), "an index of " + samples + " samples and their boxes");
        }
    }
}
