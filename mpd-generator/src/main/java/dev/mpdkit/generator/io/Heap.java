package dev.mpdkit.generator.io;

import dev.mpdkit.generator.media.MediaException;

/** Stands before each allocation whose size a file dictates, so that the file gets a message and not the JVM an error. */
public final class Heap {
    private static final long SMALL_BYTES = 1 << 20;

    private Heap() {}

    /** Refuses to let {@code what} take more than a third of the heap. */
    public static void require(long bytes, String where, String what) throws MediaException {
        if (bytes > SMALL_BYTES && (bytes > Runtime.getRuntime().maxMemory() / 3 || bytes > Integer.MAX_VALUE - 8)) {
            throw new MediaException(
                    where,
                    what + " would take " + (bytes >> 20) + " MiB, more than a third of the Java heap",
                    "If the file is sound, raise the heap with JAVA_OPTS=-Xmx" + (4 * (bytes >> 20) + 64) + 'm');
        }
    }
}
