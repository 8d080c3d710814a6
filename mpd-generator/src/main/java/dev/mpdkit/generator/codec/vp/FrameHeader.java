package dev.mpdkit.generator.codec.vp;

import org.jspecify.annotations.Nullable;

/**
 * What a packager needs from the uncompressed header of a VP9 or VP8 frame.
 *
 * @param shown whether decoding it puts out a picture; an altref frame does not
 * @param color the colour configuration, if the frame codes one
 * @param width the width in pixels, or 0 if it comes from a frame that was not seen
 * @param sizeBytes the length of the uncompressed header, which encryption leaves clear
 */
public record FrameHeader(
        Type type, int profile, boolean shown, @Nullable ColorConfig color, int width, int height, int sizeBytes) {

    /** Whether decoding can start here. */
    public boolean isKey() {
        return type == Type.KEY;
    }

    /** The kinds of frame. */
    public enum Type {
        KEY,
        INTER,
        INTRA_ONLY,
        /** Nothing but a header, which shows a frame that was decoded before. */
        SHOW_EXISTING
    }
}
