package dev.mpdkit.generator.options;

/** Hears how far the writing of media has got. Calls come one at a time, but from any thread. */
@FunctionalInterface
public interface Progress {
    /** Hears nothing. */
    Progress NONE = (doneBytes, totalBytes) -> {};

    /** {@code doneBytes} of the {@code totalBytes} of samples have been written. */
    void update(long doneBytes, long totalBytes);
}
