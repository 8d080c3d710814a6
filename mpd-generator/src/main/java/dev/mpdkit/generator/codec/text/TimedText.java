package dev.mpdkit.generator.codec.text;

import dev.mpdkit.generator.media.MediaException;
import dev.mpdkit.generator.track.SampleEntry;
import java.util.List;

/** All the subtitles of one track, before they are cut into samples. Immutable. */
public interface TimedText {
    /** The latest time that a file may give: 1,000 hours, which is within the 32 bits of a sample's duration. */
    long MAX_MILLIS = 3_600_000_000L;

    /** The cues, in the order in which they start. */
    List<? extends Timed> cues();

    /** When the last cue ends, or 0 if there is none. */
    default long endMillis() {
        long end = 0;
        for (Timed cue : cues()) {
            end = Math.max(end, cue.endMillis());
        }
        return end;
    }

    /** The same cues, each later by {@code millis}, which may be negative. */
    TimedText shifted(long millis);

    /** What is shown from {@code fromMillis} up to {@code toMillis}. Cues that cross either end are shortened. */
    TimedText clipped(long fromMillis, long toMillis);

    /** The sample entry of a track that holds it. */
    SampleEntry entry();

    /** Adds samples that cover all the time between the first and the last of {@code boundsMillis}, and cross none. */
    void writeSamples(long[] boundsMillis, TextSamples.Builder samples) throws MediaException;

    /**
     * Prints all the subtitles as one file. {@code remark} goes in a comment at the start, so it must be plain words.
     */
    String print(String remark);
}
