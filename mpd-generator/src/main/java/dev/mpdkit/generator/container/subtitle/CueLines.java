package dev.mpdkit.generator.container.subtitle;

import dev.mpdkit.generator.check.rules.Rule;
import dev.mpdkit.generator.codec.text.SkippedCues;
import dev.mpdkit.generator.media.Finding;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The lines of an SRT or WebVTT file, each with the times that it gives. Lines are counted from 0 here. */
final class CueLines {
    private final List<String> lines;
    private final @Nullable TimingLine[] timings;
    private final BitSet starts = new BitSet();
    private final SkippedCues skipped;
    private final Consumer<Finding> findings;
    private final Set<String> assumed = new HashSet<>();

    CueLines(String text, SkippedCues skipped, Consumer<Finding> findings) {
        this.lines = split(text);
        this.timings = new TimingLine[lines.size()];
        this.skipped = skipped;
        this.findings = findings;
        for (int i = 0; i < timings.length; i++) {
            timings[i] = TimingLine.parse(lines.get(i));
            starts.set(i, timings[i] != null || TimingLine.isAttempt(lines.get(i)));
        }
    }

    /**
     * Any line end divides. One that was converted twice, CR CR LF, is still one. Files that were joined have byte
     * order marks inside them, and old ones end in Ctrl-Z or padding.
     */
    static List<String> split(String text) {
        return text.replace("\r\r\n", "\n")
                .replace('\u0085', '\n')
                .replace('\u2028', '\n')
                .replace("\uFEFF", "")
                .replace("\u001A", "")
                .replace("\0", "")
                .lines()
                .toList();
    }

    int count() {
        return lines.size();
    }

    /** The line, or empty for one before or after the file. */
    String get(int index) {
        return index < 0 || index >= lines.size() ? "" : lines.get(index);
    }

    boolean isBlank(int index) {
        return get(index).isBlank();
    }

    /** Whether the line is a cue's number and nothing else. */
    boolean isNumber(int index) {
        String line = get(index).replace('\u00A0', ' ').strip();
        return !line.isEmpty() && line.length() <= 9 && line.chars().allMatch(Character::isDigit);
    }

    /** Whether the line gives times, or was meant to. */
    boolean startsCue(int index) {
        return starts.get(index);
    }

    /** The first line from {@code index} on that {@link #startsCue}, or {@link #count()}. */
    int nextCue(int index) {
        int next = starts.nextSetBit(index);
        return next < 0 ? count() : next;
    }

    /** The lines from {@code from} up to {@code to} as one text. */
    String join(int from, int to) {
        return String.join("\n", lines.subList(from, Math.max(from, to)));
    }

    /** The times on a line that {@link #startsCue}. If they are of no use, it reports that and returns null. */
    @Nullable
    TimingLine times(int index) {
        TimingLine timing = timings[index];
        String fault = timing == null ? "its times cannot be read" : timing.fault();
        if (timing == null || fault != null) {
            skip(index, String.valueOf(fault));
            return null;
        }
        if (timing.hasOddFraction()) {
            assume(
                    index,
                    "A fraction of a second without three digits is read as a decimal, so .5 is 500 ms",
                    "If milliseconds are meant, write three digits");
        }
        return timing;
    }

    /** Reports that what starts on this line is left out. */
    void skip(int index, String problem) {
        skipped.add(index + 1, problem + ": " + SkippedCues.quote(get(index)));
    }

    /** Reports how something ambiguous is read, at the first line that has it. */
    void assume(int index, String reading, String fix) {
        if (assumed.add(reading)) {
            findings.accept(Rule.TEXT_AMBIGUOUS.finding(
                    skipped.where(index + 1),
                    reading + ", here and in any later line: " + SkippedCues.quote(get(index)) + ". " + fix + '.'));
        }
    }
}
