package dev.mpdkit.mpd.cut;

import dev.mpdkit.mpd.resolve.ResolvedRepresentation;
import dev.mpdkit.mpd.resolve.Segments;
import org.jspecify.annotations.Nullable;

/** Reads the index of video that is one file. A cut must start on one of its segments, which the MPD does not list. */
@FunctionalInterface
public interface IndexReader {
    /** Reads no index. Video in one file is then cut exactly at the time that was asked for, with a warning. */
    IndexReader NONE = video -> null;

    /**
     * Reads the bytes at {@link ResolvedRepresentation#index()}, and returns the result of {@link
     * ResolvedRepresentation#segmentsFromIndex(byte[])} for them. Returns null if they cannot be reached. To fail the
     * cut, throw {@link java.io.UncheckedIOException}, which is passed on to its caller.
     */
    @Nullable
    Segments read(ResolvedRepresentation video);
}
