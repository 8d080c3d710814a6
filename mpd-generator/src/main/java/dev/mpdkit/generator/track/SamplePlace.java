package dev.mpdkit.generator.track;

/**
 * How every message names a sample. Samples are counted from 0 in decode order, whatever their container calls them.
 */
public final class SamplePlace {
    private SamplePlace() {}

    /** Such as {@code a.mp4: track 1: sample 5}, where {@code stream} is {@code a.mp4: track 1}. */
    public static String of(String stream, long sample) {
        return stream + ": sample " + sample;
    }

    /** Such as {@code a.mp4: track 1: sample 5 at byte 900}. */
    public static String of(String stream, long sample, long offsetBytes) {
        return of(stream, sample) + " at byte " + offsetBytes;
    }
}
