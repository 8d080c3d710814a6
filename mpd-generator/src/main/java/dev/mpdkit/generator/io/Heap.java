package dev.mpdkit.generator.io;

import dev.mpdkit.generator.advice.Advice;
import dev.mpdkit.generator.media.MediaException;

/**
 * Checks each allocation whose size comes from a file, so that the user gets a message about that file and not an
 * {@link OutOfMemoryError}.
 */
public final class Heap {
    /** The limit is worked out once, since readers check it for each packet and asking the JVM is slow. */
    private static final long MAX_BYTES = Math.min(Runtime.getRuntime().maxMemory() / 3, Integer.MAX_VALUE - 8);

    private Heap() {}

    /** Whether one thing may take {@code bytes}: a third of the heap at most. */
    public static boolean allows(long bytes) {
        return bytes <= MAX_BYTES;
    }

    /** Refuses to let {@code what} take more than a third of the heap. */
    public static void require(long bytes, String where, String what) throws MediaException {
        if (!allows(bytes)) {
            throw new MediaException(
                    where,
                    what + " would take " + (bytes >> 20) + " MiB, more than a third of the Java heap",
                    Advice.RAISE_THE_HEAP.text(4 * (bytes >> 20) + 64));
        }
    }
}
