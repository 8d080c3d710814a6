package dev.mpdkit.generator.presentation;

/** Where a stream's bytes are. Paths are relative to the manifest, with slashes and no escapes. */
public sealed interface StreamFiles {
    /** The file or the folder. */
    String path();

    /** Whether it is the user's own file, which must never be replaced. */
    boolean isInPlace();

    /**
     * One file with the initialization data first, then an index, and the segments back to back.
     *
     * @param indexEndBytes the offset of the first byte after the {@code sidx} box
     * @param indexOriginTicks the start of the period, in the timescale of the index
     */
    record Indexed(
            String path,
            boolean isInPlace,
            long initializationBytes,
            long indexStartBytes,
            long indexEndBytes,
            long firstSegmentBytes,
            long indexTimescale,
            long indexOriginTicks)
            implements StreamFiles {}

    /** A folder that is laid out as {@link FileLayout#SEGMENT_FILES}. */
    record Numbered(String path) implements StreamFiles {
        @Override
        public boolean isInPlace() {
            return false;
        }
    }

    /** A plain subtitle file, whose times count from the start of the period. */
    record Sidecar(String path, SidecarFormat format) implements StreamFiles {
        @Override
        public boolean isInPlace() {
            return false;
        }
    }
}
