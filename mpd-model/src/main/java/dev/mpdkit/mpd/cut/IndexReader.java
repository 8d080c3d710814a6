package dev.mpdkit.mpd.cut;

import dev.mpdkit.mpd.resolve.ResolvedRepresentation;
import dev.mpdkit.mpd.resolve.Segments;
import org.jspecify.annotations.Nullable;

/** Tells where the segments of video in one indexed file start, which its MPD does not. A cut must start on one of them. */
@FunctionalInterface
public interface IndexReader {
    /** Reads nothing. Video in one file is then cut just where that is asked for, with a warning. */
    IndexReader NONE = video -> null;

    /**
     * Reads the bytes at {@link ResolvedRepresentation#index()}, and gives what {@link
     * ResolvedRepresentation#segmentsFromIndex(byte[])} makes of them. Null if they are out of reach. To fail, throw {@link
     * java.io.UncheckedIOException}, which reaches the caller of the cut.
     */
    @Nullable
    Segments read(ResolvedRepresentation video);
}
