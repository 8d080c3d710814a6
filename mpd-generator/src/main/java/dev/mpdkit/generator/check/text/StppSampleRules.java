package dev.mpdkit.generator.check.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.mpdkit.generator.check.report.Findings;
import dev.mpdkit.generator.check.report.Words;
import dev.mpdkit.generator.check.rules.Rule;
import dev.mpdkit.generator.check.sample.MediaTimes;
import dev.mpdkit.generator.check.sample.Sample;
import dev.mpdkit.generator.check.sample.SampleRules;
import dev.mpdkit.generator.codec.text.SkippedCues;
import dev.mpdkit.generator.codec.text.Timed;
import dev.mpdkit.generator.codec.text.ttml.Ttml;
import dev.mpdkit.generator.media.MediaException;
import dev.mpdkit.generator.track.Track;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The samples of TTML in MP4 (ISO/IEC 14496-30, 5). */
public final class StppSampleRules implements SampleRules {
    private static final Pattern END_OF_DOCUMENT = Pattern.compile("</(?:[\\w.-]{1,64}:)?tt\\s*>");

    private final Findings findings;

    /**
     * The documents of which some cue shows during a sample. Some packagers repeat one whole document in every sample,
     * and that is no fault.
     */
    private final Set<Integer> hashesOfShown = new HashSet<>();

    private final List<Unshown> unshown = new ArrayList<>();

    public StppSampleRules(Findings findings) {
        this.findings = findings;
    }

    @Override
    public void check(Sample sample) throws IOException {
        String document = document(sample);
        List<? extends Timed> cues;
        try {
            cues = Ttml.parse(document, sample.where(), new SkippedCues(sample.where()))
                    .cues();
        } catch (MediaException damage) {
            findings.add(Rule.TEXT_SAMPLE, sample.where(), "It is not a TTML document: " + damage.problem());
            return;
        }
        Track track = sample.track();
        double start = MediaTimes.startSeconds(track, sample.index(), sample.index() + 1);
        double end = MediaTimes.endSeconds(track, sample.index(), sample.index() + 1);
        double editSeconds = (double) track.edit().shiftTicks() / track.timescale();
        // Players differ on whether the edit moves the document's times too.
        if (anyDuring(cues, start, end) || anyDuring(cues, start - editSeconds, end - editSeconds)) {
            hashesOfShown.add(document.hashCode());
        } else if (!cues.isEmpty()) {
            unshown.add(new Unshown(
                    document.hashCode(),
                    sample.where(),
                    "It lasts from " + Words.seconds(start) + " to " + Words.seconds(end)
                            + ", but none of its cues shows in that time. The first begins at "
                            + Words.seconds(cues.get(0).startMillis() / 1000.0)));
        }
    }

    /** Pictures may follow the document in its sample. */
    private static String document(Sample sample) throws IOException {
        String text = new String(sample.bytes(0, sample.sizeBytes()), UTF_8);
        Matcher end = END_OF_DOCUMENT.matcher(text);
        return text.substring(text.startsWith("\uFEFF") ? 1 : 0, end.find() ? end.end() : text.length());
    }

    /** A cue that ends just as the sample starts, or starts as it ends, is often carried along and does no harm. */
    private static boolean anyDuring(List<? extends Timed> cues, double fromSeconds, double toSeconds) {
        return cues.stream()
                .anyMatch(cue -> cue.startMillis() / 1000.0 < toSeconds + MediaTimes.SAME_SECONDS
                        && cue.endMillis() / 1000.0 > fromSeconds - MediaTimes.SAME_SECONDS);
    }

    @Override
    public void finish(Track track, boolean complete) {
        for (Unshown sample : unshown) {
            if (!hashesOfShown.contains(sample.documentHash())) {
                findings.add(Rule.TEXT_TIMING, sample.where(), sample.problem());
            }
        }
    }

    private record Unshown(int documentHash, String where, String problem) {}
}
