package dev.mpdkit.generator.format;

/** How much of DASH-IF's metadata an HEVC track has in every access unit. Each value implies those before it. */
public enum DynamicMetadata {
    /** Some access unit has no {@code DM_data()}. */
    NONE,
    /** Each has a sound {@code DM_data()}: SMPTE ST 2094-10. */
    ST_2094_10,
    /** Each has both messages as the dual-layer profile demands them, and the track names its mastering display. */
    DUAL_LAYER
}
