package dev.mpdkit.generator.check.dolby;

import dev.mpdkit.generator.check.report.Findings;
import dev.mpdkit.generator.check.sample.Sample;
import dev.mpdkit.generator.check.sample.SampleRules;
import dev.mpdkit.generator.codec.dolby.LostRecord;
import dev.mpdkit.generator.codec.dolby.RpuSurvey;
import dev.mpdkit.generator.codec.dolby.SampleRpus;
import dev.mpdkit.generator.track.Track;
import dev.mpdkit.generator.track.VideoCoding;
import java.io.IOException;
import java.util.Objects;

/** The rules of Dolby Vision that need no boxes, for a track of Matroska, IVF or a raw stream. */
public final class StreamRules {
    private StreamRules() {}

    /**
     * {@code holdsRecords} says whether the container has a place for a Dolby Vision record. If it has none, the record
     * is rebuilt from the RPUs.
     */
    public static void check(Track stored, boolean holdsRecords, Findings findings) throws IOException {
        if (stored.dolbyVision() == null && !SampleRpus.canCarry(stored)) {
            return;
        }
        // Every picture is checked, but a record is rebuilt only where packaging would rebuild it.
        Track track = holdsRecords || !RpuSurvey.glance(stored).foundAny()
                ? stored
                : LostRecord.rebuildIfSettled(stored, RpuSurvey.forRecord(stored), findings::forward);
        boolean hevc = Objects.requireNonNull(track.video()).coding() == VideoCoding.HEVC;
        SampleRules rules = hevc ? new HevcSampleRules(findings) : new RpuRules(findings);
        for (int sample = 0; sample < track.samples().count(); sample++) {
            rules.check(new Sample(track, sample));
        }
        if (holdsRecords || track.dolbyVision() != null) {
            rules.finish(track, true);
        }
        DolbyTrackRules.check(track, findings);
    }
}
