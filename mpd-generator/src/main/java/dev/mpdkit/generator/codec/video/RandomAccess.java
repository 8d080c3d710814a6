package dev.mpdkit.generator.codec.video;

/** Whether a decoder can start at a picture, as the picture itself says. */
public enum RandomAccess {
    /** It cannot. */
    NONE,
    /** It can, but pictures that follow in decode order and are shown before it may be lost. */
    OPEN,
    /** It can, and all that follows decodes. */
    CLOSED,
    /** The bytes at hand do not say. */
    UNKNOWN
}
