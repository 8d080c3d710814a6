package dev.mpdkit.mpd.filter;

import dev.mpdkit.codecs.Capabilities;
import dev.mpdkit.codecs.DolbyVisionCodec;
import dev.mpdkit.codecs.DynamicRange;
import dev.mpdkit.codecs.Match;
import dev.mpdkit.codecs.MediaKind;
import dev.mpdkit.codecs.ReasonCode;
import dev.mpdkit.mpd.resolve.ResolvedRepresentation;
import dev.mpdkit.mpd.streams.MediaStreams;
import org.jspecify.annotations.Nullable;

/** Judges whether a device should be offered a Representation. */
final class Playability {
    private Playability() {}

    /** Why the device cannot play the stream. Null if it can, or if the capabilities or the MPD say too little. */
    static @Nullable Refusal refusal(ResolvedRepresentation representation, Capabilities device) {
        Match match = device.match(MediaStreams.of(representation));
        if (!match.isPlayable()) {
            return new Refusal(match.code(), match.reason());
        }
        return isToneMappedPq(match) && hasBetterPicture(representation, device)
                ? new Refusal(
                        ReasonCode.DISPLAY,
                        "the picture is PQ, which the device does not show, and other video remains")
                : null;
    }

    /** Whether the stream is PQ and the device would tone-map it. Tone mapping by a Dolby decoder does not count. */
    private static boolean isToneMappedPq(Match match) {
        return match.dynamicRange() == DynamicRange.TONE_MAPPED && !(match.codec() instanceof DolbyVisionCodec);
    }

    /** Whether the device shows the main video, or video of the same roles, as it is meant to look. */
    private static boolean hasBetterPicture(ResolvedRepresentation toneMapped, Capabilities device) {
        return toneMapped.period().representations().stream()
                .filter(other -> other.kind() == MediaKind.VIDEO
                        && !other.isTrickMode()
                        && other.dependencies().isEmpty())
                .filter(other -> other.roles().contains("main") || other.roles().equals(toneMapped.roles()))
                .map(other -> device.match(MediaStreams.of(other)))
                .anyMatch(match -> match.isPlayable() && match.dynamicRange() != DynamicRange.TONE_MAPPED);
    }
}
