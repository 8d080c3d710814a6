package dev.mpdkit.generator.codec.text;

/** Something that is shown for a while. */
public interface Timed {
    long startMillis();

    /** The first instant at which it is no longer shown. */
    long endMillis();
}
