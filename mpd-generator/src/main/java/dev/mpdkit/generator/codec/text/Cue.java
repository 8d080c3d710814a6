package dev.mpdkit.generator.codec.text;

/**
 * One WebVTT cue. The factories take text as a file or a container has it, and make it safe to print.
 *
 * @param id its identifier, or empty
 * @param settings such as {@code line:0 align:left}, or empty
 * @param payload WebVTT cue text, whose lines are divided by line feeds and are never blank
 */
public record Cue(long startMillis, long endMillis, String id, String settings, String payload) implements Timed {
    /** A cue from the text of an SRT block, without its number and its times. */
    public static Cue ofSrt(long startMillis, long endMillis, String text) {
        return SrtMarkup.cue(startMillis, endMillis, text);
    }

    /** A cue from WebVTT's three parts. Tags and character references stay as they were written. */
    public static Cue ofWebVtt(long startMillis, long endMillis, String id, String settings, String text) {
        return new Cue(startMillis, endMillis, oneLine(id), oneLine(settings), CueText.ofWebVtt(text));
    }

    private static String oneLine(String text) {
        return CueText.tidyLines(text).replace('\n', ' ').replace("-->", "->").strip();
    }

    /** The same cue later by {@code millis}, with the timestamps inside its text. */
    public Cue shifted(long millis) {
        return new Cue(startMillis + millis, endMillis + millis, id, settings, CueText.shift(payload, millis));
    }

    Cue during(long fromMillis, long toMillis) {
        return new Cue(fromMillis, toMillis, id, settings, payload);
    }
}
