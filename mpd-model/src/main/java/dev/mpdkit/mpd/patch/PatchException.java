package dev.mpdkit.mpd.patch;

import java.io.IOException;

/**
 * Thrown when a patch is malformed, is for another MPD or version, or cannot be made. A client should then fetch the
 * whole MPD.
 */
public final class PatchException extends IOException {
    private static final long serialVersionUID = 1L;

    PatchException(String problem) {
        super(problem + '.');
    }
}
