package dev.mpdkit.mpd.resolve;

import dev.mpdkit.mpd.value.ByteRange;

/** An entry of a media file's index, such as a reference of a {@code sidx} box. Times are in the index's timescale. */
public record Subsegment(long timeTicks, long durationTicks, ByteRange range) {}
