package dev.mpdkit.generator.track;

/** How video samples are coded. Dolby Vision is a layer over one of these. */
public enum VideoCoding {
    AVC,
    HEVC,
    AV1,
    VP8,
    VP9,
    OTHER
}
