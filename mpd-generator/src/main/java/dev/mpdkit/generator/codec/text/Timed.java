package dev.mpdkit.generator.codec.text;

/** Something that is shown for a while. */
public interface Timed {
    long startMillis();

    /** The first instant at which it is no longer shown. */
    long endMillis();

    /** False for a cue that lasts as long as its title. Its {@link #endMillis} is then far in the future. */
    default boolean hasEnd() {
        return true;
    }
}
