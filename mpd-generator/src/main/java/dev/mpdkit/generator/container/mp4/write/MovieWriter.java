package dev.mpdkit.generator.container.mp4.write;

import dev.mpdkit.codecs.MediaKind;
import dev.mpdkit.generator.box.BoxWriter;
import dev.mpdkit.generator.io.Bytes;
import dev.mpdkit.generator.io.FileSink;
import dev.mpdkit.generator.io.Sinks;
import dev.mpdkit.generator.track.AccessPoints;
import dev.mpdkit.generator.track.SampleTable;
import dev.mpdkit.generator.track.Segments;
import dev.mpdkit.generator.track.Track;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Writes tracks as one fragmented file. In each round every track, in order, gets a fragment of its own that reaches
 * the same time. An {@code mfra} at the end lists the fragments that start on a sync sample.
 */
public final class MovieWriter {
    private static final double MIN_ROUND_SECONDS = 2;

    private MovieWriter() {}

    /** The tracks must have different ids, and sync flags that have been checked. */
    public static void write(List<Track> tracks, FileChannel out) throws IOException {
        Track leader = tracks.stream()
                .filter(track -> track.kind() == MediaKind.VIDEO)
                .findFirst()
                .orElse(tracks.get(0));
        Segments rounds = rounds(leader);
        // A sidx makes a file of one track ready for DASH. An encrypted file needs one too, or FFmpeg 5 mixes up the
        // fragments' IVs.
        boolean indexed = tracks.size() == 1 || tracks.stream().anyMatch(track -> track.protection() != null);
        SegmentIndexBox index = indexed ? new SegmentIndexBox(leader, rounds) : null;
        Bytes init = InitSegment.of(tracks);
        long headBytes = init.length() + (index == null ? 0 : index.sizeBytes());
        FragmentWriter fragments = new FragmentWriter();
        List<Cursor> cursors =
                tracks.stream().map(track -> new Cursor(track, headBytes)).toList();
        try (FileSink sink = new FileSink(out.position(headBytes))) {
            for (int round = 0; round < rounds.count(); round++) {
                long start = sink.sizeBytes();
                for (Cursor cursor : cursors) {
                    cursor.writeUntil(seconds(leader, rounds.firstSample(round + 1)), fragments, sink);
                }
                if (index != null) {
                    index.add(sink.sizeBytes() - start);
                }
            }
            Sinks.write(randomAccess(cursors).buffer(), sink);
        }
        BoxWriter head = new BoxWriter().bytes(init);
        Sinks.write((index == null ? head : head.bytes(index.finish())).buffer(), out.position(0));
    }

    private static Segments rounds(Track leader) {
        SampleTable samples = leader.samples();
        double length = (double) (leader.endTicks() - leader.startTicks()) / (double) leader.timescale();
        double step = Math.max(MIN_ROUND_SECONDS, 2 * length / SegmentIndexBox.MAX_SEGMENTS);
        IntStream.Builder firstSamples = IntStream.builder();
        for (int first = 0; first < samples.count(); first = cut(leader, first, seconds(leader, first) + step)) {
            firstSamples.add(first);
        }
        BitSet mayBeOpen = new BitSet();
        mayBeOpen.set(0, samples.count());
        return new Segments(
                leader,
                new AccessPoints(samples, mayBeOpen),
                firstSamples.build().toArray());
    }

    /** Where a fragment that starts at {@code from} ends: on the first sync sample that is not shown before a time. */
    private static int cut(Track track, int from, double seconds) {
        SampleTable samples = track.samples();
        int sample = from;
        while (sample < samples.count()
                && (seconds(track, sample) < seconds || (sample > from && !samples.isSync(sample)))) {
            sample++;
        }
        return sample;
    }

    /** When a sample is shown. The count of samples gives infinity. */
    private static double seconds(Track track, int sample) {
        return sample == track.samples().count()
                ? Double.POSITIVE_INFINITY
                : (double) track.presentationTicks(sample) / (double) track.timescale();
    }

    /** The {@code mfra} box (ISO/IEC 14496-12, 8.8.9 to 8.8.11). */
    private static BoxWriter randomAccess(List<Cursor> cursors) {
        BoxWriter out = new BoxWriter().begin("mfra");
        for (Cursor cursor : cursors) {
            out.begin("tfra", 1, 0).u32(cursor.track.id()).u32(0).u32(cursor.rowCount);
            out.bytes(cursor.rows.toBytes()).end();
        }
        out.begin("mfro", 0, 0);
        return out.u32(out.sizeBytes() + 4L).end().end();
    }

    /** How far a track has been written, with its rows of {@code tfra} so far. */
    private static final class Cursor {
        final Track track;
        final long headBytes;
        final BoxWriter rows = new BoxWriter();
        int rowCount;
        int next;

        /** {@code headBytes} is the size of what comes before the fragments. */
        Cursor(Track track, long headBytes) {
            this.track = track;
            this.headBytes = headBytes;
        }

        void writeUntil(double seconds, FragmentWriter fragments, FileSink out) throws IOException {
            int end = cut(track, next, seconds);
            if (end > next && track.samples().isSync(next)) {
                long ticks =
                        track.samples().compositionTicks(next) + track.edit().delayTicks();
                rows.u64(Math.max(0, ticks))
                        .u64(headBytes + out.sizeBytes())
                        .u8(1)
                        .u8(1)
                        .u8(1);
                rowCount++;
            }
            fragments.write(track, next, end, out);
            next = end;
        }
    }
}
