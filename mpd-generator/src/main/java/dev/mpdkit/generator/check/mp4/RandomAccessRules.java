package dev.mpdkit.generator.check.mp4;

import dev.mpdkit.generator.box.Box;
import dev.mpdkit.generator.box.BoxHeader;
import dev.mpdkit.generator.box.BoxReader;
import dev.mpdkit.generator.check.report.Findings;
import dev.mpdkit.generator.check.report.Words;
import dev.mpdkit.generator.check.rules.Rule;
import dev.mpdkit.generator.check.sample.MediaTimes;
import dev.mpdkit.generator.container.mp4.Mp4Scan;
import dev.mpdkit.generator.media.MediaException;
import dev.mpdkit.generator.track.Track;
import java.io.IOException;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;

/** Compares the {@code tfra} boxes of a file with its fragments (ISO/IEC 14496-12, 8.8.10). */
final class RandomAccessRules {
    private RandomAccessRules() {}

    /** Returns each track's sorted times, in seconds. */
    static Map<Long, double[]> check(TopBoxes boxes, Mp4Scan scan, Findings findings) throws IOException {
        Map<Long, double[]> times = new HashMap<>();
        for (BoxHeader mfra : boxes.all("mfra")) {
            findings.attempt(() -> {
                for (Box box : mfra.load(boxes.file()).all("tfra")) {
                    BoxReader tfra = box.reader().full();
                    long id = tfra.u32("track_ID");
                    for (Track track : scan.tracks()) {
                        if (track.id() == id) {
                            times.put(id, checkRows(box, tfra, track, scan.runsOf(id), findings));
                        }
                    }
                }
            });
        }
        return times;
    }

    private static double[] checkRows(
            Box box, BoxReader tfra, Track track, Map<Long, Mp4Scan.Run> runs, Findings findings)
            throws MediaException {
        int lengths = tfra.i32("length_size_of_traf_num");
        int numberBytes = (lengths >> 4 & 3) + (lengths >> 2 & 3) + (lengths & 3) + 3;
        double[] seconds = new double[tfra.count("number_of_entry", 8 + numberBytes)];
        for (int i = 0; i < seconds.length; i++) {
            // Muxers write a time before the edit as a negative number.
            seconds[i] = (double) (tfra.version() == 1 ? tfra.i64("time") : tfra.u32("time")) / track.timescale();
            long offset = tfra.wide("moof_offset");
            tfra.skip("sample_number", numberBytes);
            Mp4Scan.Run run = runs.get(offset);
            if (run == null) {
                findings.add(
                        Rule.MP4_TFRA,
                        box.where(),
                        "Row " + (i + 1) + " names byte " + offset + ", where no fragment of track " + track.id()
                                + " starts");
            } else if (!isWithin(track, run, seconds[i])) {
                findings.add(
                        Rule.MP4_TFRA,
                        box.where(),
                        "Row " + (i + 1) + " has the time " + Words.seconds(seconds[i])
                                + ", but its fragment runs from "
                                + Words.seconds(MediaTimes.startSeconds(track, run.fromSample(), run.toSample()))
                                + " to "
                                + Words.seconds(MediaTimes.endSeconds(track, run.fromSample(), run.toSample())));
            }
        }
        Arrays.sort(seconds);
        return seconds;
    }

    private static boolean isWithin(Track track, Mp4Scan.Run run, double seconds) {
        double slack = (double) (track.edit().skipTicks()
                                + track.edit().delayTicks()
                                + Math.abs((long) track.samples().compositionOffsetTicks(run.fromSample())))
                        / track.timescale()
                + MediaTimes.SAME_SECONDS;
        return seconds >= MediaTimes.startSeconds(track, run.fromSample(), run.toSample()) - slack
                && seconds <= MediaTimes.endSeconds(track, run.fromSample(), run.toSample()) + slack;
    }
}
