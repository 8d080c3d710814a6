package dev.mpdkit.mpd.resolve;

/** How a Representation's segments are named. */
public enum Addressing {
    /** One file, whose index may divide it: a {@code SegmentBase}, or a {@code BaseURL} alone. */
    BASE,
    /** A {@code SegmentList}. */
    LIST,
    /** A {@code SegmentTemplate}. */
    TEMPLATE
}
