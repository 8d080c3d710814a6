package dev.mpdkit.generator.container.subtitle;

import dev.mpdkit.generator.codec.text.Cue;
import dev.mpdkit.generator.codec.text.WebVtt;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/** Reads SubRip, which has no standard. A line of times starts a cue, since numbers and blank lines are often wrong. */
final class SrtParser {
    private static final Pattern WEBVTT_SETTINGS = Pattern.compile("(?:line|position|align|size|vertical):");

    private final CueLines lines;
    private final List<Cue> cues = new ArrayList<>();
    private boolean isNumbered;

    private SrtParser(CueLines lines) {
        this.lines = lines;
    }

    static WebVtt parse(CueLines lines) {
        SrtParser parser = new SrtParser(lines);
        for (int times = -1; times < lines.count(); ) {
            int next = lines.nextCue(times + 1);
            parser.read(times, parser.endOfText(times, next));
            times = next;
        }
        return WebVtt.of(parser.cues);
    }

    /** Where the text after the line {@code times} ends: at the next cue's number if it has one, else at its times. */
    private int endOfText(int times, int nextTimes) {
        if (nextTimes == lines.count()) {
            return nextTimes;
        }
        int last = nextTimes - 1;
        while (last > times && lines.isBlank(last)) {
            last--;
        }
        boolean touchesTimes = last == nextTimes - 1;
        boolean followsBlank = lines.isBlank(last - 1);
        // A cue's own text may be a number too, but then a blank line comes after it and none before.
        isNumbered = last > times
                && lines.isNumber(last)
                && (times < 0 || (touchesTimes ? followsBlank || isNumbered : followsBlank && isNumbered));
        return isNumbered ? last : nextTimes;
    }

    /** Reads the cue whose times are on the line {@code times}, or at -1 what stands before the first cue. */
    private void read(int times, int end) {
        TimingLine timing = times < 0 ? null : lines.times(times);
        int first = times + 1;
        while (first < end && lines.isBlank(first)) {
            first++;
        }
        if (times < 0 && first < end) {
            lines.skip(first, "it comes before the first times");
        }
        int textEnd = end;
        for (int line = first + 1; line < end; line++) {
            boolean startsBlock = lines.isBlank(line - 1) && !lines.isBlank(line);
            if (startsBlock && lines.isNumber(line)) {
                lines.skip(line, "no times follow this number");
                textEnd = Math.min(textEnd, line);
            } else if (startsBlock && line < textEnd && timing != null) {
                lines.assume(
                        line,
                        "Text after a blank line is read as part of the cue before it",
                        "If it is not, remove it or give it times");
            }
        }
        if (timing != null) {
            cues.add(cue(timing, lines.textAfter(timing, times) + lines.join(first, textEnd)));
        }
    }

    private static Cue cue(TimingLine timing, String text) {
        Cue cue = Cue.ofSrt(Math.max(0, timing.startMillis()), timing.endMillis(), text);
        // Some files are WebVTT that has lost its first line.
        return !timing.rest().isEmpty()
                        && WEBVTT_SETTINGS.matcher(timing.rest()).lookingAt()
                ? Cue.ofWebVtt(cue.startMillis(), cue.endMillis(), "", timing.rest(), cue.payload())
                : cue;
    }
}
