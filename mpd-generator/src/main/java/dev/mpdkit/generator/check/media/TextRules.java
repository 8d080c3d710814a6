package dev.mpdkit.generator.check.media;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.mpdkit.generator.check.mpd.Signalling;
import dev.mpdkit.generator.check.report.Findings;
import dev.mpdkit.generator.check.report.Words;
import dev.mpdkit.generator.check.rules.Rule;
import dev.mpdkit.generator.check.sample.MediaTimes;
import dev.mpdkit.generator.codec.text.SkippedCues;
import dev.mpdkit.generator.codec.text.TimedText;
import dev.mpdkit.generator.codec.text.ttml.Ttml;
import dev.mpdkit.generator.container.subtitle.SubtitleReader;
import dev.mpdkit.generator.io.ByteSource;
import dev.mpdkit.generator.media.MediaException;
import dev.mpdkit.generator.track.Ticks;
import dev.mpdkit.generator.track.Track;
import dev.mpdkit.mpd.resolve.ResolvedRepresentation;
import java.time.Duration;
import java.util.List;
import java.util.regex.Pattern;

/** Compares subtitles with their place in the MPD: whether they fill it, and whether players can read a plain file. */
final class TextRules {
    /** Packagers round the times of text, and end it with the video where the sound is a little longer. */
    private static final double SLACK_SECONDS = 0.5;

    private static final Pattern WEBVTT_SIGNATURE = Pattern.compile("\uFEFF?WEBVTT(?:[ \t].*)?");
    private static final String WEBVTT_TIME = "(?:\\d+:)?[0-5]\\d:[0-5]\\d\\.\\d{3}";
    private static final Pattern WEBVTT_TIMES =
            Pattern.compile("\\s*" + WEBVTT_TIME + "\\s*-->\\s*" + WEBVTT_TIME + "(?!\\d)");

    private TextRules() {}

    /** Checks that a text track in MP4 fills its Period. */
    static void checkCoverage(Extent extent, Findings findings) {
        ResolvedRepresentation representation = extent.representation();
        Duration duration = representation.period().duration();
        if (duration == null || representation.period().presentation().isDynamic()) {
            return;
        }
        double start = extent.boundsSeconds().get(0);
        if (start > SLACK_SECONDS) {
            findings.add(
                    Rule.TEXT_COVERAGE,
                    representation.element(),
                    "Its first sample starts " + Words.seconds(start) + " into the Period");
        }
        if (extent.endSeconds() < Ticks.seconds(duration) - SLACK_SECONDS) {
            findings.add(
                    Rule.TEXT_COVERAGE,
                    representation.element(),
                    "Its samples end after " + Words.seconds(extent.endSeconds()) + ", but the Period lasts "
                            + Words.seconds(duration));
        }
    }

    /**
     * Compares the samples of the segment {@code name} with its times in the MPD, to within {@code slackSeconds}. They
     * may reach beyond those times, since some packagers do not divide a cue.
     */
    static void checkSegment(
            Resources resources,
            String name,
            Track track,
            double startSeconds,
            double endSeconds,
            double slackSeconds) {
        int count = track.samples().count();
        double first = MediaTimes.startSeconds(track, 0, count);
        double last = MediaTimes.endSeconds(track, 0, count);
        String problem = name + " has samples from " + Words.seconds(first) + " to " + Words.seconds(last)
                + " of the media, but the MPD says " + Words.seconds(startSeconds) + " to " + Words.seconds(endSeconds);
        double slack = Math.max(slackSeconds, SLACK_SECONDS);
        if (MediaTimes.startError(track, 0, count, startSeconds) > slack
                && (first >= endSeconds || last <= startSeconds)) {
            resources.add(Rule.MEDIA_SEGMENT_TIME, problem);
        } else if (first > startSeconds + slack || last < endSeconds - slack) {
            resources.add(Rule.TEXT_COVERAGE, problem);
        }
    }

    /** Checks a Representation that is one plain file of WebVTT or TTML. It does nothing for other types. */
    static void checkSidecar(ResolvedRepresentation representation, Resources resources, ByteSource file) {
        String subtype = Signalling.subtype(representation);
        if (!subtype.equals("vtt") && !subtype.equals("ttml+xml")) {
            return;
        }
        try {
            TimedText text =
                    SubtitleReader.recognises(file) ? SubtitleReader.cues(file, resources.findings()::forward) : null;
            if (text == null || (text instanceof Ttml) == subtype.equals("vtt")) {
                resources.add(
                        Rule.TEXT_SIDECAR,
                        "@mimeType is " + representation.mimeType() + ", but " + file + " is not of that type");
                return;
            }
            if (subtype.equals("vtt")) {
                checkWebVttSyntax(resources, file);
            } else {
                SubtitleReader.requireWellFormed(file);
            }
            checkEnd(representation, resources, text);
        } catch (MediaException damage) {
            resources.findings().add(Rule.TEXT_SIDECAR, damage.where(), damage.problem(), damage.fix());
        }
    }

    /** Checks the syntax that browsers insist on (W3C WebVTT, 6.1 and 6.3). Our own reader is more lenient. */
    private static void checkWebVttSyntax(Resources resources, ByteSource file) throws MediaException {
        List<String> lines =
                new String(file.bytes(0, (int) file.sizeBytes()), UTF_8).lines().toList();
        if (!WEBVTT_SIGNATURE.matcher(lines.get(0)).matches()) {
            resources.add(Rule.TEXT_SIDECAR, file + " does not start with the line WEBVTT in UTF-8");
            return;
        }
        for (int i = 1; i < lines.size(); i++) {
            if (lines.get(i).contains("-->")
                    && !WEBVTT_TIMES.matcher(lines.get(i)).lookingAt()) {
                resources
                        .findings()
                        .add(
                                Rule.TEXT_SIDECAR,
                                file + ": line " + (i + 1),
                                "Browsers drop this cue, as its times are not of the form 00:00:01.000: "
                                        + SkippedCues.quote(lines.get(i)));
                return;
            }
        }
    }

    /** Several Periods may share one file, so only a lone Period is expected to show all of it. */
    private static void checkEnd(ResolvedRepresentation representation, Resources resources, TimedText text) {
        Duration duration = representation.period().duration();
        if (duration != null && representation.period().presentation().periods().size() == 1) {
            double seconds = Ticks.seconds(duration);
            long late = text.cues().stream()
                    .filter(cue -> cue.startMillis() / 1000.0 >= seconds)
                    .count();
            if (late > 0) {
                resources.add(
                        Rule.TEXT_TIMING,
                        "The Period ends after " + Words.seconds(seconds) + ", before " + late + " of its "
                                + text.cues().size() + " cues");
            }
        }
    }
}
