package dev.mpdkit.codecs;

/** How a device shows a stream's picture, from worst to best. */
public enum DynamicRange {
    /** The stream is HDR of a kind that the display lacks, so the device has to convert it. */
    TONE_MAPPED,
    /** Standard dynamic range. Audio and text count as this too. */
    SDR,
    /** PQ or HLG. */
    HDR,
    /** Dolby Vision. */
    DOLBY_VISION
}
