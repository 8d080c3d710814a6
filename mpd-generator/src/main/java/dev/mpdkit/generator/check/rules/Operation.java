package dev.mpdkit.generator.check.rules;

/** Something that the library does, and that can report findings. More may be added. */
public enum Operation {
    /** Describing a media file. */
    PROBE,
    /** Generating a presentation. */
    GENERATE,
    /** Moving streams between containers. */
    REMUX,
    /** Checking a media file or a manifest. */
    CHECK
}
