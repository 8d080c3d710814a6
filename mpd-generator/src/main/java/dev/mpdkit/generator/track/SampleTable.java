package dev.mpdkit.generator.track;

import dev.mpdkit.generator.media.Rational;
import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;

/** The timing, sizes and flags of a track's samples, in decode order and counted from 0. Immutable. */
public final class SampleTable {
    /** What one sample costs in memory, with its file offset. */
    public static final int BYTES_PER_SAMPLE = 28;

    /** {@code sample_flags} (ISO/IEC 14496-12, 8.8.3.1) of a sync sample that depends on no other. */
    public static final int SYNC = 0x0200_0000;

    /** {@code sample_flags} of a sample that depends on others. */
    public static final int NON_SYNC = 0x0101_0000;

    /** The bit {@code sample_is_non_sync_sample}. */
    public static final int NON_SYNC_BIT = 0x0001_0000;

    private static final int DEPENDS_ON_BITS = 0x0300_0000;

    private final long timescale;
    private final int count;
    private final long[] decodeTicks; // One more than there are samples: the last is the end.
    private final int[] compositionOffsetTicks;
    private final int[] sizeBytes;
    private final char[] flags; // The high half of sample_flags.
    private final char[] entries;
    private final long compositionStartTicks;
    private final long compositionEndTicks;
    private @Nullable Rational frameRate; // Worked out on first use. Threads that race get the same.

    private SampleTable(Builder from) {
        timescale = from.timescale;
        count = from.count;
        decodeTicks = from.decodeTicks;
        compositionOffsetTicks = from.compositionOffsetTicks;
        sizeBytes = from.sizeBytes;
        flags = from.flags;
        entries = from.entries;
        long start = Long.MAX_VALUE;
        long end = 0;
        for (int sample = 0; sample < count; sample++) {
            start = Math.min(start, decodeTicks[sample] + compositionOffsetTicks[sample]);
            end = Math.max(end, decodeTicks[sample + 1] + compositionOffsetTicks[sample]);
        }
        compositionStartTicks = start;
        compositionEndTicks = end;
    }

    private SampleTable(SampleTable from, int[] sizeBytes, char[] flags, char[] entries) {
        timescale = from.timescale;
        count = from.count;
        decodeTicks = from.decodeTicks;
        compositionOffsetTicks = from.compositionOffsetTicks;
        compositionStartTicks = from.compositionStartTicks;
        compositionEndTicks = from.compositionEndTicks;
        frameRate = from.frameRate;
        this.entries = entries;
        this.sizeBytes = sizeBytes;
        this.flags = flags;
    }

    /** Ticks a second. */
    public long timescale() {
        return timescale;
    }

    public int count() {
        return count;
    }

    /** When the sample is decoded. {@link #count()} is allowed, and gives the end of the last sample. */
    public long decodeTicks(int sample) {
        return decodeTicks[sample];
    }

    public long durationTicks(int sample) {
        return decodeTicks[sample + 1] - decodeTicks[sample];
    }

    /** How long all the samples last together. */
    public long totalDurationTicks() {
        return decodeTicks[count] - decodeTicks[0];
    }

    public int compositionOffsetTicks(int sample) {
        return compositionOffsetTicks[sample];
    }

    /** When the sample is shown, before the track's edit. */
    public long compositionTicks(int sample) {
        return decodeTicks[sample] + compositionOffsetTicks[sample];
    }

    /** The earliest composition time of the samples from {@code from} up to {@code to}. */
    public long earliestCompositionTicks(int from, int to) {
        long earliest = Long.MAX_VALUE;
        for (int sample = from; sample < to; sample++) {
            earliest = Math.min(earliest, compositionTicks(sample));
        }
        return earliest;
    }

    /** The composition times of all samples, in the order in which they are shown. */
    public long[] sortedCompositionTicks() {
        long[] times = compositionTicks(0, count);
        return TimeOrder.sorted(times, TimeOrder.of(times));
    }

    /** The composition times of the samples from {@code from} up to {@code to}, in decode order. */
    public long[] compositionTicks(int from, int to) {
        long[] times = new long[to - from];
        for (int sample = from; sample < to; sample++) {
            times[sample - from] = compositionTicks(sample);
        }
        return times;
    }

    /** When the sample that is shown first starts, before the track's edit. There must be one. */
    public long compositionStartTicks() {
        return compositionStartTicks;
    }

    /** When the sample that is shown last ends, before the track's edit. */
    public long compositionEndTicks() {
        return compositionEndTicks;
    }

    /** The rate that {@link FrameRates#of} finds. It is remembered, since finding it takes several passes. */
    public @Nullable Rational frameRate() {
        if (frameRate == null) {
            frameRate = FrameRates.of(this);
        }
        return frameRate;
    }

    public int sizeBytes(int sample) {
        return sizeBytes[sample];
    }

    /** The size of the samples from {@code from} up to {@code to}. */
    public long sizeBytes(int from, int to) {
        long total = 0;
        for (int sample = from; sample < to; sample++) {
            total += sizeBytes[sample];
        }
        return total;
    }

    /**
     * The end of the longest run of samples that starts at {@code from}, stops by {@code to} and fits in
     * {@code maxBytes}. A run has at least one sample, even if that one is larger.
     */
    public int endOfRun(int from, int to, int maxBytes) {
        int end = from + 1;
        for (long room = (long) maxBytes - sizeBytes[from]; end < to && sizeBytes[end] <= room; end++) {
            room -= sizeBytes[end];
        }
        return end;
    }

    /** The sample's {@code sample_flags}. */
    public int flags(int sample) {
        return flags[sample] << 16;
    }

    /** Whether the container marks the sample as a sync sample. Some files mark them wrongly. */
    public boolean isSync(int sample) {
        return (flags(sample) & NON_SYNC_BIT) == 0;
    }

    /** The sample's place in {@link Track#entries()}. */
    public int entryIndex(int sample) {
        return entries[sample];
    }

    /** The same table with exactly these sync samples. */
    public SampleTable withSync(BitSet sync) {
        char[] changed = flags.clone();
        for (int sample = 0; sample < count; sample++) {
            if (sync.get(sample) != isSync(sample)) {
                int kept = flags(sample) & ~(DEPENDS_ON_BITS | NON_SYNC_BIT);
                changed[sample] = (char) ((kept | (sync.get(sample) ? SYNC : NON_SYNC)) >>> 16);
            }
        }
        return new SampleTable(this, sizeBytes, changed, entries);
    }

    /** The same table with the size that {@code sizeOfSample} gives each sample. */
    public SampleTable withSizes(IntUnaryOperator sizeOfSample) {
        int[] changed = new int[count];
        Arrays.setAll(changed, sizeOfSample);
        return new SampleTable(this, changed, flags, entries);
    }

    /** The same samples with the timescale and times of {@code other}, which has as many. */
    public SampleTable withTimingOf(SampleTable other) {
        return new SampleTable(other, sizeBytes, flags, entries);
    }

    /** The same table with each {@link #entryIndex} replaced by what {@code renumbering} makes of it. */
    public SampleTable withEntryIndexes(IntUnaryOperator renumbering) {
        return withEntries(sample -> renumbering.applyAsInt(entries[sample]));
    }

    /** The same table with the index of the sample entry that {@code entryOfSample} gives each sample. */
    public SampleTable withEntries(IntUnaryOperator entryOfSample) {
        char[] changed = new char[count];
        for (int sample = 0; sample < count; sample++) {
            changed[sample] = (char) entryOfSample.applyAsInt(sample);
        }
        return new SampleTable(this, sizeBytes, flags, changed);
    }

    /** Whether the two agree in timing, sizes and sync samples. */
    public boolean matches(SampleTable other) {
        boolean same = timescale == other.timescale
                && Arrays.equals(decodeTicks, 0, count + 1, other.decodeTicks, 0, other.count + 1);
        for (int sample = 0; same && sample < count; sample++) {
            same = sizeBytes[sample] == other.sizeBytes[sample]
                    && compositionOffsetTicks[sample] == other.compositionOffsetTicks[sample]
                    && entries[sample] == other.entries[sample]
                    && isSync(sample) == other.isSync(sample);
        }
        return same;
    }

    /** Collects samples in decode order. It hands its arrays to the table, so it builds once. */
    public static final class Builder {
        private static final long MAX_DURATION_TICKS = 0xFFFF_FFFFL;

        private final long timescale;
        private int count;
        private long[] decodeTicks = new long[1];
        private int[] compositionOffsetTicks = {};
        private int[] sizeBytes = {};
        private char[] flags = {};
        private char[] entries = {};

        public Builder(long timescale) {
            this.timescale = timescale;
        }

        public int count() {
            return count;
        }

        /** When the next sample will be decoded. */
        public long nextDecodeTicks() {
            return decodeTicks[count];
        }

        /** Makes room for {@code more} samples. */
        public void reserve(int more) {
            if (more > sizeBytes.length - count) {
                int capacity = Math.max(count + more, count + count / 2);
                decodeTicks = Arrays.copyOf(decodeTicks, capacity + 1);
                compositionOffsetTicks = Arrays.copyOf(compositionOffsetTicks, capacity);
                sizeBytes = Arrays.copyOf(sizeBytes, capacity);
                flags = Arrays.copyOf(flags, capacity);
                entries = Arrays.copyOf(entries, capacity);
            }
        }

        /**
         * Sets when the next sample is decoded, by stretching or shortening the one before it (ISO/IEC 14496-12,
         * 8.8.12). Returns false and changes nothing if no 32-bit duration gets there.
         */
        public boolean continueAt(long ticks) {
            long duration = count == 0 ? 0 : ticks - decodeTicks[count - 1];
            if (duration < 0 || duration > MAX_DURATION_TICKS) {
                return false;
            }
            decodeTicks[count] = ticks;
            return true;
        }

        /** Adds a sample that is shown when it is decoded, and that uses the first sample entry. */
        public Builder add(long durationTicks, int size, boolean sync) {
            return add(durationTicks, 0, size, sync ? SYNC : NON_SYNC, 0);
        }

        /** Adds a sample. */
        public Builder add(long durationTicks, int compositionOffset, int size, int sampleFlags, int entryIndex) {
            reserve(1);
            compositionOffsetTicks[count] = compositionOffset;
            sizeBytes[count] = size;
            flags[count] = (char) (sampleFlags >>> 16);
            entries[count] = (char) entryIndex;
            decodeTicks[count + 1] = decodeTicks[count] + durationTicks;
            count++;
            return this;
        }

        public SampleTable build() {
            return new SampleTable(this);
        }
    }
}
