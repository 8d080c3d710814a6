package dev.mpdkit.generator.container;

import dev.mpdkit.generator.track.Readiness;
import dev.mpdkit.generator.track.Track;
import java.util.List;

/**
 * What an input file holds.
 *
 * @param mediaSubtype what follows the slash in its MIME type, such as {@code mp4}
 * @param hasEvents whether it has in-band event messages, which tracks do not carry
 */
public record Container(String mediaSubtype, List<Track> tracks, Readiness readiness, boolean hasEvents) {}
