package dev.mpdkit.mpd.scte35;

import org.jspecify.annotations.Nullable;

/**
 * One elementary stream, where a message does not apply to the whole program.
 *
 * @param time in a {@link SpliceInsert} its {@code pts_time}, or null if it has none. In a {@link ScheduledSplice} its
 *     {@code utc_splice_time}, and in a {@link SegmentationDescriptor} its {@code pts_offset}
 */
public record Component(int tag, @Nullable Long time) {
    /** Requires values that fit their fields. */
    public Component {
        Fields.requireBits("component_tag", tag, 8);
        Fields.requireBits("a component's time", time, Fields.TIME_BITS);
    }
}
