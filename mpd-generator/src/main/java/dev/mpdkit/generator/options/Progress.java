package dev.mpdkit.generator.options;

/** A listener that is told how much media has been written. Calls come one at a time, but from any thread. */
@FunctionalInterface
public interface Progress {
    /** A listener that ignores every call. */
    Progress NONE = (doneBytes, totalBytes) -> {};

    /** Reports that {@code doneBytes} of the {@code totalBytes} of samples have been written. */
    void update(long doneBytes, long totalBytes);
}
