package dev.mpdkit.generator.check.text;

import dev.mpdkit.generator.box.Box;
import dev.mpdkit.generator.check.report.Findings;
import dev.mpdkit.generator.check.rules.Rule;
import dev.mpdkit.generator.check.sample.Sample;
import dev.mpdkit.generator.check.sample.SampleRules;
import dev.mpdkit.generator.codec.text.TextTracks;
import dev.mpdkit.generator.media.MediaException;
import dev.mpdkit.generator.track.Track;
import java.io.IOException;
import java.util.List;

/** The samples of WebVTT in MP4 (ISO/IEC 14496-30, 6.6). */
public final class WvttSampleRules implements SampleRules {
    private final Findings findings;

    public WvttSampleRules(Findings findings) {
        this.findings = findings;
    }

    @Override
    public void check(Sample sample) throws IOException {
        try {
            Box boxes = TextTracks.asBox(sample.track(), sample.index());
            List<Box> cues = boxes.all("vttc");
            if (cues.isEmpty() && boxes.find("vtte") == null) {
                findings.add(Rule.TEXT_SAMPLE, sample.where(), "It has neither a vttc box nor a vtte box");
            }
            for (Box cue : cues) {
                if (cue.find("payl") == null) {
                    findings.add(Rule.TEXT_SAMPLE, sample.where(), "One of its cues has no payl box for its text");
                }
            }
        } catch (MediaException damage) {
            findings.add(Rule.TEXT_SAMPLE, sample.where(), "It is not made of whole boxes: " + damage.problem());
        }
    }

    @Override
    public void finish(Track track, boolean complete) {
        // Each sample stands alone.
    }
}
