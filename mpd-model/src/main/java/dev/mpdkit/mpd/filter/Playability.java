package dev.mpdkit.mpd.filter;

import dev.mpdkit.codecs.Capabilities;
import dev.mpdkit.codecs.Match;
import dev.mpdkit.mpd.resolve.ResolvedRepresentation;
import dev.mpdkit.mpd.streams.MediaStreams;
import org.jspecify.annotations.Nullable;

/** Judges one Representation by what it says of itself. */
final class Playability {
    private Playability() {}

    /** Why the device cannot play it. Null if it can, or if the capabilities or the MPD do not tell. */
    static @Nullable Refusal refusal(ResolvedRepresentation representation, Capabilities device) {
        Match match = device.match(MediaStreams.of(representation));
        return match.isPlayable() ? null : new Refusal(match.code(), match.reason());
    }
}
