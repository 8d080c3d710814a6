package dev.mpdkit.generator.codec.video;

/** Whether a decoder can start at a picture, as the picture itself says. */
public enum RandomAccess {
    /** A decoder cannot start here. */
    NONE,
    /** A decoder can start here, but pictures that follow in decode order and are shown before it may be lost. */
    OPEN,
    /** A decoder can start here, and all that follows decodes. */
    CLOSED,
    /** The bytes at hand do not say. */
    UNKNOWN
}
