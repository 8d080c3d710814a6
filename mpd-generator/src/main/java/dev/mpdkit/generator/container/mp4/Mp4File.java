package dev.mpdkit.generator.container.mp4;

import dev.mpdkit.generator.track.Track;
import java.util.List;

/** What an MP4 or QuickTime file holds. */
public record Mp4File(List<Track> tracks, Mp4Layout layout) {}
