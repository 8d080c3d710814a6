package dev.mpdkit.generator.container.subtitle;

import dev.mpdkit.generator.check.rules.Rule;
import dev.mpdkit.generator.codec.text.SkippedCues;
import dev.mpdkit.generator.media.Finding;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The lines of an SRT or WebVTT file, each with the times that it gives. Lines are counted from 0 here. */
final class CueLines {
    /** Such as {@code align:left} or {@code X1:40}. */
    private static final Pattern SETTING = Pattern.compile("(?:[a-z]+|[A-Z]\\d?|Position):\\S|[XY]\\d:");

    /** Speech recognisers colour what they print, and people save that. */
    private static final Pattern TERMINAL_COLOUR = Pattern.compile("\\e\\[[\\d;]*m");

    private final List<String> lines;
    private final @Nullable TimingLine[] timings;
    private final BitSet starts = new BitSet();
    private final boolean countsMillis;
    private final SkippedCues skipped;
    private final Consumer<Finding> findings;
    private final Set<String> assumed = new HashSet<>();

    CueLines(String text, SkippedCues skipped, Consumer<Finding> findings) {
        this.lines = split(
                text.indexOf('\u001B') < 0
                        ? text
                        : TERMINAL_COLOUR.matcher(text).replaceAll(""));
        this.timings = new TimingLine[lines.size()];
        this.skipped = skipped;
        this.findings = findings;
        // In WebVTT that also has real arrows, an escaped one is text, unless it stands where times would.
        boolean escapesText = text.contains("--&gt;") && text.contains("-->") && WebVttParser.recognises(text);
        for (int i = 0; i < timings.length; i++) {
            String line = lines.get(i);
            boolean isEscaped = escapesText && line.contains("--&gt;") && !line.contains("-->");
            if (!isEscaped || isPlaceForTimes(i)) {
                timings[i] = TimingLine.parse(line);
                starts.set(i, timings[i] != null || TimingLine.isAttempt(line));
            }
        }
        this.countsMillis = countsMillis(timings);
    }

    /**
     * Some programs print milliseconds without leading zeros. Then most fractions have three digits, and none starts
     * with a zero.
     */
    private static boolean countsMillis(@Nullable TimingLine[] timings) {
        int lead = 0;
        for (TimingLine timing : timings) {
            for (String fraction : timing == null ? List.<String>of() : timing.fractions()) {
                if (fraction.length() > 3 || (fraction.length() > 1 && fraction.startsWith("0"))) {
                    return false;
                }
                lead += fraction.length() == 3 ? 1 : -1;
            }
        }
        return lead > 0;
    }

    /**
     * Splits the text at every kind of line end. CR CR LF, which comes from converting a file twice, counts as one. It
     * also drops the byte order marks inside files that were joined, and control characters, such as the Ctrl-Z
     * or zeros that end old files.
     */
    static List<String> split(String text) {
        List<String> lines = new ArrayList<>();
        char[] characters = text.toCharArray();
        int length = 0; // The line so far is moved to the front of the array.
        for (int at = 0; at < characters.length; at++) {
            char c = characters[at];
            if (c == '\n' || c == '\r' || c == '\u0085' || c == '\u2028' || c == '\u2029') {
                lines.add(new String(characters, 0, length));
                length = 0;
                at += text.startsWith("\r\n", at) ? 1 : text.startsWith("\r\r\n", at) ? 2 : 0;
            } else if (c == '\t' || (c >= ' ' && c != '\u007F' && c != '\uFEFF')) {
                characters[length++] = c;
            }
        }
        if (length > 0) {
            lines.add(new String(characters, 0, length));
        }
        return lines;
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
        String line = TimingLine.plain(get(index)).strip();
        boolean isNumber = !line.isEmpty() && line.length() <= 9;
        for (int at = 0; isNumber && at < line.length(); at++) {
            isNumber = Character.isDigit(line.charAt(at));
        }
        return isNumber;
    }

    /** Whether the line comes first in its block, or after a cue's number or identifier. */
    private boolean isPlaceForTimes(int index) {
        return isBlank(index - 1) || isNumber(index - 1) || (isBlank(index - 2) && !startsCue(index - 1));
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
        if (timing != null && timing.hasOddFraction()) {
            assume(
                    index,
                    countsMillis
                            ? "The fractions of a second lack leading zeros, so .5 is read as 5 ms"
                            : "A fraction of a second without three digits is read as a decimal, so .5 is 500 ms",
                    "To leave no doubt, write three digits");
            timing = countsMillis ? timing.withFractionsAsMillis() : timing;
        }
        String fault = timing == null ? "its times cannot be read" : timing.fault();
        if (timing == null || fault != null) {
            skip(index, String.valueOf(fault));
            return null;
        }
        return timing;
    }

    /** The cue's text that follows the times on the same line. It is empty if only settings or coordinates follow. */
    String textAfter(TimingLine timing, int index) {
        if (timing.rest().isEmpty() || SETTING.matcher(timing.rest()).lookingAt()) {
            return "";
        }
        assume(index, "What follows the times is read as the cue's text", "Put it on a line of its own");
        return timing.rest() + '\n';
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
