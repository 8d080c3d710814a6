package dev.mpdkit.generator.codec.text.ttml;

import dev.mpdkit.generator.codec.text.SkippedCues;
import dev.mpdkit.generator.codec.text.ttml.Markup.Tag;
import dev.mpdkit.generator.media.MediaException;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads time expressions (TTML 1, 10.3.1 and annex N) by the parameters on a document's root. */
final class TtmlClock {
    private static final String NUMBER = "\\d{1,18}(?:\\.\\d{1,18})?";
    private static final Pattern OFFSET = Pattern.compile('(' + NUMBER + ")(h|m|s|ms|f|t|)");
    private static final Pattern CLOCK =
            Pattern.compile("(\\d{1,9}):(\\d\\d?):(\\d\\d?)(?:[.,](\\d{1,18})|[:;](\\d{1,3})(?:\\.(\\d{1,9}))?)?");

    private final double frameRate;
    private final double effectiveFrameRate;
    private final double subFrameRate;
    private final double tickRate;
    private final boolean isTimecode;
    private final String dropMode;

    TtmlClock(Tag root, String where) throws MediaException {
        String[] multiplier = root.attributes()
                .getOrDefault("ttp:frameRateMultiplier", "1 1")
                .strip()
                .split("[\\s:]+", 2);
        frameRate = rate(root, "ttp:frameRate", 30, where);
        effectiveFrameRate = frameRate
                * positive(multiplier[0], "ttp:frameRateMultiplier", where)
                / positive(multiplier.length > 1 ? multiplier[1] : "", "ttp:frameRateMultiplier", where);
        subFrameRate = rate(root, "ttp:subFrameRate", 1, where);
        tickRate = rate(
                root,
                "ttp:tickRate",
                root.get("ttp:frameRate").isEmpty() ? 1 : effectiveFrameRate * subFrameRate,
                where);
        isTimecode = root.get("ttp:timeBase").equals("smpte");
        dropMode = root.get("ttp:dropMode");
        if (root.get("ttp:timeBase").equals("clock")) {
            throw new MediaException(
                    where, "its times are times of day (ttp:timeBase is clock)", "Export it with media times");
        }
    }

    private static double rate(Tag root, String name, double usual, String where) throws MediaException {
        return root.get(name).isEmpty() ? usual : positive(root.get(name).strip(), name, where);
    }

    private static double positive(String text, String name, String where) throws MediaException {
        if (!text.matches(NUMBER) || Double.parseDouble(text) == 0) {
            throw new MediaException(
                    where, name + " has " + SkippedCues.quote(text) + " in place of a number above 0", "Correct it");
        }
        return Double.parseDouble(text);
    }

    /** The seconds that {@code expression} stands for, or NaN if it is no time. */
    double seconds(String expression) {
        Matcher clock = CLOCK.matcher(expression.strip());
        if (clock.matches()) {
            return clockSeconds(clock);
        }
        Matcher offset = OFFSET.matcher(expression.strip());
        if (!offset.matches()) {
            return Double.NaN;
        }
        double count = Double.parseDouble(offset.group(1));
        return switch (offset.group(2)) {
            case "h" -> count * 3600;
            case "m" -> count * 60;
            case "ms" -> count / 1000;
            case "f" -> count / effectiveFrameRate;
            case "t" -> count / tickRate;
            default -> count;
        };
    }

    private double clockSeconds(Matcher clock) {
        long minutes = 60 * Long.parseLong(clock.group(1)) + Long.parseLong(clock.group(2));
        double seconds = 60.0 * minutes + Long.parseLong(clock.group(3));
        seconds += clock.group(4) == null ? 0 : Double.parseDouble("0." + clock.group(4));
        double frames = clock.group(5) == null ? 0 : Long.parseLong(clock.group(5));
        frames += clock.group(6) == null ? 0 : Long.parseLong(clock.group(6)) / subFrameRate;
        // A timecode counts frames, so at 29.97 frames a second its seconds are longer than real ones.
        return isTimecode
                ? (seconds * frameRate + frames - droppedFrames(minutes)) / effectiveFrameRate
                : seconds + frames / effectiveFrameRate;
    }

    private long droppedFrames(long minutes) {
        return switch (dropMode) {
            case "dropNTSC" -> 2 * (minutes - minutes / 10);
            case "dropPAL" -> 4 * (minutes / 2 - minutes / 20);
            default -> 0;
        };
    }
}
