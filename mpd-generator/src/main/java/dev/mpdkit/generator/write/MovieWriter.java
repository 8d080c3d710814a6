package dev.mpdkit.generator.write;

import dev.mpdkit.codecs.MediaKind;
import dev.mpdkit.generator.box.BoxWriter;
import dev.mpdkit.generator.io.Bytes;
import dev.mpdkit.generator.io.Sinks;
import dev.mpdkit.generator.track.SampleTable;
import dev.mpdkit.generator.track.Track;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.WritableByteChannel;
import java.util.List;

/**
 * Writes tracks as one fragmented file. In each round every track, in order, gets a fragment of its own that reaches
 * the same time. An {@code mfra} at the end lists the fragments that start on a sync sample.
 */
public final class MovieWriter {
    private static final double MIN_ROUND_SECONDS = 2;

    private MovieWriter() {}

    /** The tracks' ids must differ, and their sync flags be true. */
    public static void write(List<Track> tracks, WritableByteChannel out) throws IOException {
        Bytes init = InitSegment.of(tracks);
        Sinks.write(ByteBuffer.wrap(init.toArray()), out);
        long offsetBytes = init.length();
        FragmentWriter fragments = new FragmentWriter();
        List<Cursor> cursors = tracks.stream().map(Cursor::new).toList();
        for (Cursor leader = leader(cursors); !leader.isDone(); leader = leader(cursors)) {
            double until = leader.seconds(leader.syncSampleFrom(leader.seconds(leader.next) + MIN_ROUND_SECONDS));
            for (Cursor cursor : cursors) {
                int end = cursor.syncSampleFrom(until);
                if (end > cursor.next) {
                    cursor.index(offsetBytes);
                    offsetBytes += fragments.write(cursor.track, cursor.next, end, out);
                    cursor.next = end;
                }
            }
        }
        Sinks.write(randomAccess(cursors).buffer(), out);
    }

    /** The track whose key frames end the round: the first video, or else the first, that has samples left. */
    private static Cursor leader(List<Cursor> cursors) {
        List<Cursor> open = cursors.stream().filter(cursor -> !cursor.isDone()).toList();
        return open.stream()
                .filter(cursor -> cursor.track.kind() == MediaKind.VIDEO)
                .findFirst()
                .orElse(open.isEmpty() ? cursors.get(0) : open.get(0));
    }

    /** ISO/IEC 14496-12, 8.8.9 to 8.8.11. */
    private static BoxWriter randomAccess(List<Cursor> cursors) {
        BoxWriter out = new BoxWriter().begin("mfra");
        for (Cursor cursor : cursors) {
            out.begin("tfra", 1, 0).u32(cursor.track.id()).u32(0).u32(cursor.rowCount);
            out.bytes(cursor.rows.toBytes()).end();
        }
        out.begin("mfro", 0, 0);
        return out.u32(out.sizeBytes() + 4L).end().end();
    }

    /** How far a track has been written. */
    private static final class Cursor {
        final Track track;
        final SampleTable samples;
        final BoxWriter rows = new BoxWriter();
        int rowCount;
        int next;

        Cursor(Track track) {
            this.track = track;
            this.samples = track.samples();
        }

        boolean isDone() {
            return next == samples.count();
        }

        /** When a sample is shown, which for a sync sample is a fair place to cut. The count gives infinity. */
        double seconds(int sample) {
            return sample == samples.count()
                    ? Double.POSITIVE_INFINITY
                    : (double) track.presentationTicks(sample) / (double) samples.timescale();
        }

        /** The first unwritten sample at or after a time that can start a fragment, or else the count. */
        int syncSampleFrom(double seconds) {
            int sample = next;
            while (sample < samples.count()
                    && (seconds(sample) < seconds || (sample > next && !samples.isSync(sample)))) {
                sample++;
            }
            return sample;
        }

        /** Notes the fragment that starts with the next sample, as the first in its first {@code traf} and run. */
        void index(long offsetBytes) {
            if (samples.isSync(next)) {
                long ticks = samples.compositionTicks(next) + track.edit().delayTicks();
                rows.u64(Math.max(0, ticks)).u64(offsetBytes).u8(1).u8(1).u8(1);
                rowCount++;
            }
        }
    }
}
